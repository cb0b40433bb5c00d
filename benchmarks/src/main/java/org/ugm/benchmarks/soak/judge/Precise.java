package org.ugm.benchmarks.soak.judge;

import java.util.Arrays;
import org.apache.commons.numbers.core.DD;

/** The functions that double-double numbers lack. */
final class Precise {
  /**
   * The error allowed for, relative to the magnitudes that enter a result. One operation loses
   * about 1e-32; the rest is room for sums of thousands of terms and for exp of large arguments.
   */
  static final double ROUNDING = 1e-28;

  private static final DD LN2 = DD.ofSum(0x1.62e42fefa39efp-1, 0x1.abc9e3b39803fp-56);
  // Below this the low word of exp is subnormal, and the result is negligible beside any penalty.
  private static final double LEAST_EXPONENT = -650;
  // Four halvings bring the argument under 0.022, where the terms after the 14th are below 1e-34.
  private static final int HALVINGS = 4;
  private static final DD[] INVERSE_FACTORIALS = inverseFactorials(14);

  private Precise() {}

  static DD[] of(double[] values) {
    return Arrays.stream(values).mapToObj(DD::of).toArray(DD[]::new);
  }

  static DD[] zeros(int length) {
    DD[] zeros = new DD[length];
    Arrays.fill(zeros, DD.ZERO);
    return zeros;
  }

  static DD exp(DD x) {
    if (x.hi() < LEAST_EXPONENT) {
      return DD.ZERO;
    }
    int twos = (int) Math.rint(x.hi() / LN2.hi());
    return smallExpm1(x.subtract(LN2.multiply(twos))).add(1).scalb(twos);
  }

  static DD expm1(DD x) {
    return Math.abs(x.hi()) < LN2.hi() / 2 ? smallExpm1(x) : exp(x).subtract(1);
  }

  /** For x ≥ 0. One Newton step doubles the digits of the double's answer. */
  static DD log1p(DD x) {
    double guess = StrictMath.log1p(x.hi());
    DD image = expm1(DD.of(guess));
    return x.subtract(image).divide(image.add(1)).add(guess);
  }

  /** For x > 0. */
  static DD log(DD x) {
    int twos = Math.getExponent(x.hi());
    DD mantissa = x.scalb(-twos);
    return log1p(mantissa.subtract(1)).add(LN2.multiply(twos));
  }

  static DD norm(DD[] vector) {
    return vector.length == 1 ? vector[0].abs() : Factorization.dot(vector, vector).sqrt();
  }

  static boolean isBelow(DD a, DD b) {
    return a.subtract(b).hi() < 0;
  }

  private static DD smallExpm1(DD x) {
    DD reduced = x.scalb(-HALVINGS);
    DD result = DD.ZERO;
    for (int n = INVERSE_FACTORIALS.length - 1; n >= 1; n--) {
      result = result.add(INVERSE_FACTORIALS[n]).multiply(reduced);
    }
    for (int i = 0; i < HALVINGS; i++) {
      result = result.multiply(result.add(2));
    }
    return result;
  }

  private static DD[] inverseFactorials(int last) {
    DD[] inverses = new DD[last + 1];
    inverses[0] = DD.ONE;
    for (int n = 1; n <= last; n++) {
      inverses[n] = inverses[n - 1].divide(n);
    }
    return inverses;
  }
}
