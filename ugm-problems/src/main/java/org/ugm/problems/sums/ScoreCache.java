package org.ugm.problems.sums;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ugm.api.Point;
import org.ugm.core.linalg.Vectors;

/**
 * Points that carry their product with a matrix, their scores, through linear combinations. A run
 * then multiplies only what is new, such as a gradient.
 */
public final class ScoreCache {
  // Scores are dropped this often, so that rounding cannot make them drift from the coordinates.
  private static final int EVALUATIONS_PER_EPOCH = 256;
  // And when x has shrunk by this factor: its scores still carry the rounding of the larger ones.
  private static final double GREATEST_SHRINKAGE = 1024;

  private final Supplier<double[][][]> allocator;
  private long evaluations;
  private long currentEpoch;

  public ScoreCache(Supplier<double[][][]> allocator) {
    this.allocator = allocator;
  }

  public ScoredPoint newPoint(int dimension) {
    return new ScoredPoint(dimension);
  }

  /** Call before each gradient, with its point. */
  public void age(ScoredPoint x) {
    boolean shrunk = false;
    if (x.isScored() && x.derived) {
      double size = Vectors.norm(x.coordinates());
      shrunk = x.peak > GREATEST_SHRINKAGE * size;
      x.peak = Math.max(x.peak, size);
    }
    if (++evaluations % EVALUATIONS_PER_EPOCH == 0 || shrunk) {
      currentEpoch++;
    }
  }

  /** Drops all scores, unless those of x were computed from its coordinates and are still held. */
  public boolean dropIfDerived(ScoredPoint x) {
    boolean fresh = x.isScored() && !x.derived;
    currentEpoch += fresh ? 0 : 1;
    return !fresh;
  }

  /** A point with room for its scores. */
  public final class ScoredPoint extends Point {
    private double @Nullable [][][] scores;
    private long epoch = -1;
    private boolean derived;
    // The norm of the largest vector that has gone into the scores.
    private double peak;

    private ScoredPoint(int dimension) {
      super(dimension);
    }

    public boolean isScored() {
      return epoch == currentEpoch;
    }

    /** The scores, or the room for them if the point is not yet scored. */
    public double[][][] scores() {
      if (scores == null) {
        scores = allocator.get();
      }
      return scores;
    }

    /** Call when the scores have been computed from the coordinates. */
    public void markScored() {
      epoch = currentEpoch;
      derived = false;
      peak = Vectors.norm(coordinates());
    }

    @Override
    public double[] overwrite() {
      epoch = -1;
      return super.overwrite();
    }

    @Override
    public void combine(double a, Point u, double b, Point v) {
      Vectors.combine(a, u.coordinates(), b, v.coordinates(), coordinates());
      combineScores(a, (ScoredPoint) u, b, (ScoredPoint) (b == 0 ? u : v));
    }

    @Override
    public void assign(Point other) {
      super.assign(other);
      combineScores(1, (ScoredPoint) other, 0, (ScoredPoint) other);
    }

    private void combineScores(double a, ScoredPoint u, double b, ScoredPoint v) {
      if (!u.isScored() || !v.isScored()) {
        epoch = -1;
        return;
      }
      double[][][] out = scores();
      double[][][] left = u.scores();
      double[][][] right = v.scores();
      for (int block = 0; block < out.length; block++) {
        for (int k = 0; k < out[block].length; k++) {
          Vectors.combine(a, left[block][k], b, right[block][k], out[block][k]);
        }
      }
      epoch = currentEpoch;
      derived = true;
      peak = Math.max(Math.abs(a) * u.peak, Math.abs(b) * v.peak);
    }
  }
}
