package org.ugm.core.linalg;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.ugm.core.linalg.SimdKernels.LANES;
import static org.ugm.core.linalg.SimdKernels.SPECIES;
import static org.ugm.core.linalg.SimdKernels.TYPE;

import jdk.incubator.vector.DoubleVector;

/**
 * Dot products of four arrays with a few others at once, with every sum in a register. Each writes
 * its sums lane by lane, row after row. They are spelled out because an array of vectors, or a
 * helper that the JIT fails to inline, would put the vectors on the heap.
 *
 * <p>The JIT unrolls a small tile, and would move all its loads to the front, where they spill from
 * the registers and halve its speed. No load can pass a store, so each turn begins with one.
 */
final class DotTiles {
  private DotTiles() {}

  static void fourByFive(double[][] arrays, double[][] others, int k, double[] sums) {
    double[] array0 = arrays[0];
    double[] array1 = arrays[1];
    double[] array2 = arrays[2];
    double[] array3 = arrays[3];
    double[] other0 = others[k];
    double[] other1 = others[k + 1];
    double[] other2 = others[k + 2];
    double[] other3 = others[k + 3];
    double[] other4 = others[k + 4];
    DoubleVector s00 = DoubleVector.zero(SPECIES);
    DoubleVector s01 = s00;
    DoubleVector s02 = s00;
    DoubleVector s03 = s00;
    DoubleVector s04 = s00;
    DoubleVector s10 = s00;
    DoubleVector s11 = s00;
    DoubleVector s12 = s00;
    DoubleVector s13 = s00;
    DoubleVector s14 = s00;
    DoubleVector s20 = s00;
    DoubleVector s21 = s00;
    DoubleVector s22 = s00;
    DoubleVector s23 = s00;
    DoubleVector s24 = s00;
    DoubleVector s30 = s00;
    DoubleVector s31 = s00;
    DoubleVector s32 = s00;
    DoubleVector s33 = s00;
    DoubleVector s34 = s00;
    for (int j = 0; j < array0.length; j += LANES) {
      DoubleVector x0 = fromArray(SPECIES, array0, j);
      DoubleVector x1 = fromArray(SPECIES, array1, j);
      DoubleVector x2 = fromArray(SPECIES, array2, j);
      DoubleVector x3 = fromArray(SPECIES, array3, j);
      DoubleVector w0 = fromArray(SPECIES, other0, j);
      s00 = x0.fma(w0, s00);
      s10 = x1.fma(w0, s10);
      s20 = x2.fma(w0, s20);
      s30 = x3.fma(w0, s30);
      DoubleVector w1 = fromArray(SPECIES, other1, j);
      s01 = x0.fma(w1, s01);
      s11 = x1.fma(w1, s11);
      s21 = x2.fma(w1, s21);
      s31 = x3.fma(w1, s31);
      DoubleVector w2 = fromArray(SPECIES, other2, j);
      s02 = x0.fma(w2, s02);
      s12 = x1.fma(w2, s12);
      s22 = x2.fma(w2, s22);
      s32 = x3.fma(w2, s32);
      DoubleVector w3 = fromArray(SPECIES, other3, j);
      s03 = x0.fma(w3, s03);
      s13 = x1.fma(w3, s13);
      s23 = x2.fma(w3, s23);
      s33 = x3.fma(w3, s33);
      DoubleVector w4 = fromArray(SPECIES, other4, j);
      s04 = x0.fma(w4, s04);
      s14 = x1.fma(w4, s14);
      s24 = x2.fma(w4, s24);
      s34 = x3.fma(w4, s34);
    }
    TYPE.cast(s00).intoArray(sums, 0);
    TYPE.cast(s01).intoArray(sums, LANES);
    TYPE.cast(s02).intoArray(sums, 2 * LANES);
    TYPE.cast(s03).intoArray(sums, 3 * LANES);
    TYPE.cast(s04).intoArray(sums, 4 * LANES);
    TYPE.cast(s10).intoArray(sums, 5 * LANES);
    TYPE.cast(s11).intoArray(sums, 6 * LANES);
    TYPE.cast(s12).intoArray(sums, 7 * LANES);
    TYPE.cast(s13).intoArray(sums, 8 * LANES);
    TYPE.cast(s14).intoArray(sums, 9 * LANES);
    TYPE.cast(s20).intoArray(sums, 10 * LANES);
    TYPE.cast(s21).intoArray(sums, 11 * LANES);
    TYPE.cast(s22).intoArray(sums, 12 * LANES);
    TYPE.cast(s23).intoArray(sums, 13 * LANES);
    TYPE.cast(s24).intoArray(sums, 14 * LANES);
    TYPE.cast(s30).intoArray(sums, 15 * LANES);
    TYPE.cast(s31).intoArray(sums, 16 * LANES);
    TYPE.cast(s32).intoArray(sums, 17 * LANES);
    TYPE.cast(s33).intoArray(sums, 18 * LANES);
    TYPE.cast(s34).intoArray(sums, 19 * LANES);
  }

  static void fourByTwo(double[][] arrays, double[][] others, int k, double[] sums) {
    double[] array0 = arrays[0];
    double[] array1 = arrays[1];
    double[] array2 = arrays[2];
    double[] array3 = arrays[3];
    double[] other0 = others[k];
    double[] other1 = others[k + 1];
    DoubleVector s00 = DoubleVector.zero(SPECIES);
    DoubleVector s01 = s00;
    DoubleVector s10 = s00;
    DoubleVector s11 = s00;
    DoubleVector s20 = s00;
    DoubleVector s21 = s00;
    DoubleVector s30 = s00;
    DoubleVector s31 = s00;
    for (int j = 0; j < array0.length; j += LANES) {
      sums[0] = j;
      DoubleVector x0 = fromArray(SPECIES, array0, j);
      DoubleVector x1 = fromArray(SPECIES, array1, j);
      DoubleVector x2 = fromArray(SPECIES, array2, j);
      DoubleVector x3 = fromArray(SPECIES, array3, j);
      DoubleVector w0 = fromArray(SPECIES, other0, j);
      s00 = x0.fma(w0, s00);
      s10 = x1.fma(w0, s10);
      s20 = x2.fma(w0, s20);
      s30 = x3.fma(w0, s30);
      DoubleVector w1 = fromArray(SPECIES, other1, j);
      s01 = x0.fma(w1, s01);
      s11 = x1.fma(w1, s11);
      s21 = x2.fma(w1, s21);
      s31 = x3.fma(w1, s31);
    }
    TYPE.cast(s00).intoArray(sums, 0);
    TYPE.cast(s01).intoArray(sums, LANES);
    TYPE.cast(s10).intoArray(sums, 2 * LANES);
    TYPE.cast(s11).intoArray(sums, 3 * LANES);
    TYPE.cast(s20).intoArray(sums, 4 * LANES);
    TYPE.cast(s21).intoArray(sums, 5 * LANES);
    TYPE.cast(s30).intoArray(sums, 6 * LANES);
    TYPE.cast(s31).intoArray(sums, 7 * LANES);
  }

  static void fourByOne(double[][] arrays, double[] other0, int length, double[] sums) {
    double[] array0 = arrays[0];
    double[] array1 = arrays[1];
    double[] array2 = arrays[2];
    double[] array3 = arrays[3];
    DoubleVector s00 = DoubleVector.zero(SPECIES);
    DoubleVector s10 = s00;
    DoubleVector s20 = s00;
    DoubleVector s30 = s00;
    for (int j = 0; j < length; j += LANES) {
      sums[0] = j;
      DoubleVector x0 = fromArray(SPECIES, array0, j);
      DoubleVector x1 = fromArray(SPECIES, array1, j);
      DoubleVector x2 = fromArray(SPECIES, array2, j);
      DoubleVector x3 = fromArray(SPECIES, array3, j);
      DoubleVector w0 = fromArray(SPECIES, other0, j);
      s00 = x0.fma(w0, s00);
      s10 = x1.fma(w0, s10);
      s20 = x2.fma(w0, s20);
      s30 = x3.fma(w0, s30);
    }
    TYPE.cast(s00).intoArray(sums, 0);
    TYPE.cast(s10).intoArray(sums, LANES);
    TYPE.cast(s20).intoArray(sums, 2 * LANES);
    TYPE.cast(s30).intoArray(sums, 3 * LANES);
  }
}
