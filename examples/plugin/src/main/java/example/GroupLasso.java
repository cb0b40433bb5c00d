package example;

import java.util.List;
import java.util.OptionalDouble;
import org.ugm.api.Arguments;
import org.ugm.api.Parameter;
import org.ugm.api.Penalty;
import org.ugm.api.PenaltyFunction;

/**
 * The sum of the Euclidean norms of groups of weights, so that each group is zero as a whole or not
 * at all.
 */
public final class GroupLasso implements Penalty {
  private static final Parameter<Integer> SIZE =
      Parameter.integer(
              "size",
              "neighbouring features in a group; the last may have fewer",
              1,
              Integer.MAX_VALUE)
          .withDefault(1);

  @Override
  public String name() {
    return "group-lasso";
  }

  @Override
  public String description() {
    return "the norms of groups of features, with all the weights of each";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(SIZE);
  }

  @Override
  public PenaltyFunction function(Arguments arguments, int features, int width) {
    return new Groups(Math.min(arguments.get(SIZE), features) * width);
  }

  private record Groups(int length) implements PenaltyFunction {
    @Override
    public double value(double[] x) {
      double sum = 0;
      for (int first = 0; first < x.length; first += length) {
        sum += norm(x, first);
      }
      return sum;
    }

    /** Shortens each group by the step, or to nothing. */
    @Override
    public void prox(double[] x, double step, double[] result) {
      for (int first = 0; first < x.length; first += length) {
        double norm = norm(x, first);
        for (int i = first; i < end(x, first); i++) {
          result[i] = norm > step ? (1 - step / norm) * x[i] : 0;
        }
      }
    }

    /** A norm's conjugate is zero on the unit ball of its dual, and infinite outside. */
    @Override
    public OptionalDouble conjugate(double[] slopes) {
      for (int first = 0; first < slopes.length; first += length) {
        if (norm(slopes, first) > 1) {
          return OptionalDouble.of(Double.POSITIVE_INFINITY);
        }
      }
      return OptionalDouble.of(0);
    }

    private double norm(double[] x, int first) {
      double squares = 0;
      for (int i = first; i < end(x, first); i++) {
        squares += x[i] * x[i];
      }
      return Math.sqrt(squares);
    }

    private int end(double[] x, int first) {
      return Math.min(x.length, first + length);
    }
  }
}
