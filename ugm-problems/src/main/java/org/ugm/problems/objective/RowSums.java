package org.ugm.problems.objective;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ugm.api.Point;

/** Answers one run's queries. */
public interface RowSums extends AutoCloseable {
  Point newPoint(int dimension);

  /** Returns the query's number and writes its vector. A null direction is zero. */
  double sum(Query query, Point x, @Nullable Point direction, double[] vector);

  /** A gradient query whose vector is a point, so that later slopes can find it scored. */
  default double gradient(Query query, Point x, Point result) {
    return sum(query, x, null, result.overwrite());
  }

  /** Call before the queries that make up a gradient, so that they all see the same scores. */
  default void prepareFor(Point x) {}

  /** Drops every cached score if those of x have come from other points. Returns whether it did. */
  default boolean dropDerivedScores(Point x) {
    return false;
  }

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
