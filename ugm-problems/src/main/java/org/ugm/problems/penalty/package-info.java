/** Penalties on the weights, one file each. Not part of the public API. */
@NullMarked
package org.ugm.problems.penalty;

import org.jspecify.annotations.NullMarked;
