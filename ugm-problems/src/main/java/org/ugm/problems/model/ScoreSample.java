package org.ugm.problems.model;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Random;

/** Rows of scores in bounded memory: all of them while they fit, then a uniform sample. */
final class ScoreSample implements Serializable {
  private static final long serialVersionUID = 1;

  private final int width;
  private final int capacity;
  private final Random random;
  private double[] scores = new double[0];
  private int size;
  private long offered;
  // The chance that each offered row has had of being here.
  private double rate = 1;

  ScoreSample(int width, int capacity, long seed) {
    this.width = width;
    this.capacity = capacity;
    random = new Random(seed);
  }

  void add(double[] row) {
    offered++;
    offer(row, 0, 1);
  }

  void addAll(ScoreSample other) {
    offered += other.offered;
    while (rate > other.rate) {
      halve();
    }
    for (int i = 0; i < other.size; i++) {
      offer(other.scores, i * width, other.rate);
    }
  }

  private void offer(double[] from, int start, double rateSoFar) {
    while (size == capacity) {
      halve();
    }
    if (rate < rateSoFar && random.nextDouble() * rateSoFar >= rate) {
      return;
    }
    if (size * width == scores.length) {
      scores = Arrays.copyOf(scores, Math.min(capacity, 2 * size + 1) * width);
    }
    for (int k = 0; k < width; k++) {
      scores[size * width + k] = from[start + k];
    }
    size++;
  }

  private void halve() {
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (random.nextBoolean()) {
        System.arraycopy(scores, i * width, scores, kept++ * width, width);
      }
    }
    size = kept;
    rate /= 2;
  }

  int size() {
    return size;
  }

  long offered() {
    return offered;
  }

  double[] row(int index) {
    return Arrays.copyOfRange(scores, index * width, (index + 1) * width);
  }
}
