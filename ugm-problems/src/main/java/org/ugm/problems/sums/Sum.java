package org.ugm.problems.sums;

/**
 * One of several sums that are taken together.
 *
 * @param intercepts those at which it is taken
 * @param vector where its vector is written
 */
public record Sum(Reduction<?> reduction, double[] intercepts, double[] vector) {}
