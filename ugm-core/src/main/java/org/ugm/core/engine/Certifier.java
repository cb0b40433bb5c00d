package org.ugm.core.engine;

import org.ugm.api.Certificate;

/**
 * The one source of bounds on the gap. The run's working values only say when to try. The proof is
 * the oracle's, on fresh values; for an oracle that offers none, its error is measured.
 */
interface Certifier {
  /**
   * What is known of a point after a fresh look.
   *
   * @param certificate its value and bound
   * @param vouched whether the oracle gave it, and so answers for its own gradient
   */
  record Proof(Certificate certificate, boolean vouched) {}

  /** The bound at x if there were no rounding error. It may fall short, and is never reported. */
  double hope();

  /** The bound from a sample's values as they stand, with the estimated noise. */
  Certificate estimate(Sample at);

  /** Makes the sample's value and gradient fresh, with what follows from them at no more cost. */
  Proof refresh(Sample at);

  /** A fresh look at any point, which it leaves in the spare sample. */
  Proof refreshAt(double[] point);

  /**
   * The bound at a fresh x, whose oracle gives none. The estimate of the noise is a worst case over
   * all directions, so where it stands in the way the noise is measured.
   */
  Certificate measure();

  /** Whether there is a bound to be had at x, so that nothing less counts as success. */
  boolean isAvailable();

  /** Whether the bounds are the oracle's duality gaps. It then answers for its gradient too. */
  default boolean isDual() {
    return false;
  }
}
