package org.ugm.experiments.run;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.ugm.api.Curvature;
import org.ugm.api.Objective;
import org.ugm.api.Options;
import org.ugm.api.Oracle;
import org.ugm.api.Point;
import org.ugm.api.Work;

/** Adds up one run's work in gradients, at the objective's own prices: see docs/experiments.md. */
final class WorkMeter {
  /**
   * What each thing costs, in gradients.
   *
   * @param product a product with the Hessian
   * @param dataProduct one with the data
   */
  record Prices(double trial, double product, double denseHessian, double dataProduct) {
    // Cholesky's method takes n³/6 multiply-adds, which for many weights outweighs forming H.
    private static final double FACTORING_PER_CUBE = 1.0 / 6;

    /** Asks at a point where the objective is known to be defined. */
    static Prices of(Objective objective, double[] where, Options options) {
      int dimension = objective.dimension();
      try (Oracle oracle = objective.open(options)) {
        Point x = oracle.newPoint(dimension);
        System.arraycopy(where, 0, x.overwrite(), 0, dimension);
        oracle.evaluate(x, oracle.newPoint(dimension));
        long products = oracle.work().products();
        double dataProduct = products > 0 ? 1.0 / products : 0;
        return oracle
            .curvature(x)
            .map(curvature -> of(curvature, dimension, dataProduct))
            .orElse(new Prices(1, 1, 1, dataProduct));
      }
    }

    private static Prices of(Curvature curvature, int dimension, double dataProduct) {
      double unit = curvature.gradientCost();
      double factoring = FACTORING_PER_CUBE * Math.pow(dimension, 3);
      return new Prices(
          share(curvature.trialCost(), unit),
          share(curvature.productCost(), unit),
          share(curvature.hessianCost() + factoring, unit),
          dataProduct);
    }

    private static double share(double cost, double unit) {
      double share = cost / unit;
      return share > 0 && Double.isFinite(share) ? share : 1;
    }
  }

  private final Prices prices;
  private long denseHessians;

  WorkMeter(Prices prices) {
    this.prices = prices;
  }

  /** The work so far. The run must be on the objective that {@link #watch} gave. */
  double total(Work work) {
    // A trial's price leaves out the product that sets up its line, which this count has.
    return Math.max(priced(work), prices.dataProduct() * work.products());
  }

  private double priced(Work work) {
    return work.gradients()
        + prices.trial() * work.lineSearchTrials()
        + prices.product() * work.hessianProducts()
        + prices.denseHessian() * denseHessians
        + Math.max(0, work.hessians() - denseHessians);
  }

  /**
   * The same objective, with its dense Hessians counted: {@link Work} lumps them with diagonals,
   * which are far cheaper.
   */
  Objective watch(Objective objective) {
    return tap(
        Objective.class,
        objective,
        (method, result) -> result instanceof Oracle oracle ? watch(oracle) : result);
  }

  private Oracle watch(Oracle oracle) {
    return tap(
        Oracle.class,
        oracle,
        (method, result) ->
            result instanceof Optional<?> found && found.orElse(null) instanceof Curvature offered
                ? Optional.of(watch(offered))
                : result);
  }

  private Curvature watch(Curvature curvature) {
    return tap(
        Curvature.class,
        curvature,
        (method, result) -> {
          denseHessians += method.equals("hessian") ? 1 : 0;
          return result;
        });
  }

  /** A proxy, since a written-out delegate would silently miss a default method added later. */
  private static <T> T tap(
      Class<T> type, T target, BiFunction<String, @Nullable Object, @Nullable Object> after) {
    InvocationHandler handler =
        (proxy, method, arguments) -> {
          try {
            return after.apply(method.getName(), method.invoke(target, arguments));
          } catch (InvocationTargetException e) {
            throw e.getTargetException();
          }
        };
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }
}
