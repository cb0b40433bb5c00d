package org.ugm.problems.catalog;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import org.ugm.api.Options;
import org.ugm.core.linalg.Limits;
import org.ugm.core.linalg.Matrix;
import org.ugm.core.linalg.Projection;
import org.ugm.core.linalg.Row;
import org.ugm.data.table.Spread;

/** The paper's feature maps. Each standardizes before it and after it. */
final class FeatureMaps {
  private FeatureMaps() {}

  /** The features, then all their products u[i]·u[j] with i ≤ j. */
  static Matrix poly2(Matrix raw) {
    long width = raw.columns() * (raw.columns() + 3L) / 2;
    return map(
        raw,
        width,
        (u, out) -> {
          System.arraycopy(u, 0, out, 0, u.length);
          for (int i = 0, at = u.length; i < u.length; i++) {
            for (int j = i; j < u.length; j++) {
              out[at++] = u[i] * u[j];
            }
          }
        });
  }

  /** Random Fourier features cos(ωᵀu + b), with ω ~ N(0, 2/columns) and b ~ U(0, 2π). */
  static Matrix fourier(Matrix raw, int width, int seed, Options options) {
    Limits.requireArrays(raw.columns(), width, "the random Fourier map");
    Random random = new Random(new SplittableRandom(seed).nextLong());
    double deviation = Math.sqrt(2.0 / raw.columns());
    double[][] frequencies = new double[width][];
    Arrays.setAll(
        frequencies,
        j ->
            DoubleStream.generate(() -> deviation * random.nextGaussian())
                .limit(raw.columns())
                .toArray());
    double[] phases =
        DoubleStream.generate(() -> 2 * Math.PI * random.nextDouble()).limit(width).toArray();
    requireRoom(raw, width);
    Matrix mapped =
        Projection.of(
            standardize(raw),
            frequencies,
            (j, product) -> Math.cos(product + phases[j]),
            options.backend(),
            options.threads());
    return standardize(mapped);
  }

  private static void requireRoom(Matrix raw, long width) {
    Limits.requireArrays(
        Math.max(width, raw.columns()), 2.0 * raw.rows(), "a dense map to " + width + " features");
  }

  private static Matrix map(Matrix raw, long width, BiConsumer<double[], double[]> features) {
    requireRoom(raw, width);
    Matrix.RowWriter standardized = standardized(raw);
    double[] u = new double[raw.columns()];
    Matrix mapped =
        Matrix.dense(
            raw.rows(),
            (int) width,
            (i, out) -> {
              standardized.write(i, u);
              features.accept(u, out);
            });
    return standardize(mapped);
  }

  private static Matrix standardize(Matrix matrix) {
    return Matrix.dense(matrix.rows(), matrix.columns(), standardized(matrix));
  }

  /** Writes rows with zero mean and unit population deviation; a constant column becomes zero. */
  private static Matrix.RowWriter standardized(Matrix matrix) {
    Spread spread = Spread.of(matrix, i -> 1);
    double[] scales = spread.scales();
    Row row = new Row();
    return (i, out) -> {
      matrix.copyRow(i, row);
      for (int j = 0, p = 0; j < scales.length; j++) {
        double value = p < row.size() && row.index(p) == j ? row.value(p++) : 0;
        out[j] = (value - spread.mean(j)) / scales[j];
      }
    };
  }
}
