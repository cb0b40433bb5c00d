package example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.ugm.api.Arguments;
import org.ugm.api.Objective;
import org.ugm.api.Options;
import org.ugm.api.Result;
import org.ugm.api.TraceRow;
import org.ugm.core.Ugm;

class AdamTest {
  @Test
  void followsTheTextbookLoopWithoutConstants() {
    Objective cosh =
        Objective.of(
            1,
            (x, gradient) -> {
              gradient[0] = Math.sinh(x[0]);
              return Math.cosh(x[0]);
            });
    Options options =
        Options.defaults()
            .withSolver("adam", Map.of("rate", 0.1))
            .withStart(2)
            .withMaxIterations(50)
            .withTrace(true);
    List<TraceRow> trace = Ugm.minimize(cosh, new Adam(), options).trace();
    double x = 2;
    double m = 0;
    double v = 0;
    for (int t = 1; t <= 50; t++) {
      double g = Math.sinh(x);
      m += 0.1 * (g - m);
      v += 0.001 * (g * g - v);
      x -= 0.1 * m / (1 - Math.pow(0.9, t)) / (Math.sqrt(v / (1 - Math.pow(0.999, t))) + 1e-8);
      assertEquals(Math.cosh(x), trace.get(t).value(), 1e-12);
    }
  }

  @Test
  void comesCloseToTheMinimumOfTheChain() {
    Chain chain = new Chain();
    Objective objective = chain.objective(Arguments.of(chain, Map.of()));
    double target = Ugm.minimize(objective, new Wary(), Options.defaults()).value() + 1e-4;
    Options options = Options.defaults().withTarget(target).withMaxIterations(50_000);
    Result result = Ugm.minimize(objective, new Adam(), options);
    assertTrue(result.value() <= target, result.toString());
  }
}
