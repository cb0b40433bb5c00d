package example;

import java.util.OptionalDouble;
import org.ugm.api.Arguments;
import org.ugm.api.Loss;
import org.ugm.api.LossBlock;
import org.ugm.api.LossFunction;

/** The loss max(0, 1 − ys)² of a linear support vector machine. */
public final class SquaredHinge implements Loss, LossFunction {
  @Override
  public String name() {
    return "squared-hinge";
  }

  @Override
  public Target target() {
    return Target.TWO_CLASSES;
  }

  @Override
  public LossFunction function(Arguments arguments) {
    return this;
  }

  @Override
  public void evaluate(LossBlock rows) {
    for (int i = 0; i < rows.size(); i++) {
      double y = rows.targets()[i];
      double shortfall = Math.max(0, 1 - y * rows.scores()[i]);
      rows.values()[i] = shortfall * shortfall;
      rows.derivatives()[i] = -2 * y * shortfall;
    }
  }

  @Override
  public boolean secondDerivatives(LossBlock rows, int k, int l, double[] out) {
    for (int i = 0; i < rows.size(); i++) {
      out[i] = rows.values()[i] > 0 ? 2 : 0;
    }
    return true;
  }

  @Override
  public OptionalDouble curvatureBound() {
    return OptionalDouble.of(2);
  }
}
