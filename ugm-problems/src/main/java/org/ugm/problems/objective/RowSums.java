package org.ugm.problems.objective;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ugm.api.Point;

/** Answers one run's queries. */
public interface RowSums extends AutoCloseable {
  Point newPoint(int dimension);

  /** Returns the query's number and writes its vector. A null direction is zero. */
  double sum(Query query, Point x, @Nullable Point direction, double[] vector);

  /** Hears of a finished gradient, whose scores later slopes may want. */
  default void prepare(Point gradient) {}

  /** Products with the data so far. */
  long products();

  /** Readings of the data so far. */
  long passes();

  String backend();

  default Map<String, Double> measurements() {
    return Map.of();
  }

  @Override
  void close();
}
