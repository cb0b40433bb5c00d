/** The built-in problems, found by name. */
@NullMarked
package org.ugm.problems.catalog;

import org.jspecify.annotations.NullMarked;
