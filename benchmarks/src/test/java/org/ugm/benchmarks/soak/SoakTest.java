package org.ugm.benchmarks.soak;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.ExecutionException;
import org.junit.jupiter.api.Test;

class SoakTest {
  private static final int SLICE = 1000;

  @Test
  void aSliceOfTheSoakPasses() throws InterruptedException, ExecutionException {
    assertThat(Soak.run(0, SLICE, 2).failures()).isEmpty();
  }

  @Test
  void aValueOfManyEqualTermsIsSummedWithCare() throws InterruptedException, ExecutionException {
    assertThat(Soak.run(49_873, 1, 1).failures()).isEmpty();
  }
}
