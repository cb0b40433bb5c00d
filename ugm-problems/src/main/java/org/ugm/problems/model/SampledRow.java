package org.ugm.problems.model;

/**
 * A row that a tally has kept.
 *
 * @param truth its number, or the index of its class
 * @param count how many rows it stands for
 */
public record SampledRow(double truth, double[] scores, double count) {}
