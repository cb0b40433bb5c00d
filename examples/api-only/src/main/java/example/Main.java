package example;

import org.ugm.api.Objective;
import org.ugm.api.Options;
import org.ugm.api.Oracle;
import org.ugm.api.Point;

/** A library can offer objectives without depending on any solver. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    Objective objective =
        Objective.of(
            1,
            (x, g) -> {
              g[0] = 2 * (x[0] - 3);
              return (x[0] - 3) * (x[0] - 3);
            });
    try (Oracle oracle = objective.open(Options.defaults())) {
      System.out.println("f(0) = " + oracle.evaluate(new Point(1), new Point(1)));
    }
  }
}
