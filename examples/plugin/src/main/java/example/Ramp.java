package example;

import java.util.List;
import java.util.Optional;
import org.ugm.api.Guarantee;
import org.ugm.api.Parameter;
import org.ugm.api.Schedule;
import org.ugm.api.Setup;
import org.ugm.api.Solver;
import org.ugm.api.Step;

/**
 * Nesterov's method, eased in from gradient descent. For any α_k in (0, 1/√κ], taking q_k = 1 − α_k
 * and θ_k = 1/α_(k+1) shrinks the Lyapunov function F by q_k at step k.
 */
public final class Ramp implements Solver {
  private static final Parameter<Integer> STEPS =
      Parameter.integer("steps", "the iterations until full momentum", 1, 10_000).withDefault(20);

  @Override
  public String name() {
    return "ramp";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(STEPS);
  }

  @Override
  public Schedule schedule(Setup setup) {
    return new Rising(setup.arguments().get(STEPS), 1 / Math.sqrt(setup.kappa()));
  }

  private record Rising(int steps, double limit) implements Schedule {
    private double alpha(int k) {
      return limit * Math.min(1, (k + 1.0) / steps);
    }

    @Override
    public double q(Step step) {
      return 1 - alpha(step.index());
    }

    @Override
    public double theta(Step step) {
      return 1 / alpha(step.index() + 1);
    }

    @Override
    public Optional<Guarantee> guarantee() {
      // Only F itself is borrowed: the rate varies, so the promise is a bound for each k.
      return Optional.of(Guarantee.bound("F", Guarantee.lyapunovF(1, 1)::potential, this::shrink));
    }

    /** The product of q_1 to q_k. */
    private double shrink(int k) {
      double product = Math.pow(1 - limit, Math.max(0, k - steps));
      for (int j = 1; j <= Math.min(k, steps); j++) {
        product *= 1 - alpha(j);
      }
      return product;
    }
  }
}
