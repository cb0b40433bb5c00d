package org.ugm.experiments.proof;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.ugm.core.linalg.Vectors;
import org.ugm.experiments.sdp.Cone;
import org.ugm.experiments.sdp.DefiniteCombination;

/**
 * Bisects for the least rate that a Lyapunov function proves. Only an exact check can accept one.
 */
public final class RateSearch {
  // Positivity and decrease, their multiples of the values, and the multipliers themselves.
  private static final Cone CONE =
      new Cone(
          1 + Form.VALUES + Inequalities.PAIRS_FOR_POSITIVITY + Inequalities.PAIRS.size(),
          Form.VECTORS - 1,
          Form.VECTORS);
  private static final int FIRST_MULTIPLIER = 1 + Form.VALUES;
  // A rate gets so many decimals at least, and so many digits of its distance from 1.
  private static final int DECIMALS = 7;
  private static final int DIGITS = 5;
  // Thin sets of proofs are approached from rates that are easily proved, in steps of this factor.
  private static final int APPROACH = 8;

  private final double kappa;
  private final Choice choice;
  private final Inequalities parts;
  // Each unknown's matrix is its fixed part plus the rate times its other part.
  private final List<double[]> fixed = new ArrayList<>();
  private final List<double[]> perRate = new ArrayList<>();
  private final Deque<RateCertificate> candidates = new ArrayDeque<>();
  private double[] likeness;

  public RateSearch(double kappa, Choice choice) {
    this.kappa = kappa;
    this.choice = choice;
    parts = new Inequalities(kappa, choice);
    for (int i = 0; i < Inequalities.TERMS.size(); i++) {
      fixed.add(matrix(parts.before.get(i), Form.ZERO.minus(parts.after.get(i)), -1));
      perRate.add(matrix(Form.ZERO, parts.before.get(i), -1));
    }
    List<Form> negated = parts.interpolation.stream().map(Form.ZERO::minus).toList();
    for (int i = 0; i < Inequalities.PAIRS_FOR_POSITIVITY; i++) {
      fixed.add(matrix(negated.get(i), Form.ZERO, i));
    }
    for (int i = 0; i < negated.size(); i++) {
      fixed.add(matrix(Form.ZERO, negated.get(i), Inequalities.PAIRS_FOR_POSITIVITY + i));
    }
    likeness = CONE.identity();
    // Distances weigh μ where gradients weigh 1/L.
    for (int block = 0; block < 2; block++) {
      likeness[CONE.index(block, 0, 0)] = 1 / kappa;
      likeness[CONE.index(block, 1, 1)] = 1 / kappa;
    }
  }

  private static double[] matrix(Form positivity, Form decrease, int multiplier) {
    double[] matrix = CONE.zero();
    for (int i = 0; i < Form.VECTORS; i++) {
      for (int j = 0; j < Form.VECTORS; j++) {
        matrix[CONE.index(1, i, j)] = decrease.entry(i, j).doubleValue();
        if (Math.max(i, j) < Form.VECTORS - 1) {
          matrix[CONE.index(0, i, j)] = positivity.entry(i, j).doubleValue();
        }
      }
    }
    matrix[CONE.index(0)] = positivity.multipleOfValue(0).doubleValue();
    for (int i = 0; i < Form.VALUES; i++) {
      matrix[CONE.index(1 + i)] = decrease.multipleOfValue(i).doubleValue();
    }
    if (multiplier >= 0) {
      matrix[CONE.index(FIRST_MULTIPLIER + multiplier)] = 1;
    }
    return matrix;
  }

  /** The last place of a rate that is at least this. */
  static BigDecimal resolution(double rate) {
    int zeros = rate < 1 ? (int) Math.min(15 - DIGITS, -Math.log10(1 - rate)) : 0;
    return BigDecimal.ONE.movePointLeft(Math.max(DECIMALS, zeros + DIGITS));
  }

  /** The certificate of the least rate under 1 that can be found. */
  public Optional<RateCertificate> best() {
    return choice.quadraticRate(kappa) >= 1
        ? Optional.empty()
        : search(2, 0).filter(found -> found.rate().compareTo(BigDecimal.ONE) < 0);
  }

  /**
   * The same for rates up to a ceiling, which may pass 1.
   *
   * @param precision the share of its distance from 1 by which the rate may be too high
   */
  Optional<RateCertificate> search(double ceiling, double precision) {
    double floor = choice.quadraticRate(kappa);
    if (!(floor < ceiling)) {
      return Optional.empty();
    }
    BigDecimal unit = resolution(floor);
    long low = (long) (floor / unit.doubleValue()) - 1;
    long high = (long) (ceiling / unit.doubleValue());
    if (!isFeasible(high, unit)) {
      return Optional.empty();
    }
    // The quadratics' own rate is often the answer, so the first steps go most of the way to it.
    int parting = APPROACH;
    while (high - low > Math.max(1, precision * Math.abs(1 / unit.doubleValue() - (double) high))) {
      long middle = low + Math.max(1, (high - low) / parting);
      if (isFeasible(middle, unit)) {
        high = middle;
      } else {
        low = middle;
        parting = 2;
      }
    }
    return candidates.stream().filter(candidate -> candidate.fault(parts).isEmpty()).findFirst();
  }

  private boolean isFeasible(long units, BigDecimal unit) {
    BigDecimal rate = unit.multiply(BigDecimal.valueOf(units));
    double[][] matrices = fixed.stream().map(double[]::clone).toArray(double[][]::new);
    for (int i = 0; i < perRate.size(); i++) {
      Vectors.axpy(rate.doubleValue(), perRate.get(i), matrices[i]);
    }
    double[] unknowns = DefiniteCombination.find(CONE, matrices, likeness);
    if (unknowns == null) {
      return false;
    }
    double largest = Arrays.stream(unknowns, 0, perRate.size()).map(Math::abs).max().orElseThrow();
    Vectors.scale(1 / largest, unknowns, unknowns);
    double[] sum = CONE.zero();
    for (int i = 0; i < matrices.length; i++) {
      Vectors.axpy(unknowns[i], matrices[i], sum);
    }
    if (CONE.factor(sum) == null) {
      return false;
    }
    likeness = sum;
    List<BigDecimal> decimals = Arrays.stream(unknowns).mapToObj(BigDecimal::valueOf).toList();
    int multipliers = perRate.size() + Inequalities.PAIRS_FOR_POSITIVITY;
    candidates.push(
        new RateCertificate(
            kappa,
            choice,
            rate,
            decimals.subList(0, perRate.size()),
            decimals.subList(perRate.size(), multipliers),
            decimals.subList(multipliers, decimals.size())));
    return true;
  }
}
