package org.ugm.problems.sums;

import org.ugm.core.linalg.ColumnProfile;

/** Examples that are stored by columns, with what is known of those. */
public record ColumnExamples(Examples examples, ColumnProfile profile) {}
