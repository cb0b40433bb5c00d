package org.ugm.api;

/**
 * One iterate of a run.
 *
 * @param iteration k
 * @param value f at x<sub>k</sub>
 * @param gradientNorm the norm of the gradient there
 * @param q the q chosen there; NaN in the last row
 * @param theta the θ chosen there; NaN in the last row
 * @param seconds the solver's time on reaching it
 */
public record TraceRow(
    int iteration, double value, double gradientNorm, double q, double theta, double seconds) {}
