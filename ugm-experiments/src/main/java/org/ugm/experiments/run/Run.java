package org.ugm.experiments.run;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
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
 * @param notes what a reader must know to judge its cost; empty if it was kept without them
 */
public record Run(
    String status,
    String message,
    String backend,
    @Nullable Optimum optimum,
    @Nullable Iterate end,
    Map<Double, Iterate> costs,
    List<Iterate> curve,
    Map<String, Double> measurements,
    @JsonSetter(nulls = Nulls.AS_EMPTY) List<String> notes) {
  /**
   * The reference value f*.
   *
   * @param value the lowest value found
   * @param gapBound a certified bound on its distance from f*; null if there is none
   * @param closedForm whether gaps come from a closed form instead
   */
  public record Optimum(double value, @Nullable Double gapBound, boolean closedForm) {}

  /**
   * One iterate. The figures that may be null are unknown in a run that was kept without them.
   *
   * @param iteration k
   * @param gradients gradients so far
   * @param lineSearchTrials values and slopes found without a gradient so far
   * @param hessianProducts products of the Hessian with a vector so far
   * @param hessians Hessian diagonals and dense Hessians so far
   * @param passes passes over the data so far
   * @param seconds the median solver time so far
   * @param value f there
   * @param gap f − f*
   * @param gapBound the run's own certificate, or NaN
   * @param theta the θ chosen there, or NaN
   * @param bound the guarantee's bound on its V there, or NaN
   * @param work all that was spent so far, priced in gradients
   * @param lyapunov the guarantee's V there, or NaN
   */
  public record Iterate(
      int iteration,
      long gradients,
      @Nullable Long lineSearchTrials,
      @Nullable Long hessianProducts,
      @Nullable Long hessians,
      long passes,
      double seconds,
      double value,
      double gap,
      double gapBound,
      double theta,
      double bound,
      @Nullable Double work,
      @Nullable Double lyapunov) {
    /** The work; where that was not kept, the gradients if nothing else was spent, or else NaN. */
    public double totalWork() {
      if (work != null) {
        return work;
      }
      return Stream.of(lineSearchTrials, hessianProducts, hessians)
              .allMatch(count -> Objects.equals(count, 0L))
          ? gradients
          : Double.NaN;
    }

    Iterate with(double medianSeconds, double chosenTheta, double guaranteed, double potential) {
      return new Iterate(
          iteration,
          gradients,
          lineSearchTrials,
          hessianProducts,
          hessians,
          passes,
          medianSeconds,
          value,
          gap,
          gapBound,
          chosenTheta,
          guaranteed,
          work,
          potential);
    }
  }

  static Run failure(Throwable cause) {
    String message =
        cause instanceof InputException ? String.valueOf(cause.getMessage()) : cause.toString();
    return new Run("failed", message, "", null, null, Map.of(), List.of(), Map.of(), List.of());
  }

  public boolean failed() {
    return end == null;
  }
}
