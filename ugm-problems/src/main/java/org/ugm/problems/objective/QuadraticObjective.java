package org.ugm.problems.objective;

import java.util.Optional;
import java.util.OptionalDouble;
import org.ugm.api.Certificate;
import org.ugm.api.Curvature;
import org.ugm.api.InputException;
import org.ugm.api.Objective;
import org.ugm.api.Options;
import org.ugm.api.Oracle;
import org.ugm.api.Point;
import org.ugm.api.Trial;
import org.ugm.api.Work;
import org.ugm.core.linalg.Matrix;
import org.ugm.core.linalg.Row;
import org.ugm.core.linalg.Vectors;
import org.ugm.problems.sums.CompensatedSums;
import org.ugm.problems.sums.ScoreCache;
import org.ugm.problems.sums.ScoreCache.ScoredPoint;
import org.ugm.problems.sums.Shape;

/** f(x) = xᵀAx/2 − bᵀx, for a symmetric A. Subclasses say what they know of A. */
public abstract class QuadraticObjective implements Objective {
  // A trial takes four dot products with cached images, each at the price of a dense read.
  private static final double TRIAL_COST_PER_WEIGHT = 16;

  private final String name;
  private final Matrix matrix;
  private final double[] diagonal;
  private final double[] rightSide;

  protected QuadraticObjective(String name, Matrix matrix, double[] diagonal, double[] rightSide) {
    this.name = name;
    this.matrix = matrix;
    this.diagonal = diagonal;
    this.rightSide = rightSide;
  }

  @Override
  public final int dimension() {
    return rightSide.length;
  }

  @Override
  public final Oracle open(Options options) {
    return new Products(options);
  }

  /** The error for a matrix that has shown a direction of no positive curvature. */
  protected final InputException indefinite() {
    return new InputException(
        name + ": the matrix is indefinite or singular; it must be positive definite");
  }

  private final class Products implements Oracle, Curvature {
    private final MatrixOperator operator;
    private final ScoreCache cache = new ScoreCache(() -> new double[1][1][dimension()]);
    private boolean scoreGradients;
    private long gradients;
    private long trials;
    private long hessianProducts;
    private long diagonals;
    private long products;

    Products(Options options) {
      operator = new MatrixOperator(matrix, options);
    }

    @Override
    public Point newPoint(int dimension) {
      return cache.newPoint(dimension);
    }

    @Override
    public double evaluate(Point x, Point gradient) {
      gradients++;
      cache.age((ScoredPoint) x);
      double[] image = image(x);
      Vectors.subtract(image, rightSide, gradient.overwrite());
      if (scoreGradients) {
        image(gradient);
      }
      return value(x.coordinates(), image);
    }

    /** One slow pass in double the precision: near the minimum, nearly all of Ax − b cancels. */
    @Override
    public Optional<Certificate> certify(Point x, Point gradient, double goal) {
      cache.dropIfDerived((ScoredPoint) x);
      products++;
      double[] point = x.coordinates();
      int size = point.length;
      double[] residuals = gradient.overwrite();
      double[] errors = new double[size];
      // A sum for each row, and a last one for twice the value.
      CompensatedSums sums = new CompensatedSums(new double[2 * (size + 1)]);
      Row row = new Row();
      for (int i = 0; i < size; i++) {
        matrix.copyRow(i, row);
        sums.add(i, -rightSide[i]);
        double terms = Math.abs(rightSide[i]);
        for (int p = 0; p < row.size(); p++) {
          sums.addProduct(i, row.value(p), point[row.index(p)]);
          terms += Math.abs(row.value(p) * point[row.index(p)]);
        }
        residuals[i] = sums.get(i);
        errors[i] = Math.pow((row.size() + 1) * Math.ulp(1.0), 2) * terms;
        sums.addProduct(size, point[i], residuals[i]);
        sums.addProduct(size, point[i], -rightSide[i]);
      }
      double value = sums.get(size) / 2;
      return Optional.of(
          mu().isEmpty()
              ? new Certificate(value, Double.POSITIVE_INFINITY, 0)
              : Certificate.ofGradient(
                  value, Vectors.norm(residuals), Vectors.norm(errors), mu().getAsDouble()));
    }

    @Override
    public Optional<Trial> probe(Point x, Point direction, double t) {
      trials++;
      double[] d = direction.coordinates();
      double[] image = image(x);
      double curvature = Vectors.dot(d, image(direction));
      double slope = 0;
      for (int i = 0; i < d.length; i++) {
        slope += (image[i] - rightSide[i]) * d[i];
      }
      return Optional.of(
          new Trial(
              value(x.coordinates(), image) + t * (slope + t / 2 * curvature),
              slope + t * curvature,
              curvature));
    }

    @Override
    public OptionalDouble slope(Point x, Point direction) {
      scoreGradients = true;
      return Oracle.super.slope(x, direction);
    }

    private double value(double[] x, double[] image) {
      return Vectors.dot(x, image) / 2 - Vectors.dot(x, rightSide);
    }

    private double[] image(Point point) {
      ScoredPoint scored = (ScoredPoint) point;
      double[] image = scored.scores()[0][0];
      if (!scored.isScored()) {
        products++;
        operator.multiply(point.coordinates(), image);
        scored.markScored();
      }
      return image;
    }

    @Override
    public Optional<Curvature> curvature(Point x) {
      return Optional.of(this);
    }

    @Override
    public double gradientCost() {
      return Shape.of(matrix, 1, 0).productCost(1);
    }

    @Override
    public double trialCost() {
      return Math.min(gradientCost(), TRIAL_COST_PER_WEIGHT * dimension());
    }

    @Override
    public boolean isConstant() {
      return true;
    }

    @Override
    public boolean diagonal(double[] result) {
      diagonals++;
      System.arraycopy(diagonal, 0, result, 0, result.length);
      return true;
    }

    @Override
    public double productCost() {
      return gradientCost();
    }

    @Override
    public void product(double[] vector, double[] result) {
      hessianProducts++;
      products++;
      operator.multiply(vector, result);
      if (Vectors.dot(vector, result) < 0) {
        throw indefinite();
      }
    }

    @Override
    public Work work() {
      return new Work(gradients, trials, hessianProducts, diagonals, products, products);
    }

    @Override
    public String backend() {
      return operator.backend();
    }

    @Override
    public void close() {
      operator.close();
    }
  }
}
