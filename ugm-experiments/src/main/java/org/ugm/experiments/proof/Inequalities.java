package org.ugm.experiments.proof;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What a proof for one constant choice is made from (Taylor, Van Scoy and Lessard): the terms of a
 * Lyapunov function before and after a step, and the inequalities that hold between any two points
 * of any L-smooth, μ-strongly convex function.
 */
final class Inequalities {
  /** The terms of V, in order. */
  static final List<String> TERMS =
      List.of("<x,x>", "<x,z>", "<x,g>", "<z,z>", "<z,g>", "<g,g>", "f");

  /** The pairs of points, in order; * is the minimiser. V's positivity uses the first two alone. */
  static final List<String> PAIRS = List.of("x,*", "*,x", "x+,*", "*,x+", "x,x+", "x+,x");

  static final int PAIRS_FOR_POSITIVITY = 2;

  private record Place(Form.Vector x, Form.Vector gradient, Form value) {}

  final List<Form> before;
  final List<Form> after;
  final List<Form> interpolation;
  private final BigFraction mu;

  Inequalities(double kappa, Choice choice) {
    BigFraction smoothness = BigFraction.from(kappa);
    mu = smoothness.reciprocal();
    Place here = new Place(Form.Vector.unit(0), Form.Vector.unit(2), Form.value(0));
    Form.Vector z = Form.Vector.unit(1);
    Form.Vector y =
        here.x().plus(BigFraction.from(-choice.step()).multiply(smoothness), here.gradient());
    Form.Vector bold =
        here.x().plus(smoothness.divide(BigFraction.from(-choice.boldMu())), here.gradient());
    Form.Vector nextZ =
        bold.plus(BigFraction.from(choice.q()), (choice.restarts() ? here.x() : z).minus(bold));
    Form.Vector nextX = y;
    if (choice.theta() == Double.POSITIVE_INFINITY) {
      // Then z has no effect on x, and need not converge; y stands in for it.
      nextZ = y;
    } else {
      nextX = y.plus(BigFraction.from(choice.theta()).add(1).reciprocal(), nextZ.minus(y));
    }
    Place next = new Place(nextX, Form.Vector.unit(3), Form.value(1));
    Place best = new Place(Form.Vector.ZERO, Form.Vector.ZERO, Form.ZERO);
    before = terms(here, z);
    after = terms(next, nextZ);
    interpolation =
        List.of(
            between(here, best),
            between(best, here),
            between(next, best),
            between(best, next),
            between(here, next),
            between(next, here));
  }

  private static List<Form> terms(Place place, Form.Vector z) {
    Form.Vector x = place.x();
    Form.Vector g = place.gradient();
    return List.of(x.dot(x), x.dot(z), x.dot(g), z.dot(z), z.dot(g), g.dot(g), place.value());
  }

  /** fᵢ − fⱼ − ⟨gⱼ, Δx⟩ − (‖Δg‖² + μ‖Δx‖² − 2μ⟨Δg, Δx⟩)/(2(1 − μ)), which is never negative. */
  private Form between(Place i, Place j) {
    Form.Vector dx = i.x().minus(j.x());
    Form.Vector dg = i.gradient().minus(j.gradient());
    Form curvature = dg.dot(dg).plus(mu, dx.dot(dx)).plus(mu.multiply(-2), dg.dot(dx));
    return i.value()
        .minus(j.value())
        .minus(j.gradient().dot(dx))
        .plus(mu.subtract(1).multiply(2).reciprocal(), curvature);
  }
}
