/** Sums over rows that stay on Spark's executors. Not part of the public API. */
@NullMarked
package org.ugm.spark.engine;

import org.jspecify.annotations.NullMarked;
