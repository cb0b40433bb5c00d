package org.ugm.experiments.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ugm.core.linalg.Vectors;
import org.ugm.experiments.sdp.Cone;
import org.ugm.experiments.sdp.Program;

/**
 * The greatest ‖z_N − x*‖²/‖z_0 − x*‖² that some choices allow, over all functions with μ = 1 and L
 * = κ (Drori and Teboulle; Taylor, Hendrickx and Glineur). The unknowns are the values, and the
 * Gram matrix of x₀ and the gradients.
 *
 * <p>The function is ‖x‖²/2 + (κ − 1)·F with F convex and 1-smooth. Each gradient of F is taken as
 * half of x plus a new vector, scaled to x's likely size: a tiny last iterate is then no difference
 * of large terms.
 */
public final class PerformanceEstimation {
  // The relative gap and the error in the equations at which the program counts as solved.
  private static final double ACCURACY = 1e-10;
  private static final int CANDIDATES = 12;
  // The quadratics that give an iterate's likely size.
  private static final int CURVATURES = 64;
  // The least size of an iterate beside the one before it, so that a zero cannot spoil the scaling.
  private static final double LEAST_SHRINKAGE = 1e-4;
  // The start lies well inside the cone, beside the unit sizes that the scaling gives.
  private static final double START = 10;

  /**
   * The answer.
   *
   * @param bound the dual's value, which no function exceeds
   * @param function one that comes as near to that as the program was solved
   */
  public record Solution(double bound, Interpolant function) {}

  /** A point's coordinates in the unknown vectors, and the place and scale of its unknown value. */
  private record Place(double[] x, double[] slope, int value, double size) {}

  private final double kappa;
  private final List<Choice> choices;
  private final int steps;
  private final Cone cone;
  private final List<Place> places = new ArrayList<>();
  private final double[] lastAverage;

  private PerformanceEstimation(double kappa, List<Choice> choices, double[] sizes) {
    this.kappa = kappa;
    this.choices = choices;
    steps = choices.size();
    cone = new Cone(steps + steps * (steps + 1), steps + 1);
    double[] x = new double[steps + 1];
    x[0] = 1;
    double[] z = x;
    for (int k = 0; k < steps; k++) {
      double[] slope = new double[steps + 1];
      Vectors.scale(0.5, x, slope);
      slope[k + 1] = sizes[k] / 2;
      places.add(new Place(x, slope, k, sizes[k]));
      double[] gradient = new double[steps + 1];
      Vectors.combine(1, x, kappa - 1, slope, gradient);
      double[][] next = choices.get(k).next(x, z, gradient);
      x = next[0];
      z = next[1];
    }
    places.add(new Place(new double[steps + 1], new double[steps + 1], -1, 0));
    lastAverage = z;
  }

  public static Solution solve(double kappa, List<Choice> choices) {
    double[] sizes = sizesOnQuadratics(kappa, choices);
    return new PerformanceEstimation(kappa, choices, sizes).solve(sizes[choices.size()]);
  }

  /** The greatest size of each x but the last, and then of the last z. */
  private static double[] sizesOnQuadratics(double kappa, List<Choice> choices) {
    double[] curvatures =
        IntStream.rangeClosed(0, CURVATURES)
            .mapToDouble(i -> Math.pow(kappa, (double) i / CURVATURES))
            .toArray();
    double[] ones = DoubleStream.generate(() -> 1).limit(curvatures.length).toArray();
    double[][] state = {ones, ones};
    double[] sizes = new double[choices.size() + 1];
    sizes[0] = 1;
    for (int k = 1; k < sizes.length; k++) {
      double[] gradient = new double[curvatures.length];
      Vectors.multiply(curvatures, state[0], gradient);
      state = choices.get(k - 1).next(state[0], state[1], gradient);
      double greatest =
          Arrays.stream(state[k == choices.size() ? 1 : 0]).map(Math::abs).max().orElseThrow();
      sizes[k] = Math.max(greatest, LEAST_SHRINKAGE * sizes[k - 1]);
    }
    return sizes;
  }

  private Solution solve(double lastSize) {
    List<double[]> constraints = new ArrayList<>();
    for (Place i : places) {
      for (Place j : places) {
        if (i.value() != j.value()) {
          constraints.add(interpolation(i, j, constraints.size()));
        }
      }
    }
    double[] start = cone.zero();
    start[cone.index(0, 0, 0)] = 1;
    constraints.add(start);
    double[] targets = new double[constraints.size()];
    targets[targets.length - 1] = 1;
    double[] cost = cone.zero();
    addProduct(-1 / lastSize / lastSize, lastAverage, lastAverage, cost);
    Program program = new Program(cone, cost, constraints.toArray(double[][]::new), targets);
    double[] inside = cone.identity();
    Vectors.scale(START, inside, inside);
    List<Program.Iterate> iterates =
        program.solveTo(new Program.Iterate(inside, new double[targets.length], inside), ACCURACY);
    // An earlier iterate lies further inside the inequalities, so its
    // function may follow it better.
    return new Solution(
        -iterates.get(0).y()[targets.length - 1] * lastSize * lastSize,
        iterates.stream()
            .limit(CANDIDATES)
            .map(at -> function(at.x()))
            .max(Comparator.comparingDouble(this::ratioOn))
            .orElseThrow());
  }

  private double ratioOn(Interpolant function) {
    double[] start = function.knots().get(0).x();
    double[][] state = {start, start};
    double[] gradient = new double[start.length];
    for (Choice choice : choices) {
      function.evaluate(state[0], gradient);
      state = choice.next(state[0], state[1], gradient);
    }
    return Vectors.dot(state[1], state[1]) / Vectors.dot(start, start);
  }

  /** Fᵢ − Fⱼ − ⟨vⱼ, xᵢ − xⱼ⟩ − ‖vᵢ − vⱼ‖²/2 less a slack is zero, where v is F's gradient. */
  private double[] interpolation(Place i, Place j, int slack) {
    double[] matrix = cone.zero();
    double[] difference = new double[steps + 1];
    Vectors.subtract(i.x(), j.x(), difference);
    addProduct(-1, j.slope(), difference, matrix);
    Vectors.subtract(i.slope(), j.slope(), difference);
    addProduct(-0.5, difference, difference, matrix);
    if (i.value() >= 0) {
      matrix[cone.index(i.value())] = i.size() * i.size();
    }
    if (j.value() >= 0) {
      matrix[cone.index(j.value())] = -j.size() * j.size();
    }
    Vectors.scale(1 / Vectors.norm(matrix), matrix, matrix);
    matrix[cone.index(steps + slack)] = -1;
    return matrix;
  }

  private void addProduct(double factor, double[] a, double[] b, double[] matrix) {
    for (int i = 0; i <= steps; i++) {
      for (int j = 0; j <= steps; j++) {
        matrix[cone.index(0, i, j)] += factor * (a[i] * b[j] + a[j] * b[i]) / 2;
      }
    }
  }

  /** The rows of the Gram matrix's factor are vectors that have it. */
  private Interpolant function(double[] solution) {
    double[] factor = Objects.requireNonNull(cone.factor(solution));
    UnaryOperator<double[]> realised =
        coordinates -> {
          double[] vector = new double[steps + 1];
          for (int i = 0; i <= steps; i++) {
            for (int j = 0; j <= i; j++) {
              vector[j] += coordinates[i] * factor[cone.index(0, i, j)];
            }
          }
          return vector;
        };
    return new Interpolant(
        kappa,
        places.stream()
            .map(
                place ->
                    new Interpolant.Knot(
                        realised.apply(place.x()),
                        realised.apply(place.slope()),
                        place.value() < 0
                            ? 0
                            : place.size() * place.size() * solution[cone.index(place.value())]))
            .toList());
  }
}
