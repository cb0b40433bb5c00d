/**
 * Objectives over matrices: quadratics, and losses of linear models. Not part of the public API.
 */
@NullMarked
package org.ugm.problems.objective;

import org.jspecify.annotations.NullMarked;
