/** Runs experiments and keeps their finished runs. Not part of the public API. */
@NullMarked
package org.ugm.experiments.run;

import org.jspecify.annotations.NullMarked;
