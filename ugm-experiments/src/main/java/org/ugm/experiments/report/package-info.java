/** Tables, figures and the HTML report. Not part of the public API. */
@NullMarked
package org.ugm.experiments.report;

import org.jspecify.annotations.NullMarked;
