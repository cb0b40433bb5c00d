/** Matrices, kernels and threads for the built-in plugins. Not part of the public API. */
@NullMarked
package org.ugm.core.linalg;

import org.jspecify.annotations.NullMarked;
