package org.ugm.solvers.auto;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.ugm.api.Step;

/** Sabotage: directions that know nothing of the function. */
final class RandomStep implements FastStep {
  private final SplittableRandom random = new SplittableRandom(1);

  @Override
  public void propose(Step step, double[] direction) {
    Arrays.setAll(direction, i -> random.nextDouble(-1, 1));
  }
}
