package org.ugm.benchmarks.soak;

import java.util.OptionalDouble;
import org.ugm.api.Arguments;
import org.ugm.api.Penalty;
import org.ugm.api.PenaltyFunction;

/** An outsider's penalty that is not separable: the sum of the norms of runs of features. */
record GroupLasso(int featuresInGroup) implements Penalty {
  @Override
  public String name() {
    return "soak-groups";
  }

  @Override
  public PenaltyFunction function(Arguments arguments, int features, int width) {
    return new Norms(featuresInGroup * width);
  }

  /** The last group may be shorter. */
  record Norms(int size) implements PenaltyFunction {
    @Override
    public double value(double[] x) {
      double sum = 0;
      for (int first = 0; first < x.length; first += size) {
        sum += norm(x, first);
      }
      return sum;
    }

    @Override
    public void prox(double[] x, double step, double[] result) {
      for (int first = 0; first < x.length; first += size) {
        double norm = norm(x, first);
        for (int i = first; i < Math.min(x.length, first + size); i++) {
          result[i] = norm <= step ? 0 : x[i] * ((norm - step) / norm);
        }
      }
    }

    @Override
    public OptionalDouble conjugate(double[] slopes) {
      return OptionalDouble.of(greatestNorm(slopes) <= 1 ? 0 : Double.POSITIVE_INFINITY);
    }

    double greatestNorm(double[] x) {
      double greatest = 0;
      for (int first = 0; first < x.length; first += size) {
        greatest = Math.max(greatest, norm(x, first));
      }
      return greatest;
    }

    private double norm(double[] x, int first) {
      double squares = 0;
      for (int i = first; i < Math.min(x.length, first + size); i++) {
        squares += x[i] * x[i];
      }
      return Math.sqrt(squares);
    }
  }
}
