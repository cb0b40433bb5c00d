package org.ugm.experiments.check;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.ugm.api.LossBlock;

/** A block of rows for a loss under test. What the loss must write starts as NaN. */
final class PlainBlock implements LossBlock {
  private final double[] targets;
  private final double[][] scores;
  private final double[] values;
  private final double[][] derivatives;
  private final Map<Integer, double[]> scratch = new HashMap<>();

  PlainBlock(double[] targets, double[][] scores) {
    this.targets = targets.clone();
    this.scores = Arrays.stream(scores).map(double[]::clone).toArray(double[][]::new);
    values = blank();
    derivatives = Stream.generate(this::blank).limit(scores.length).toArray(double[][]::new);
  }

  double[] blank() {
    double[] array = new double[targets.length];
    Arrays.fill(array, Double.NaN);
    return array;
  }

  @Override
  public int size() {
    return targets.length;
  }

  @Override
  public int width() {
    return scores.length;
  }

  @Override
  public double[] targets() {
    return targets;
  }

  @Override
  public double[] scores(int k) {
    return scores[k];
  }

  @Override
  public double[] values() {
    return values;
  }

  @Override
  public double[] derivatives(int k) {
    return derivatives[k];
  }

  @Override
  public double[] scratch(int index) {
    return scratch.computeIfAbsent(index, unused -> blank());
  }
}
