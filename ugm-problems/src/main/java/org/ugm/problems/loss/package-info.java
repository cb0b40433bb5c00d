/** The built-in losses, one file each. They use nothing but the public API. */
@NullMarked
package org.ugm.problems.loss;

import org.jspecify.annotations.NullMarked;
