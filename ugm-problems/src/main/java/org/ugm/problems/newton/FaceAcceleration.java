package org.ugm.problems.newton;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ugm.core.linalg.Vectors;

/**
 * BFGS over an old Hessian, while the steps stay on one face. The old Hessian's inverse times a
 * change of gradient is the change in its own steps, so this needs no further solve.
 */
final class FaceAcceleration {
  private record Sample(double[] x, double[] gradient, double[] plainStep) {}

  private record Pair(double[] move, double[] change, double[] solvedChange, double curvature) {}

  private final List<Pair> pairs = new ArrayList<>();
  private @Nullable Sample last;

  void forget() {
    pairs.clear();
    last = null;
  }

  /** A better point than the model's minimiser on the face of x, or that one if there is none. */
  double[] improve(Face face, double[] x, double[] smoothGradient, double[] minimiser) {
    double[] gradient = new double[x.length];
    for (int slot = 0; slot < x.length; slot++) {
      gradient[slot] = face.isInside(slot, x[slot]) ? smoothGradient[slot] + face.slope(slot) : 0;
    }
    Sample now = new Sample(x, gradient, difference(minimiser, x));
    learn(now);
    if (pairs.isEmpty()) {
      return minimiser;
    }
    double[] point = step(now);
    for (int slot = 0; slot < x.length; slot++) {
      if (!(face.reach(slot, x[slot], point[slot]) > 1)) {
        return minimiser;
      }
      point[slot] += x[slot];
    }
    return point;
  }

  private void learn(Sample now) {
    if (last != null) {
      double[] move = difference(now.x(), last.x());
      double[] change = difference(now.gradient(), last.gradient());
      double curvature = Vectors.dot(move, change);
      if (curvature > Double.MIN_NORMAL) {
        pairs.add(new Pair(move, change, difference(last.plainStep(), now.plainStep()), curvature));
      }
    }
    last = now;
  }

  /** Nocedal's two loops. */
  private double[] step(Sample now) {
    double[] rest = now.gradient().clone();
    double[] step = now.plainStep().clone();
    double[] shares = new double[pairs.size()];
    for (int i = pairs.size() - 1; i >= 0; i--) {
      Pair pair = pairs.get(i);
      shares[i] = Vectors.dot(pair.move(), rest) / pair.curvature();
      Vectors.axpy(-shares[i], pair.change(), rest);
      Vectors.axpy(shares[i], pair.solvedChange(), step);
    }
    for (int i = 0; i < pairs.size(); i++) {
      Pair pair = pairs.get(i);
      Vectors.axpy(
          -shares[i] - Vectors.dot(pair.change(), step) / pair.curvature(), pair.move(), step);
    }
    return step;
  }

  private static double[] difference(double[] a, double[] b) {
    double[] difference = new double[a.length];
    Vectors.subtract(a, b, difference);
    return difference;
  }
}
