package org.ugm.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SeparablePenaltyTest {
  private static final int GRID = 8000;

  private static SeparablePenalty random(Random random) {
    double lower = random.nextInt(-3, 2);
    return SeparablePenalty.zero(1)
        .withL1(random.nextInt(3))
        .withRidge(random.nextInt(3))
        .withBounds(lower, lower + random.nextInt(4))
        .times(random.nextDouble(2));
  }

  private static double leastOnGrid(SeparablePenalty penalty, DoubleUnaryOperator rest) {
    return IntStream.rangeClosed(-GRID, GRID)
        .mapToDouble(i -> 4.0 * i / GRID)
        .map(u -> penalty.value(new double[] {u}) + rest.applyAsDouble(u))
        .min()
        .orElseThrow();
  }

  @Test
  void mapAndConjugateAgreeWithASearch() {
    Random random = new Random(1);
    for (int trial = 0; trial < 100; trial++) {
      SeparablePenalty penalty = random(random);
      double x = random.nextDouble(-6, 6);
      double step = random.nextDouble(0.1, 2);
      DoubleUnaryOperator pull = u -> (u - x) * (u - x) / (2 * step);
      double[] mapped = new double[1];
      penalty.prox(new double[] {x}, step, mapped);
      assertEquals(
          leastOnGrid(penalty, pull), penalty.value(mapped) + pull.applyAsDouble(mapped[0]), 1e-6);
      assertEquals(
          -leastOnGrid(penalty, u -> -x * u),
          penalty.conjugate(new double[] {x}).orElseThrow(),
          1e-6);
    }
  }

  @Test
  void theLassoHasExactZerosAndABoxAsItsDual() {
    SeparablePenalty lasso = SeparablePenalty.zero(3).withL1(new double[] {1, 1, 0});
    double[] mapped = new double[3];
    lasso.prox(new double[] {-0.5, -3, 0.25}, 1, mapped);
    assertArrayEquals(new double[] {0, -2, 0.25}, mapped);
    assertEquals(0, lasso.conjugate(new double[] {1, -1, 0}).orElseThrow());
    assertEquals(
        Double.POSITIVE_INFINITY, lasso.conjugate(new double[] {0, 0, 1e-300}).orElseThrow());
  }

  @Test
  void crossedBoundsNameTheirCoordinate() {
    InputException refusal =
        assertThrows(
            InputException.class,
            () -> SeparablePenalty.zero(2).withBounds(new double[] {0, 2}, new double[] {1, 1}));
    assertTrue(refusal.getMessage().contains("coordinate 1 are crossed"), refusal.getMessage());
  }
}
