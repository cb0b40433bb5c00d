package org.ugm.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.ugm.api.Guarantee;
import org.ugm.api.Schedule;
import org.ugm.api.Setup;
import org.ugm.api.Solver;
import org.ugm.core.Plugins;

class SolverEvidenceTest {
  private static final Plugins PLUGINS = Plugins.installed();

  @Test
  void theRateSeenOfGradientDescentIsItsTrueOne() {
    Conformance outcome = Conformance.ofSolver(PLUGINS.solver("gd"), Map.of(), 1, 10, 20);
    assertThat(outcome.lacksGuarantee()).isFalse();
    assertThat(outcome.rates()).hasSize(9);
    for (Conformance.Rate rate : outcome.rates()) {
      assertThat(rate.kappa()).isBetween(10.0, 20.0);
      assertThat(rate.seen()).isCloseTo(Math.pow(1 - 1 / rate.kappa(), 2), within(1e-4));
    }
  }

  @Test
  void theCounterexampleIsFarAboveRounding() {
    Solver boastful =
        new Solver() {
          @Override
          public String name() {
            return "boastful";
          }

          @Override
          public Schedule schedule(Setup setup) {
            double root = Math.sqrt(setup.kappa());
            return Schedule.constant(
                1 - 1 / root, root, Guarantee.lyapunovF(1, Math.pow(1 - 1 / root, 3)));
          }
        };
    Matcher breach =
        Pattern.compile("V = (\\S+) where the guarantee allows 0 to ([\\d.e-]+\\d)")
            .matcher(Conformance.ofSolver(boastful).toString());
    assertThat(breach.find()).isTrue();
    assertThat(Double.parseDouble(breach.group(1)))
        .isGreaterThan(1e-6)
        .isGreaterThan(1.1 * Double.parseDouble(breach.group(2)));
  }

  @Test
  void aSolverWithoutAGuaranteeIsMarked() {
    assertThat(
            Conformance.ofSolver(PLUGINS.solver("fixed"), Map.of("q", 0.5, "theta", 2), 1, 4, 4)
                .lacksGuarantee())
        .isTrue();
  }

  @Test
  void aFallingRangeIsRefused() {
    assertThatThrownBy(() -> Conformance.ofSolver(PLUGINS.solver("gd"), Map.of(), 1, 10, 2))
        .hasMessageContaining("must rise");
  }
}
