package org.ugm.experiments.sdp;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ugm.core.linalg.Vectors;

/** Finds a combination of some symmetric matrices that is positive definite, if there is one. */
public final class DefiniteCombination {
  // What is left of a matrix beside the others counts as nothing under this share of its size.
  private static final double DEPENDENT = 1e-13;
  // A least eigenvalue of this share of the best possible is central enough for the next search.
  private static final double CENTRAL = 0.5;

  private final Cone cone;
  // Orthonormal matrices, and how each is made from those given.
  private final List<double[]> basis = new ArrayList<>();
  private final List<double[]> recipes = new ArrayList<>();

  private DefiniteCombination(Cone cone) {
    this.cone = cone;
  }

  /**
   * The coefficients, or null if none are found.
   *
   * @param likeness a positive definite matrix, against which eigenvalues are measured; the nearer
   *     it is to an answer, the thinner a set of answers can be found
   */
  public static double @Nullable [] find(Cone cone, double[][] matrices, double[] likeness) {
    double[] factor = cone.factor(likeness);
    if (factor == null) {
      return null;
    }
    double[] whitening = cone.invertFactor(factor);
    double[] transpose = cone.transpose(whitening);
    DefiniteCombination search = new DefiniteCombination(cone);
    for (int i = 0; i < matrices.length; i++) {
      double[] recipe = new double[matrices.length];
      recipe[i] = 1;
      search.include(cone.sandwich(whitening, matrices[i], transpose), recipe);
    }
    return search.maximiseLeastEigenvalue(matrices.length);
  }

  private void include(double[] matrix, double[] recipe) {
    double size = Vectors.norm(matrix);
    // Twice, since one pass of Gram and Schmidt leaves nearly
    // parallel matrices far from orthogonal.
    for (int i = 0; i < 2 * basis.size(); i++) {
      double overlap = Vectors.dot(matrix, basis.get(i % basis.size()));
      Vectors.axpy(-overlap, basis.get(i % basis.size()), matrix);
      Vectors.axpy(-overlap, recipes.get(i % basis.size()), recipe);
    }
    double rest = Vectors.norm(matrix);
    if (rest > DEPENDENT * size) {
      Vectors.scale(1 / rest, matrix, matrix);
      Vectors.scale(1 / rest, recipe, recipe);
      basis.add(matrix);
      recipes.add(recipe);
    }
  }

  /**
   * Over the combinations of one trace: the first of a basis, plus any of the rest, which have
   * none.
   */
  private double @Nullable [] maximiseLeastEigenvalue(int count) {
    double[] identity = cone.identity();
    double[] nearest = cone.zero();
    double[] recipe = new double[count];
    for (int i = 0; i < basis.size(); i++) {
      double trace = Vectors.dot(basis.get(i), identity);
      Vectors.axpy(trace, basis.get(i), nearest);
      Vectors.axpy(trace, recipes.get(i), recipe);
    }
    DefiniteCombination turned = new DefiniteCombination(cone);
    turned.include(nearest, recipe);
    if (turned.basis.isEmpty()) {
      return null;
    }
    for (int i = 0; i < basis.size() && turned.basis.size() < basis.size(); i++) {
      turned.include(basis.get(i), recipes.get(i));
    }
    return turned.solve();
  }

  private double @Nullable [] solve() {
    // The first unknown is the least eigenvalue, and the others are minus the coefficients.
    double[][] constraints = basis.toArray(double[][]::new);
    constraints[0] = cone.identity();
    double[] targets = new double[constraints.length];
    targets[0] = 1;
    double[] cost = basis.get(0);
    // Both sides start feasible, so each bounds the eigenvalue at every step.
    double[] x = cone.identity();
    Vectors.scale(1.0 / cone.order(), x, x);
    double[] y = new double[constraints.length];
    y[0] = -2;
    double[] s = cost.clone();
    Vectors.axpy(-y[0], constraints[0], s);
    Program.Iterate end =
        new Program(cone, cost, constraints, targets)
            .solve(
                new Program.Iterate(x, y, s),
                at -> {
                  double best = Vectors.dot(cost, at.x());
                  return best <= 0 || at.y()[0] >= CENTRAL * best;
                });
    if (!(end.y()[0] > 0)) {
      return null;
    }
    double[] coefficients = recipes.get(0).clone();
    for (int i = 1; i < constraints.length; i++) {
      Vectors.axpy(-end.y()[i], recipes.get(i), coefficients);
    }
    return coefficients;
  }
}
