/** The checks behind Conformance. */
@NullMarked
package org.ugm.experiments.check;

import org.jspecify.annotations.NullMarked;
