package org.ugm.core.linalg;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class UpdatableCholeskyTest {
  /** Positive definite for any distinct points: an exponential kernel. */
  private static double entry(double a, double b) {
    return Math.exp(-Math.abs(a - b));
  }

  @Test
  void solvesAfterAnyAdditionsAndRemovals() {
    Random random = new Random(1);
    UpdatableCholesky factor = new UpdatableCholesky();
    List<Double> points = new ArrayList<>();
    for (int change = 0; change < 300; change++) {
      if (!points.isEmpty() && random.nextInt(3) == 0) {
        int index = random.nextInt(points.size());
        points.remove(index);
        factor.remove(index);
      } else {
        double point = random.nextDouble(50);
        points.add(point);
        factor.append(points.stream().mapToDouble(other -> entry(point, other)).toArray(), 0);
      }
      double[] wanted = random.doubles(points.size()).toArray();
      double[] solution = wanted.clone();
      factor.solve(solution);
      for (int i = 0; i < wanted.length; i++) {
        double product = 0;
        for (int j = 0; j < wanted.length; j++) {
          product += entry(points.get(i), points.get(j)) * solution[j];
        }
        assertEquals(wanted[i], product, 1e-9);
      }
    }
  }

  @Test
  void rowsEliminatedTogetherGiveTheSamePivots() {
    UpdatableCholesky singly = new UpdatableCholesky();
    UpdatableCholesky together = new UpdatableCholesky();
    for (int first = 0; first < 100; first += UpdatableCholesky.BATCH) {
      double[][] batch = new double[UpdatableCholesky.BATCH][104];
      double[] pivots = new double[batch.length];
      for (int r = 0; r < batch.length; r++) {
        int row = first + r;
        Arrays.setAll(batch[r], column -> entry(Math.sin(row), Math.sin(column)));
        pivots[r] = singly.append(batch[r], 0);
      }
      together.eliminate(batch);
      for (int r = 0; r < batch.length; r++) {
        assertEquals(pivots[r], together.append(batch[r], first, 0), 1e-12);
      }
    }
  }

  @Test
  void aRowThatOthersSpanGetsTheLeastPivot() {
    UpdatableCholesky factor = new UpdatableCholesky();
    assertEquals(4, factor.append(new double[] {4}, 1e-9));
    assertEquals(1e-9, factor.append(new double[] {2, 1}, 1e-9));
  }
}
