package org.ugm.core.linalg;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.bytedeco.javacpp.DoublePointer;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.ugm.api.InputException;

/** ND4J arrays that are freed together. While any arena is open, OpenBLAS has one thread. */
final class Nd4jArena implements Matrix.Lease {
  // A cache line. Vector loads then never straddle two, and no sum depends on an address.
  private static final int ALIGNMENT = 64;

  private final List<Matrix.Lease> held = new ArrayList<>();
  private boolean closed;

  private Nd4jArena() {}

  /** Builds the owner of a new arena, which is closed again if that fails. */
  static <T> T open(Function<Nd4jArena, T> owner) {
    Nd4jArena arena = new Nd4jArena();
    try {
      arena.hold(OpenBlas.singleThreaded());
      return owner.apply(arena);
    } catch (RuntimeException | Error e) {
      arena.close();
      throw e;
    }
  }

  /** Closes the lease along with the arena. */
  void hold(Matrix.Lease lease) {
    held.add(lease);
  }

  DoubleBuffer zeros(long length) {
    return zeros(1, length)[0];
  }

  /** So many aligned buffers, cut from one array. */
  DoubleBuffer[] zeros(int count, long length) {
    if (length > Nd4jLimits.MOST_ELEMENTS) {
      throw new InputException(Nd4jLimits.refusal(Long.toString(length)));
    }
    long stride = Kernels.padded((int) Math.max(1, length));
    INDArray array = Nd4jMemory.zeros('c', count * stride + ALIGNMENT / Double.BYTES);
    hold(array::close);
    DoublePointer elements = new DoublePointer(array.data().addressPointer());
    long from = Math.floorMod(-elements.address(), ALIGNMENT) / Double.BYTES;
    DoubleBuffer[] buffers = new DoubleBuffer[count];
    for (int i = 0; i < count; i++, from += stride) {
      buffers[i] = elements.position(from).limit(from + Math.max(1, length)).asBuffer();
    }
    return buffers;
  }

  /** Guards the buffers, which would write to freed memory and take the JVM down. */
  void requireOpen() {
    if (closed) {
      throw new IllegalStateException("the run is closed");
    }
  }

  @Override
  public void close() {
    closed = true;
    held.forEach(Matrix.Lease::close);
    held.clear();
  }
}
