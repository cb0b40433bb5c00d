/**
 * Data between the readers and the objectives: labels, encodings, folds. Not part of the public
 * API.
 */
@NullMarked
package org.ugm.problems.data;

import org.jspecify.annotations.NullMarked;
