package org.ugm.core.linalg;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.ugm.core.linalg.SimdKernels.LANES;
import static org.ugm.core.linalg.SimdKernels.SPECIES;

import jdk.incubator.vector.DoubleVector;

/**
 * Adds multiples of four arrays to a few outputs at once, with every factor in a register. They are
 * spelled out for the same reason as {@link DotTiles}.
 */
final class AxpyTiles {
  private AxpyTiles() {}

  static void fourByFive(double[][] arrays, double[] factors, double[][] outs, int k, int length) {
    double[] array0 = arrays[0];
    double[] array1 = arrays[1];
    double[] array2 = arrays[2];
    double[] array3 = arrays[3];
    double[] out0 = outs[k];
    double[] out1 = outs[k + 1];
    double[] out2 = outs[k + 2];
    double[] out3 = outs[k + 3];
    double[] out4 = outs[k + 4];
    DoubleVector f00 = broadcast(SPECIES, factors[0]);
    DoubleVector f01 = broadcast(SPECIES, factors[1]);
    DoubleVector f02 = broadcast(SPECIES, factors[2]);
    DoubleVector f03 = broadcast(SPECIES, factors[3]);
    DoubleVector f04 = broadcast(SPECIES, factors[4]);
    DoubleVector f10 = broadcast(SPECIES, factors[5]);
    DoubleVector f11 = broadcast(SPECIES, factors[6]);
    DoubleVector f12 = broadcast(SPECIES, factors[7]);
    DoubleVector f13 = broadcast(SPECIES, factors[8]);
    DoubleVector f14 = broadcast(SPECIES, factors[9]);
    DoubleVector f20 = broadcast(SPECIES, factors[10]);
    DoubleVector f21 = broadcast(SPECIES, factors[11]);
    DoubleVector f22 = broadcast(SPECIES, factors[12]);
    DoubleVector f23 = broadcast(SPECIES, factors[13]);
    DoubleVector f24 = broadcast(SPECIES, factors[14]);
    DoubleVector f30 = broadcast(SPECIES, factors[15]);
    DoubleVector f31 = broadcast(SPECIES, factors[16]);
    DoubleVector f32 = broadcast(SPECIES, factors[17]);
    DoubleVector f33 = broadcast(SPECIES, factors[18]);
    DoubleVector f34 = broadcast(SPECIES, factors[19]);
    for (int j = 0; j < length; j += LANES) {
      DoubleVector x0 = fromArray(SPECIES, array0, j);
      DoubleVector x1 = fromArray(SPECIES, array1, j);
      DoubleVector x2 = fromArray(SPECIES, array2, j);
      DoubleVector x3 = fromArray(SPECIES, array3, j);
      DoubleVector s0 = fromArray(SPECIES, out0, j);
      DoubleVector s1 = fromArray(SPECIES, out1, j);
      DoubleVector s2 = fromArray(SPECIES, out2, j);
      DoubleVector s3 = fromArray(SPECIES, out3, j);
      DoubleVector s4 = fromArray(SPECIES, out4, j);
      x3.fma(f30, x2.fma(f20, x1.fma(f10, x0.fma(f00, s0)))).intoArray(out0, j);
      x3.fma(f31, x2.fma(f21, x1.fma(f11, x0.fma(f01, s1)))).intoArray(out1, j);
      x3.fma(f32, x2.fma(f22, x1.fma(f12, x0.fma(f02, s2)))).intoArray(out2, j);
      x3.fma(f33, x2.fma(f23, x1.fma(f13, x0.fma(f03, s3)))).intoArray(out3, j);
      x3.fma(f34, x2.fma(f24, x1.fma(f14, x0.fma(f04, s4)))).intoArray(out4, j);
    }
  }

  static void fourByTwo(double[][] arrays, double[] factors, double[][] outs, int k, int length) {
    double[] array0 = arrays[0];
    double[] array1 = arrays[1];
    double[] array2 = arrays[2];
    double[] array3 = arrays[3];
    double[] out0 = outs[k];
    double[] out1 = outs[k + 1];
    DoubleVector f00 = broadcast(SPECIES, factors[0]);
    DoubleVector f01 = broadcast(SPECIES, factors[1]);
    DoubleVector f10 = broadcast(SPECIES, factors[2]);
    DoubleVector f11 = broadcast(SPECIES, factors[3]);
    DoubleVector f20 = broadcast(SPECIES, factors[4]);
    DoubleVector f21 = broadcast(SPECIES, factors[5]);
    DoubleVector f30 = broadcast(SPECIES, factors[6]);
    DoubleVector f31 = broadcast(SPECIES, factors[7]);
    for (int j = 0; j < length; j += LANES) {
      DoubleVector x0 = fromArray(SPECIES, array0, j);
      DoubleVector x1 = fromArray(SPECIES, array1, j);
      DoubleVector x2 = fromArray(SPECIES, array2, j);
      DoubleVector x3 = fromArray(SPECIES, array3, j);
      DoubleVector s0 = fromArray(SPECIES, out0, j);
      DoubleVector s1 = fromArray(SPECIES, out1, j);
      x3.fma(f30, x2.fma(f20, x1.fma(f10, x0.fma(f00, s0)))).intoArray(out0, j);
      x3.fma(f31, x2.fma(f21, x1.fma(f11, x0.fma(f01, s1)))).intoArray(out1, j);
    }
  }

  static void fourByOne(double[][] arrays, double[] factors, double[][] outs, int k, int length) {
    double[] array0 = arrays[0];
    double[] array1 = arrays[1];
    double[] array2 = arrays[2];
    double[] array3 = arrays[3];
    double[] out0 = outs[k];
    DoubleVector f00 = broadcast(SPECIES, factors[0]);
    DoubleVector f10 = broadcast(SPECIES, factors[1]);
    DoubleVector f20 = broadcast(SPECIES, factors[2]);
    DoubleVector f30 = broadcast(SPECIES, factors[3]);
    for (int j = 0; j < length; j += LANES) {
      DoubleVector x0 = fromArray(SPECIES, array0, j);
      DoubleVector x1 = fromArray(SPECIES, array1, j);
      DoubleVector x2 = fromArray(SPECIES, array2, j);
      DoubleVector x3 = fromArray(SPECIES, array3, j);
      DoubleVector s0 = fromArray(SPECIES, out0, j);
      x3.fma(f30, x2.fma(f20, x1.fma(f10, x0.fma(f00, s0)))).intoArray(out0, j);
    }
  }
}
