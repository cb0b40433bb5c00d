/**
 * Logistic and softmax regression: read a {@link org.ugm.problems.Dataset}, fit it with a {@link
 * org.ugm.problems.Trainer}, and apply the {@link org.ugm.problems.Model}.
 */
@NullMarked
package org.ugm.problems;

import org.jspecify.annotations.NullMarked;
