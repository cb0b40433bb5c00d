/** Reads and validates experiment scripts. Not part of the public API. */
@NullMarked
package org.ugm.experiments.script;

import org.jspecify.annotations.NullMarked;
