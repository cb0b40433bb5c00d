/** The sets of plugins that experiments draw on, and their Guice bindings. */
@NullMarked
package org.ugm.experiments.plugins;

import org.jspecify.annotations.NullMarked;
