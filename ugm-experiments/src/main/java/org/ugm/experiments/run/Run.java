package org.ugm.experiments.run;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ugm.api.InputException;

/**
 * One solver on one draw of one problem, as it is stored.
 *
 * @param status why it stopped, or "failed"
 * @param message the stop reason or the error, in words
 * @param backend the arithmetic that ran
 * @param optimum what gaps are measured from; null if the run failed
 * @param end the last iterate; null if the run failed
 * @param costs the first iterate within each target that was reached, by target
 * @param curve a sample of the iterates
 * @param measurements the objective's own figures, such as bytes sent
 */
public record Run(
    String status,
    String message,
    String backend,
    @Nullable Optimum optimum,
    @Nullable Mark end,
    Map<Double, Mark> costs,
    List<Mark> curve,
    Map<String, Double> measurements) {
  /**
   * The reference value f*.
   *
   * @param value the lowest value found
   * @param gapBound a certified bound on its distance from f*; null if there is none
   * @param closedForm whether gaps come from a closed form instead
   */
  public record Optimum(double value, @Nullable Double gapBound, boolean closedForm) {}

  /**
   * One iterate.
   *
   * @param iteration k
   * @param gradients gradients so far
   * @param passes passes over the data so far
   * @param seconds the median solver time so far
   * @param value f there
   * @param gap f − f*
   * @param gapBound the run's own certificate, or NaN
   * @param theta the θ chosen there, or NaN
   * @param bound the guarantee's bound on its V there, or NaN
   */
  public record Mark(
      int iteration,
      long gradients,
      long passes,
      double seconds,
      double value,
      double gap,
      double gapBound,
      double theta,
      double bound) {
    Mark with(double medianSeconds, double chosenTheta, double guaranteed) {
      return new Mark(
          iteration,
          gradients,
          passes,
          medianSeconds,
          value,
          gap,
          gapBound,
          chosenTheta,
          guaranteed);
    }
  }

  static Run failure(Throwable cause) {
    String message =
        cause instanceof InputException ? String.valueOf(cause.getMessage()) : cause.toString();
    return new Run("failed", message, "", null, null, Map.of(), List.of(), Map.of());
  }

  public boolean failed() {
    return end == null;
  }
}
