package org.ugm.solvers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ugm.api.Guarantee;
import org.ugm.api.Schedule;
import org.ugm.api.Setup;
import org.ugm.api.Solver;
import org.ugm.api.Step;

/** Taylor and Drori's information-theoretic exact method. */
public final class Item implements Solver {
  @Override
  public String name() {
    return "item";
  }

  @Override
  public String description() {
    return "the information-theoretic exact method";
  }

  @Override
  public Schedule schedule(Setup setup) {
    Stage first = new Stage(1 / setup.kappa(), 1);
    return new Schedule() {
      private final List<Stage> stagesForBound = new ArrayList<>(List.of(first));
      private Stage stage = first;

      @Override
      public double q(Step step) {
        return 1 - stage.delta() * stage.s();
      }

      @Override
      public double theta(Step step) {
        stage = stage.next();
        return stage.beta() / (1 - stage.beta());
      }

      @Override
      public Optional<Guarantee> guarantee() {
        return Optional.of(
            Guarantee.bound(
                "(L/2)|z - x*|^2",
                state -> state.smoothness() / 2 * state.averageErrorSquared(),
                this::factor));
      }

      private double factor(int k) {
        while (stagesForBound.size() <= k) {
          stagesForBound.add(stagesForBound.get(stagesForBound.size() - 1).next());
        }
        return stagesForBound.get(k).factor();
      }
    };
  }

  /** The published A as c = 1/(1 + A), which neither overflows nor divides by zero; s is 1/κ. */
  private record Stage(double s, double c) {
    /** (1 − s)²·A' / (1 + A), where A' is the next A. */
    double growth() {
      return (1 + s) * (1 - c) + 2 * (c + Math.sqrt(c + s * (1 - c)));
    }

    double delta() {
      return (c + Math.sqrt(c + s * (1 - c))) / (c + s);
    }

    double beta() {
      return (1 - c) * (1 - s) / growth();
    }

    /** 1/(1 + A/κ). */
    double factor() {
      return c / (c + s * (1 - c));
    }

    Stage next() {
      double shrunk = c * (1 - s) * (1 - s);
      return new Stage(s, shrunk / (shrunk + growth()));
    }
  }
}
