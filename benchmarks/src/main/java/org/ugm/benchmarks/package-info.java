/** Measurements that benchmarks/run starts and judges. Each prints plain numbers for it to read. */
@NullMarked
package org.ugm.benchmarks;

import org.jspecify.annotations.NullMarked;
