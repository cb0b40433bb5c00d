package org.ugm.experiments.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.ugm.api.Curvature;
import org.ugm.api.Objective;
import org.ugm.api.Options;
import org.ugm.api.Oracle;
import org.ugm.api.Point;
import org.ugm.api.Work;

class WorkMeterTest {
  /** States the price of a trial and of a Hessian, but not of a product. */
  private record Priced(int dimension, double gradientCost, double trialCost, double hessianCost)
      implements Objective, Oracle, Curvature {
    @Override
    public Oracle open(Options options) {
      return this;
    }

    @Override
    public double evaluate(Point x, Point gradient) {
      return 0;
    }

    @Override
    public Work work() {
      return new Work(1000, 8, 100, 5, 0, 0);
    }

    @Override
    public Optional<Curvature> curvature(Point x) {
      return Optional.of(this);
    }

    @Override
    public void hessian(double[][] lower) {}
  }

  @Test
  void eachKindOfWorkHasItsPrice() {
    Priced objective = new Priced(6, 4, 1, 44);
    WorkMeter meter =
        new WorkMeter(WorkMeter.Prices.of(objective, new double[6], Options.defaults()));
    try (Oracle oracle = meter.watch((Objective) objective).open(Options.defaults())) {
      Curvature curvature = oracle.curvature(oracle.newPoint(6)).orElseThrow();
      curvature.hessian(new double[0][]);
      curvature.hessian(new double[0][]);
      // Two of the five Hessians were dense, at (44 + 6³/6)/4 each.
      assertThat(meter.total(oracle.work())).isEqualTo(1000 + 8 / 4 + 100 + 2 * 20 + 3);
      assertThatThrownBy(() -> curvature.product(new double[6], new double[6]))
          .isInstanceOf(UnsupportedOperationException.class);
    }
  }

  @Test
  void productsThatSetUpLinesAreWorkToo() {
    WorkMeter meter = new WorkMeter(new WorkMeter.Prices(0.01, 1, 1, 0.5));
    assertThat(meter.total(new Work(10, 100, 0, 0, 20, 20))).isEqualTo(11);
    assertThat(meter.total(new Work(10, 100, 0, 0, 36, 36))).isEqualTo(18);
  }
}
