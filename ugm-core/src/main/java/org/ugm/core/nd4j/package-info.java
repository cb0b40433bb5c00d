/** The adapter for code written with ND4J. */
@NullMarked
package org.ugm.core.nd4j;

import org.jspecify.annotations.NullMarked;
