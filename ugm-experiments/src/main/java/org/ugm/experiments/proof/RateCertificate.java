package org.ugm.experiments.proof;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.ugm.core.io.Text;

/**
 * A Lyapunov function V, and the multipliers that are meant to show V⁺ ≤ rate·V for one constant
 * choice on every function with this κ. The decimals stand for themselves exactly, and the doubles
 * too.
 *
 * @param lyapunov the coefficient of each of V's terms
 * @param positivity the multipliers that show V > 0
 * @param decrease those that show V⁺ ≤ rate·V
 */
public record RateCertificate(
    double kappa,
    Choice choice,
    BigDecimal rate,
    List<BigDecimal> lyapunov,
    List<BigDecimal> positivity,
    List<BigDecimal> decrease) {
  private static final int DIGITS_SHOWN = 6;

  /** Why it proves nothing, going by exact rational arithmetic alone; empty if it holds. */
  public Optional<String> fault() {
    return fault(new Inequalities(kappa, choice));
  }

  Optional<String> fault(Inequalities parts) {
    if (rate.signum() < 0) {
      return Optional.of("the rate is negative");
    }
    if (Stream.concat(positivity.stream(), decrease.stream())
        .anyMatch(multiplier -> multiplier.signum() < 0)) {
      return Optional.of("a multiplier is negative");
    }
    Form now = combination(lyapunov, parts.before);
    if (!now.minus(combination(positivity, parts.interpolation)).isPositive(Form.VECTORS - 1)) {
      return Optional.of("the multipliers do not show that V is positive");
    }
    Form fall = Form.ZERO.plus(exact(rate), now).minus(combination(lyapunov, parts.after));
    return fall.minus(combination(decrease, parts.interpolation)).isPositive(Form.VECTORS)
        ? Optional.empty()
        : Optional.of("the multipliers do not show that V shrinks by the rate");
  }

  /** V, rounded for reading. Where θ is infinite, its z is x. */
  public String formula() {
    StringBuilder formula = new StringBuilder();
    for (int i = 0; i < lyapunov.size(); i++) {
      double coefficient = lyapunov.get(i).doubleValue();
      formula
          .append(coefficient < 0 ? (i == 0 ? "-" : " - ") : i == 0 ? "" : " + ")
          .append(Text.number(Math.abs(coefficient), DIGITS_SHOWN))
          .append(' ')
          .append(
              choice.theta() == Double.POSITIVE_INFINITY
                  ? Inequalities.TERMS.get(i).replace('z', 'x')
                  : Inequalities.TERMS.get(i));
    }
    return formula.toString();
  }

  private static Form combination(List<BigDecimal> factors, List<Form> forms) {
    Form sum = Form.ZERO;
    for (int i = 0; i < factors.size(); i++) {
      sum = sum.plus(exact(factors.get(i)), forms.get(i));
    }
    return sum;
  }

  private static BigFraction exact(BigDecimal decimal) {
    BigDecimal fraction = decimal.scale() < 0 ? decimal.setScale(0) : decimal;
    return BigFraction.of(fraction.unscaledValue(), BigInteger.TEN.pow(fraction.scale()));
  }
}
