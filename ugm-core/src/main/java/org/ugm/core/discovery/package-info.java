/** Loads plugin jars, each apart from the others. */
@NullMarked
package org.ugm.core.discovery;

import org.jspecify.annotations.NullMarked;
