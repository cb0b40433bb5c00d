/** The fast step for a linear model with a separable penalty: proximal Newton on a working set. */
@NullMarked
package org.ugm.problems.newton;

import org.jspecify.annotations.NullMarked;
