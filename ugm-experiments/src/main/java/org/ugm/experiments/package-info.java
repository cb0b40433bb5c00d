/**
 * {@link org.ugm.experiments.Conformance}: checks that a plugin's own tests can call in one line.
 */
@NullMarked
package org.ugm.experiments;

import org.jspecify.annotations.NullMarked;
