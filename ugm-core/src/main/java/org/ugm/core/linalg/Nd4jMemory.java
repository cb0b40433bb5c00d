package org.ugm.core.linalg;

import org.nd4j.linalg.api.buffer.DataType;
import org.nd4j.linalg.api.memory.MemoryWorkspace;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;

/** Allocates the ND4J arrays that UGM owns. */
public final class Nd4jMemory {
  private Nd4jMemory() {}

  /** Zeros outside the caller's workspace, which would reuse their memory when its scope ends. */
  @SuppressWarnings("try") // The scope acts on the thread, so the body need not name it.
  public static INDArray zeros(char order, long... shape) {
    try (MemoryWorkspace outside = Nd4j.getWorkspaceManager().scopeOutOfWorkspaces()) {
      return Nd4j.create(DataType.DOUBLE, shape, order);
    }
  }
}
