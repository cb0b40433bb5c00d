package org.ugm.problems.sums;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ugm.api.Curvature;
import org.ugm.api.Point;

/** One run's sums of a loss over the rows. */
public interface RowSums extends AutoCloseable {
  Point newPoint(int dimension);

  /** Writes the reduction's vector, and returns its scalars as they were summed. */
  double[] reduce(Reduction<?> reduction, Place place, double[] vector);

  /** Several sums at one point, which on a cluster are one job. Returns the scalars of each. */
  default List<double[]> reduceAll(Point x, List<Sum> sums) {
    return sums.stream()
        .map(sum -> reduce(sum.reduction(), Place.at(x, sum.intercepts()), sum.vector()))
        .toList();
  }

  /** Writes the reduction's vector, and returns what its scalars mean. */
  default <T> T sum(Reduction<T> reduction, Place place, double[] vector) {
    return reduction.result(reduce(reduction, place, vector));
  }

  /** The result of a reduction that has no vector. */
  default <T> T sum(Reduction<T> reduction, Place place) {
    return sum(reduction, place, Place.NONE);
  }

  /** The loss, with its gradient as a point, so that later slopes can find that scored. */
  default double gradient(Place place, Point result) {
    return sum(new GradientSum(), place, result.overwrite());
  }

  /** Hears that slopes will be asked for along combinations of the iterates and gradients. */
  default void expectSlopes(boolean fromTheStart) {}

  /** Call before the sums that make up a gradient, so that they all see the same scores. */
  default void prepareFor(Point x) {}

  /** Drops every cached score if those of x have come from other points. Returns whether it did. */
  default boolean dropDerivedScores(Point x) {
    return false;
  }

  /** A factorization on the back end of these sums, if they have one of their own. */
  default Optional<Curvature.Factorization> factorization(int order) {
    return Optional.empty();
  }

  DataWork work();

  String backend();

  default Map<String, Double> measurements() {
    return Map.of();
  }

  @Override
  void close();
}
