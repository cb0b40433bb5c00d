package org.ugm.problems.catalog;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ChengBetaSampler;
import org.ugm.core.linalg.Limits;
import org.ugm.core.linalg.Matrix;
import org.ugm.core.linalg.MatrixBuilder;
import org.ugm.core.linalg.Row;
import org.ugm.problems.objective.QuadraticObjective;

/** The paper's quadratics: a diagonal A, and a minimiser drawn from the unit cube. */
final class DiagonalQuadratic extends QuadraticObjective {
  private final double[] eigenvalues;
  private final double[] minimiser;
  private final double smoothness;

  private DiagonalQuadratic(double[] eigenvalues, double[] minimiser, double smoothness) {
    super(
        "quadratic",
        diagonal(eigenvalues),
        eigenvalues,
        IntStream.range(0, minimiser.length)
            .mapToDouble(i -> eigenvalues[i] * minimiser[i])
            .toArray());
    this.eigenvalues = eigenvalues;
    this.minimiser = minimiser;
    this.smoothness = smoothness;
  }

  static DiagonalQuadratic draw(String spectrum, int size, double mu, double smoothness, int seed) {
    Limits.requireArrays(size, 30, "a quadratic with n = " + size);
    // Java specifies this generator exactly, so a seed means the same on every JDK.
    Random generator = new Random(new SplittableRandom(seed).nextLong());
    UniformRandomProvider random = generator::nextLong;
    double[] minimiser = DoubleStream.generate(generator::nextDouble).limit(size).toArray();
    DoubleStream values =
        switch (spectrum) {
          case "u-shaped" -> beta(random, 0.01, 0.01, mu, smoothness);
          case "central" -> beta(random, 50, 50, mu, smoothness);
          case "low" -> beta(random, 1, 20, mu, smoothness);
          case "high" -> beta(random, 20, 1, mu, smoothness);
          default ->
              IntStream.range(0, size)
                  .mapToDouble(i -> mu * Math.pow(smoothness / mu, i / Math.max(1.0, size - 1)));
        };
    double[] eigenvalues = values.limit(size).map(value -> Math.min(smoothness, value)).toArray();
    eigenvalues[size - 1] = smoothness;
    eigenvalues[0] = mu;
    Arrays.sort(eigenvalues);
    return new DiagonalQuadratic(eigenvalues, minimiser, smoothness);
  }

  /** The same function in other coordinates. */
  RotatedQuadratic rotated(int seed) {
    // Another stream than that of draw, so that the angles do not repeat the minimiser.
    Random generator = new Random(new SplittableRandom(seed).split().nextLong());
    return RotatedQuadratic.of(this, eigenvalues, minimiser, generator);
  }

  private static DoubleStream beta(
      UniformRandomProvider random, double alpha, double beta, double low, double high) {
    return DoubleStream.generate(ChengBetaSampler.of(random, alpha, beta)::sample)
        .map(share -> low + (high - low) * share);
  }

  private static Matrix diagonal(double[] values) {
    MatrixBuilder builder = new MatrixBuilder();
    Row row = new Row();
    for (int i = 0; i < values.length; i++) {
      row.clear();
      row.add(i, values[i]);
      builder.add(row);
    }
    return builder.build(values.length, 0);
  }

  @Override
  public OptionalDouble mu() {
    return OptionalDouble.of(eigenvalues[0]);
  }

  @Override
  public OptionalDouble smoothness() {
    return OptionalDouble.of(smoothness);
  }

  @Override
  public OptionalDouble gap(double[] x) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += eigenvalues[i] * (x[i] - minimiser[i]) * (x[i] - minimiser[i]);
    }
    return OptionalDouble.of(sum / 2);
  }

  @Override
  public Optional<double[]> spectrum() {
    return Optional.of(eigenvalues.clone());
  }
}
