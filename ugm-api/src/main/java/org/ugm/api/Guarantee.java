package org.ugm.api;

import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;

/**
 * A promise about a quantity V<sub>k</sub> that is zero at the minimiser: that it shrinks at each
 * step, or that it stays under a bound. Immutable.
 */
public final class Guarantee {
  /** What V<sub>k</sub> may be made of. */
  public interface State {
    int index();

    double mu();

    double smoothness();

    /** The gap f(x<sub>k</sub>) − f*. */
    double gap();

    /** The square ‖∇f(x<sub>k</sub>)‖². */
    double gradientNormSquared();

    /** The square ‖x<sub>k</sub> − x*‖². */
    double errorSquared();

    /** The square ‖z<sub>k</sub> − x*‖². */
    double averageErrorSquared();

    /** The square ‖z<sub>k+1</sub> − x*‖². */
    double nextAverageErrorSquared();

    /** The value f(x<sub>k+1</sub>) less the schedule's lower bound there. */
    double nextCertifiedGap();
  }

  private final String statement;
  private final ToDoubleFunction<State> potential;
  private final IntToDoubleFunction envelope;
  private final OptionalDouble rate;
  private final boolean quadraticsOnly;

  private Guarantee(
      String statement,
      ToDoubleFunction<State> potential,
      IntToDoubleFunction envelope,
      OptionalDouble rate,
      boolean quadraticsOnly) {
    this.statement = statement;
    this.potential = potential;
    this.envelope = envelope;
    this.rate = rate;
    this.quadraticsOnly = quadraticsOnly;
  }

  /** V<sub>k+1</sub> ≤ rate·V<sub>k</sub>, for the quantity that {@code name} describes. */
  public static Guarantee contraction(String name, ToDoubleFunction<State> potential, double rate) {
    return new Guarantee(
        name + " shrinks by the rate at every step",
        potential,
        k -> Math.pow(rate, k),
        OptionalDouble.of(rate),
        false);
  }

  /** V<sub>k</sub> ≤ factor(k)·V<sub>0</sub>, for the quantity that {@code name} describes. */
  public static Guarantee bound(
      String name, ToDoubleFunction<State> potential, IntToDoubleFunction factor) {
    return new Guarantee(
        name + " stays under its bound", potential, factor, OptionalDouble.empty(), false);
  }

  /** E<sub>k</sub>(a) = f(x<sub>k</sub>) − f* + (aμ/2)‖z<sub>k+1</sub> − x*‖² contracts. */
  public static Guarantee lyapunovE(double weight, double rate) {
    return contraction("the Lyapunov function E", state -> energy(state, weight), rate);
  }

  /** F<sub>k</sub>(a) = E<sub>k</sub>(a) − ‖∇f(x<sub>k</sub>)‖²/(2L) contracts. */
  public static Guarantee lyapunovF(double weight, double rate) {
    return lyapunovF(k -> weight, rate);
  }

  /** F<sub>k</sub>(a<sub>k</sub>) contracts, with a weight that depends on k. */
  public static Guarantee lyapunovF(IntToDoubleFunction weight, double rate) {
    return contraction(
        "the Lyapunov function F",
        state ->
            energy(state, weight.applyAsDouble(state.index()))
                - state.gradientNormSquared() / (2 * state.smoothness()),
        rate);
  }

  /** ‖x<sub>k</sub> − x*‖ ≤ factor(k)·‖x<sub>0</sub> − x*‖. */
  public static Guarantee distanceBound(IntToDoubleFunction factor) {
    return bound(
        "(L/2)|x - x*|^2",
        state -> state.smoothness() / 2 * state.errorSquared(),
        k -> Math.pow(factor.applyAsDouble(k), 2));
  }

  /** The same promise, made for quadratic functions alone. */
  public Guarantee onQuadraticsOnly() {
    return new Guarantee(statement + ", on quadratics", potential, envelope, rate, true);
  }

  /** The promise in words. */
  public String statement() {
    return statement;
  }

  /** V<sub>k</sub>. */
  public double potential(State state) {
    return potential.applyAsDouble(state);
  }

  /** The bound on V<sub>k</sub>/V<sub>0</sub>. */
  public double envelope(int k) {
    return envelope.applyAsDouble(k);
  }

  /** The bound on V<sub>k+1</sub>/V<sub>k</sub>, if the promise is about each step. */
  public OptionalDouble rate() {
    return rate;
  }

  public boolean isForQuadraticsOnly() {
    return quadraticsOnly;
  }

  private static double energy(State state, double weight) {
    return state.gap() + weight * state.mu() / 2 * state.nextAverageErrorSquared();
  }
}
