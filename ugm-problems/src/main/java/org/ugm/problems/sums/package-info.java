/** Sums of a loss over rows, which threads or a cluster can share. Not part of the public API. */
@NullMarked
package org.ugm.problems.sums;

import org.jspecify.annotations.NullMarked;
