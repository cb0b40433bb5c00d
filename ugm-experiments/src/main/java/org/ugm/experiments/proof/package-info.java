/** What a schedule does on every smooth, strongly convex function: proved rates and worst cases. */
@NullMarked
package org.ugm.experiments.proof;

import org.jspecify.annotations.NullMarked;
