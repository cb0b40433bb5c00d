package org.ugm.problems;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.bytedeco.javacpp.Pointer;
import org.junit.jupiter.api.Test;
import org.ugm.api.Backend;
import org.ugm.api.Options;
import org.ugm.problems.fit.Targets;
import org.ugm.problems.fit.TrainingData;
import org.ugm.problems.sums.ConfiguredLoss;

class NativeCopyTest {
  // 40 MB, which the allocator hands straight back to the system, where it can be seen.
  private static final int ROWS = 5000;
  private static final int COLUMNS = 1000;

  @Test
  void preparedRowsKeepTheirCopyBetweenRunsAndFreeItWhenClosed() {
    double[] ones = new double[COLUMNS];
    Arrays.fill(ones, 1);
    double[][] rows = new double[ROWS][];
    Arrays.fill(rows, ones);
    double[] labels = new double[ROWS];
    labels[0] = 1;
    long held;
    try (TrainingData.Prepared prepared =
        Dataset.of(rows, labels).data().prepare(false, new Targets(new double[] {1, 1}))) {
      prepared
          .examples()
          .open(ConfiguredLoss.squared(), Options.defaults().withBackend(Backend.ND4J))
          .close();
      held = Pointer.physicalBytes();
    }
    assertThat(held - Pointer.physicalBytes()).isGreaterThan(Double.BYTES * ROWS * COLUMNS / 2L);
  }
}
