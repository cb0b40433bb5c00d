/** Logistic and softmax regression for Spark ML pipelines. */
@NullMarked
package org.ugm.spark;

import org.jspecify.annotations.NullMarked;
