package example;

import java.util.List;
import org.ugm.api.Arguments;
import org.ugm.api.Objective;
import org.ugm.api.Parameter;
import org.ugm.api.Problem;

/** Beads, each pulled towards zero and towards its neighbour; the first is tied to 1. */
public final class Chain implements Problem {
  private static final Parameter<Integer> BEADS =
      Parameter.integer("n", "the number of beads", 1, 1_000_000).withDefault(200);
  private static final Parameter<Double> STIFFNESS =
      Parameter.positive("stiffness", "the pull between neighbours").withDefault(250.0);

  @Override
  public String name() {
    return "chain";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(BEADS, STIFFNESS);
  }

  @Override
  public Objective objective(Arguments arguments) {
    double stiffness = arguments.get(STIFFNESS);
    return Objective.of(arguments.get(BEADS), (x, gradient) -> energy(stiffness, x, gradient))
        .withMu(1)
        .withSmoothness(1 + 4 * stiffness);
  }

  private static double energy(double stiffness, double[] x, double[] gradient) {
    double value = 0;
    for (int i = 0; i < x.length; i++) {
      double stretch = x[i] - (i == 0 ? 1 : x[i - 1]);
      value += (x[i] * x[i] + stiffness * stretch * stretch) / 2;
      gradient[i] = x[i] + stiffness * stretch;
      if (i > 0) {
        gradient[i - 1] -= stiffness * stretch;
      }
    }
    return value;
  }
}
