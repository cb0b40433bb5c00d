package example;

import java.util.List;
import org.ugm.api.Parameter;
import org.ugm.api.Schedule;
import org.ugm.api.Setup;
import org.ugm.api.Solver;
import org.ugm.api.Step;

/** Adam on full gradients: all of it is the cautious step. It needs neither L nor μ. */
public final class Adam implements Solver {
  private static final Parameter<Double> RATE =
      Parameter.positive("rate", "the learning rate").withDefault(0.001);

  @Override
  public String name() {
    return "adam";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(RATE);
  }

  @Override
  public Schedule schedule(Setup setup) {
    return new Moments(setup.arguments().get(RATE));
  }

  private static final class Moments implements Schedule {
    private static final double BETA_1 = 0.9;
    private static final double BETA_2 = 0.999;
    private static final double EPSILON = 1e-8;

    private final double rate;
    private double[] mean = {};
    private double[] square = {};

    Moments(double rate) {
      this.rate = rate;
    }

    @Override
    public void cautiousStep(Step step) {
      double[] g = step.gradient();
      if (step.index() == 0) {
        mean = new double[g.length];
        square = new double[g.length];
      }
      double meanWeight = 1 - Math.pow(BETA_1, step.index() + 1);
      double squareWeight = 1 - Math.pow(BETA_2, step.index() + 1);
      double[] direction = new double[g.length];
      for (int i = 0; i < g.length; i++) {
        mean[i] = BETA_1 * mean[i] + (1 - BETA_1) * g[i];
        square[i] = BETA_2 * square[i] + (1 - BETA_2) * g[i] * g[i];
        direction[i] = -mean[i] / meanWeight / (Math.sqrt(square[i] / squareWeight) + EPSILON);
      }
      step.along(direction).moveTo(rate);
    }

    @Override
    public double q(Step step) {
      return 1;
    }

    @Override
    public double theta(Step step) {
      return Double.POSITIVE_INFINITY;
    }
  }
}
