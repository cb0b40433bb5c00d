/** Textbook methods to measure others against. They see values and gradients, and nothing else. */
@NullMarked
package org.ugm.solvers.baseline;

import org.jspecify.annotations.NullMarked;
