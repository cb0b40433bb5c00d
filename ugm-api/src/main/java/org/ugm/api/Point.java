package org.ugm.api;

/**
 * A vector that an {@link Oracle} may extend with linear images of itself, such as a model's
 * scores, so that linear combinations carry them along.
 */
public class Point {
  private final double[] coordinates;

  /** The origin. */
  public Point(int dimension) {
    coordinates = new double[dimension];
  }

  /** The coordinates, for reading. */
  public final double[] coordinates() {
    return coordinates;
  }

  /** The coordinates, for writing. A subclass forgets what it had derived from them. */
  public double[] overwrite() {
    return coordinates;
  }

  /** Becomes a·u + b·v. Either may be this point. */
  public void combine(double a, Point u, double b, Point v) {
    double[] left = u.coordinates;
    double[] right = v.coordinates;
    for (int i = 0; i < coordinates.length; i++) {
      coordinates[i] = a * left[i] + b * right[i];
    }
  }

  /** Becomes equal to {@code other}. */
  public void assign(Point other) {
    System.arraycopy(other.coordinates, 0, coordinates, 0, coordinates.length);
  }
}
