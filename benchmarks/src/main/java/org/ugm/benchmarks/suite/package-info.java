/** Test functions that were not designed for UGM, for its tests and for races against peers. */
@NullMarked
package org.ugm.benchmarks.suite;

import org.jspecify.annotations.NullMarked;
