/** The iteration and the rules that stop it. */
@NullMarked
package org.ugm.core.engine;

import org.jspecify.annotations.NullMarked;
