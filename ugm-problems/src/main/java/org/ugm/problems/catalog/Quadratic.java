package org.ugm.problems.catalog;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.ugm.api.Arguments;
import org.ugm.api.InputException;
import org.ugm.api.Objective;
import org.ugm.api.Parameter;
import org.ugm.api.Problem;
import org.ugm.core.linalg.Limits;
import org.ugm.data.read.Source;

/** f(x) = xᵀAx/2 − bᵀx, with A drawn from one of the paper's spectra or read from a file. */
public final class Quadratic implements Problem {
  private static final Parameter<String> SPECTRUM =
      Parameter.choice(
          "spectrum",
          "how the eigenvalues lie between mu and L",
          "geometric",
          "u-shaped",
          "central",
          "low",
          "high");
  private static final Parameter<Integer> SIZE =
      Parameter.integer("n", "the dimension", 1, Limits.MAX_INDEX).withDefault(1000);
  private static final Parameter<Double> MU =
      Parameter.positive("mu", "the least eigenvalue; 1 by default, or unknown for a matrix");
  private static final Parameter<Double> SMOOTHNESS =
      Parameter.positive("L", "the greatest eigenvalue; 1000 by default, or computed for a matrix");
  private static final Parameter<Integer> SEED =
      Parameter.integer("seed", "draws the spectrum and the minimiser", 0, Integer.MAX_VALUE)
          .withDefault(1);
  private static final Parameter<String> BASIS =
      Parameter.choice(
          "basis",
          "whether a drawn A is diagonal, or rotated so that its diagonal does not invert it",
          "diagonal",
          "rotated");
  private static final Parameter<String> MATRIX =
      Parameter.text("matrix", "a Matrix Market file to use as A instead");
  private static final Parameter<String> RIGHT_SIDE =
      Parameter.text("rhs", "a Matrix Market file with b; by default the solution is all ones");

  @Override
  public String name() {
    return "quadratic";
  }

  @Override
  public String description() {
    return "x'Ax/2 - b'x, for a drawn A or a matrix from a file";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(SPECTRUM, SIZE, MU, SMOOTHNESS, SEED, BASIS, MATRIX, RIGHT_SIDE);
  }

  @Override
  public boolean dependsOnSeed(Arguments arguments) {
    return !arguments.has(MATRIX);
  }

  @Override
  public void check(Arguments arguments) {
    boolean file = arguments.has(MATRIX);
    if (file ? arguments.has(SPECTRUM) || arguments.has(SIZE) : arguments.has(RIGHT_SIDE)) {
      throw new InputException("quadratic: give either spectrum and n, or matrix and rhs");
    }
    if (file && arguments.has(BASIS)) {
      throw new InputException("quadratic: basis is for a drawn A, not for a matrix from a file");
    }
    Stream.of(MATRIX, RIGHT_SIDE)
        .filter(arguments::has)
        .forEach(parameter -> Source.requireFile(Path.of(arguments.get(parameter))));
    double mu = arguments.get(MU, file ? 0 : 1.0);
    double smoothness = arguments.get(SMOOTHNESS, file ? Double.MAX_VALUE : 1000);
    if (smoothness < mu) {
      throw new InputException(
          "quadratic: L must be in [mu, inf) = [" + mu + ", inf), not " + smoothness);
    }
    if (isRotated(arguments) && smoothness / mu > RotatedQuadratic.GREATEST_KAPPA) {
      throw new InputException(
          "quadratic: with basis=rotated, L/mu must be at most "
              + RotatedQuadratic.GREATEST_KAPPA
              + ", or rounding would change the least eigenvalue");
    }
  }

  @Override
  public Objective objective(Arguments arguments) {
    check(arguments);
    if (!arguments.has(MATRIX)) {
      DiagonalQuadratic drawn =
          DiagonalQuadratic.draw(
              arguments.get(SPECTRUM),
              arguments.get(SIZE),
              arguments.get(MU, 1.0),
              arguments.get(SMOOTHNESS, 1000.0),
              arguments.get(SEED));
      return isRotated(arguments) ? drawn.rotated(arguments.get(SEED)) : drawn;
    }
    return MatrixQuadratic.read(
        Path.of(arguments.get(MATRIX)),
        arguments.has(RIGHT_SIDE) ? Path.of(arguments.get(RIGHT_SIDE)) : null,
        given(arguments, MU),
        given(arguments, SMOOTHNESS));
  }

  private static boolean isRotated(Arguments arguments) {
    return arguments.get(BASIS).equals("rotated");
  }

  private static OptionalDouble given(Arguments arguments, Parameter<Double> parameter) {
    return arguments.has(parameter)
        ? OptionalDouble.of(arguments.get(parameter))
        : OptionalDouble.empty();
  }
}
