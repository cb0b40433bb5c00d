/**
 * {@link org.ugm.experiments.Experiments} runs scripts and studies from a program. {@link
 * org.ugm.experiments.Conformance} has checks that a plugin's own tests can call in one line.
 */
@NullMarked
package org.ugm.experiments;

import org.jspecify.annotations.NullMarked;
