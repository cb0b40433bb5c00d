/**
 * The default solver: searched q and θ, and a fast step with a fallback. docs/auto.md has the
 * proof.
 */
@NullMarked
package org.ugm.solvers.auto;

import org.jspecify.annotations.NullMarked;
