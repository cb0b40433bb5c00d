package org.ugm.core.nd4j;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.nd4j.linalg.api.buffer.DataType;
import org.nd4j.linalg.api.memory.MemoryWorkspace;
import org.nd4j.linalg.api.memory.conf.WorkspaceConfiguration;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;
import org.ugm.api.Objective;
import org.ugm.api.Options;
import org.ugm.api.Oracle;
import org.ugm.api.Point;

class WorkspaceTest {
  private static MemoryWorkspace enterWorkspace() {
    return Nd4j.getWorkspaceManager()
        .getAndActivateWorkspace(
            WorkspaceConfiguration.builder().initialSize(1 << 20).build(), "caller of NdArrays");
  }

  @Test
  void anObjectiveOutlivesTheWorkspaceOfItsFirstRun() {
    Objective objective =
        NdArrays.objective(
            Nd4j.zeros(DataType.DOUBLE, 2),
            (x, gradient) -> gradient.assign(x.sub(3)).sumNumber().doubleValue());
    for (int run = 0; run < 2; run++) {
      try (MemoryWorkspace workspace = enterWorkspace();
          Oracle oracle = objective.open(Options.defaults())) {
        INDArray callers = Nd4j.ones(DataType.DOUBLE, 100);
        Point gradient = new Point(2);
        assertThat(oracle.evaluate(new Point(2), gradient)).isEqualTo(-6);
        assertThat(gradient.coordinates()).containsExactly(-3, -3);
        assertThat(callers.toDoubleVector()).containsOnly(1);
        assertThat(Nd4j.getMemoryManager().getCurrentWorkspace()).isSameAs(workspace);
      }
    }
  }

  @Test
  void readingValuesLeavesNothingInTheWorkspace() {
    try (MemoryWorkspace workspace = enterWorkspace()) {
      INDArray array = Nd4j.createFromArray(new int[][] {{1, 2}, {3, 4}}).transpose();
      long used = workspace.getCurrentOffset();
      assertThat(NdArrays.values(array)).containsExactly(1, 3, 2, 4);
      assertThat(workspace.getCurrentOffset()).isEqualTo(used);
      assertThat(NdArrays.values(Nd4j.scalar(2.5))).containsExactly(2.5);
      assertThat(NdArrays.values(Nd4j.empty(DataType.DOUBLE))).isEmpty();
    }
  }
}
