/**
 * One file for each method. "The paper" is Zhou, Ma and Yang's on UGM; docs/solvers.md has the
 * formulas.
 */
@NullMarked
package org.ugm.solvers;

import org.jspecify.annotations.NullMarked;
