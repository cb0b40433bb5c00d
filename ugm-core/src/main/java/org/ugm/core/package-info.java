/**
 * The entry points: {@link org.ugm.core.Ugm} to minimise and {@link org.ugm.core.Plugins} to find
 * plugins.
 */
@NullMarked
package org.ugm.core;

import org.jspecify.annotations.NullMarked;
