/** The ugm command: one class for each subcommand, and mixins for the options that they share. */
@NullMarked
package org.ugm.cli;

import org.jspecify.annotations.NullMarked;
