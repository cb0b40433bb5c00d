package org.ugm.core.linalg;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static org.ugm.core.linalg.SimdKernels.LANES;
import static org.ugm.core.linalg.SimdKernels.SPECIES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;

/** Exponentials and logarithms by series, good to a few units in the last place. */
final class SimdFunctions {
  private static final double LN2 = 0.6931471805599453;
  // ln 2 in two parts, the first with trailing zeros so that its multiples are exact.
  private static final double LN2_HIGH = 0x1.62e42feep-1;
  private static final double LN2_LOW = 0x1.a39ef35793c76p-33;
  // Adding this leaves a number's nearest integer, plus the exponent bias, in its lowest bits.
  private static final double ROUNDER = 0x1.8p52 + 1023;
  // Results stop at 1e-130, so that products of two never become slow subnormal numbers.
  private static final double LEAST_EXPONENT = -300;
  // Here 2^n is infinite; any higher, and n would spill into the sign bit.
  private static final double GREATEST_EXPONENT = 710;
  private static final long EXPONENT_BITS = 0x7ff0_0000_0000_0000L;

  private SimdFunctions() {}

  /** e^x = 2^n·e^r, with |r| ≤ (ln 2)/2. */
  static void exp(double[] array) {
    for (int i = 0; i < array.length; i += LANES) {
      DoubleVector x =
          DoubleVector.fromArray(SPECIES, array, i).max(LEAST_EXPONENT).min(GREATEST_EXPONENT);
      DoubleVector rounded = x.fma(1 / LN2, ROUNDER);
      DoubleVector n = rounded.sub(ROUNDER);
      DoubleVector r = n.fma(broadcast(SPECIES, -LN2_LOW), n.fma(broadcast(SPECIES, -LN2_HIGH), x));
      DoubleVector series =
          r.fma(1.0 / 6227020800L, 1.0 / 479001600)
              .fma(r, broadcast(SPECIES, 1.0 / 39916800))
              .fma(r, broadcast(SPECIES, 1.0 / 3628800))
              .fma(r, broadcast(SPECIES, 1.0 / 362880))
              .fma(r, broadcast(SPECIES, 1.0 / 40320))
              .fma(r, broadcast(SPECIES, 1.0 / 5040))
              .fma(r, broadcast(SPECIES, 1.0 / 720))
              .fma(r, broadcast(SPECIES, 1.0 / 120))
              .fma(r, broadcast(SPECIES, 1.0 / 24))
              .fma(r, broadcast(SPECIES, 1.0 / 6))
              .fma(r, broadcast(SPECIES, 0.5))
              .fma(r, broadcast(SPECIES, 1))
              .fma(r, broadcast(SPECIES, 1));
      series
          .mul(
              rounded
                  .reinterpretAsLongs()
                  .lanewise(VectorOperators.LSHL, 52)
                  .reinterpretAsDoubles())
          .intoArray(array, i);
    }
  }

  /** log(1 + t) = n·ln 2 + 2·artanh(s), with s = (1 + t − 2^n)/(1 + t + 2^n) and |s| ≤ 0.18. */
  static void log1p(double[] array) {
    for (int i = 0; i < array.length; i += LANES) {
      DoubleVector t = DoubleVector.fromArray(SPECIES, array, i);
      LongVector bits = t.add(1).mul(Math.sqrt(2)).reinterpretAsLongs().and(EXPONENT_BITS);
      DoubleVector power = bits.reinterpretAsDoubles();
      DoubleVector n =
          bits.lanewise(VectorOperators.LSHR, 52)
              .or(0x4338_0000_0000_0000L)
              .reinterpretAsDoubles()
              .sub(ROUNDER);
      DoubleVector s = t.sub(power.sub(1)).div(t.add(power.add(1)));
      DoubleVector square = s.mul(s);
      DoubleVector series =
          square
              .fma(2.0 / 19, 2.0 / 17)
              .fma(square, broadcast(SPECIES, 2.0 / 15))
              .fma(square, broadcast(SPECIES, 2.0 / 13))
              .fma(square, broadcast(SPECIES, 2.0 / 11))
              .fma(square, broadcast(SPECIES, 2.0 / 9))
              .fma(square, broadcast(SPECIES, 2.0 / 7))
              .fma(square, broadcast(SPECIES, 2.0 / 5))
              .fma(square, broadcast(SPECIES, 2.0 / 3))
              .fma(square, broadcast(SPECIES, 2));
      series.fma(s, n.mul(LN2)).intoArray(array, i);
    }
  }
}
