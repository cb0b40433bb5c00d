/**
 * Rows prepared for fitting, here or on a cluster, and the fits made to them. Not part of the
 * public API.
 */
@NullMarked
package org.ugm.problems.fit;

import org.jspecify.annotations.NullMarked;
