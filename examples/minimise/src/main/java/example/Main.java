package example;

import org.ugm.api.Objective;
import org.ugm.api.Result;
import org.ugm.core.Ugm;

/** Minimises Σ cosh(x[i] − i/1000), which is 1-strongly convex. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    Result result = Ugm.minimize(Objective.of(2000, Main::evaluate).withMu(1));
    System.out.println(result);
  }

  private static double evaluate(double[] x, double[] gradient) {
    double value = 0;
    for (int i = 0; i < x.length; i++) {
      value += Math.cosh(x[i] - i / 1000.0);
      gradient[i] = Math.sinh(x[i] - i / 1000.0);
    }
    return value;
  }
}
