/** The certificate soak: draws problems from seeds, solves them, and has each answer judged. */
@NullMarked
package org.ugm.benchmarks.soak;

import org.jspecify.annotations.NullMarked;
