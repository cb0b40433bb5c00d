package org.ugm.api;

/**
 * A function of one variable at one place.
 *
 * @param value its value
 * @param slope its first derivative
 * @param curvature its second derivative, or NaN if that is not at hand
 */
public record Trial(double value, double slope, double curvature) {}
