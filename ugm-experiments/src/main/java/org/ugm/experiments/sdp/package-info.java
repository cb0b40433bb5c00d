/** Small semidefinite programs. Their answers are only candidates: callers check them. */
@NullMarked
package org.ugm.experiments.sdp;

import org.jspecify.annotations.NullMarked;
