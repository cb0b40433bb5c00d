/**
 * Holds a solver's claims against the truth, in double-double arithmetic. It works from raw arrays
 * and uses nothing of UGM's, so that it cannot repeat UGM's mistakes.
 */
@NullMarked
package org.ugm.benchmarks.soak.judge;

import org.jspecify.annotations.NullMarked;
