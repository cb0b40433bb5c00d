package org.ugm.solvers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ugm.api.Objective;
import org.ugm.api.Options;
import org.ugm.api.Result;
import org.ugm.core.Ugm;

class NarrowValleyTest {
  private static final double STEEPNESS = 1e11;
  private static final double HEIGHT = 1e6;

  /** Its floor runs out of the box across several faces at once, and HEIGHT hides small gains. */
  @Test
  void aValleyThatLeavesItsBoxIsNotCalledConvergedShortOfTheMinimum() {
    for (int seed = 0; seed < 600; seed++) {
      Random random = new Random(seed);
      int size = random.nextInt(3, 8);
      double[] minimiser = random.doubles(size, -1, 1).toArray();
      double[][] walls =
          Stream.generate(() -> random.doubles(size, -1, 1).toArray())
              .limit(random.nextInt(1, size))
              .toArray(double[][]::new);
      DoubleSupplier room = () -> random.nextInt(3) == 0 ? 0 : random.nextDouble();
      Objective valley =
          Objective.of(size, (x, gradient) -> valley(minimiser, walls, x, gradient))
              .withBounds(
                  Arrays.stream(minimiser).map(u -> u - room.getAsDouble()).toArray(),
                  Arrays.stream(minimiser).map(u -> u + room.getAsDouble()).toArray())
              .withStart(random.doubles(size, -2, 2).toArray());
      Result result = Ugm.minimize(valley, Options.defaults().withMaxIterations(600));
      if (result.status().isSuccess()) {
        assertThat(result.value() - HEIGHT).as("seed %d", seed).isLessThan(1e-6);
      }
    }
  }

  private static double valley(
      double[] minimiser, double[][] walls, double[] x, double[] gradient) {
    Arrays.setAll(gradient, i -> x[i] - minimiser[i]);
    double[] offset = gradient.clone();
    double value = Arrays.stream(offset).map(u -> u * u / 2).sum();
    for (double[] wall : walls) {
      double across = IntStream.range(0, x.length).mapToDouble(i -> wall[i] * offset[i]).sum();
      value += STEEPNESS * across * across / 2;
      Arrays.setAll(gradient, i -> gradient[i] + STEEPNESS * across * wall[i]);
    }
    return HEIGHT + value;
  }
}
