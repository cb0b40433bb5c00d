package org.ugm.benchmarks.suite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.ugm.api.SmoothFunction;

/** A number in a formula. Reverse-mode differentiation gives the formula an exact gradient. */
final class Term {
  private final List<Term> tape;
  private final double value;
  private final Term[] operands;
  private final double[] partials;
  private double adjoint;

  private Term(List<Term> tape, double value, Term[] operands, double... partials) {
    this.tape = tape;
    this.value = value;
    this.operands = operands;
    this.partials = partials;
    tape.add(this);
  }

  static SmoothFunction differentiate(Function<Term[], Term> formula) {
    return (point, gradient) -> {
      List<Term> tape = new ArrayList<>();
      Term[] variables = new Term[point.length];
      Arrays.setAll(variables, i -> new Term(tape, point[i], new Term[0]));
      Term result = formula.apply(variables);
      result.adjoint = 1;
      for (int t = tape.size() - 1; t >= 0; t--) {
        Term term = tape.get(t);
        for (int k = 0; k < term.operands.length && term.adjoint != 0; k++) {
          term.operands[k].adjoint += term.adjoint * term.partials[k];
        }
      }
      Arrays.setAll(gradient, i -> variables[i].adjoint);
      return result.value;
    };
  }

  /** The sum over the indices from {@code first} to {@code last}, both included. */
  static Term sum(int first, int last, IntFunction<Term> term) {
    Term sum = term.apply(first);
    for (int i = first + 1; i <= last; i++) {
      sum = sum.plus(term.apply(i));
    }
    return sum;
  }

  double value() {
    return value;
  }

  Term plus(Term other) {
    return new Term(tape, value + other.value, new Term[] {this, other}, 1, 1);
  }

  Term plus(double constant) {
    return then(value + constant, 1);
  }

  Term minus(Term other) {
    return new Term(tape, value - other.value, new Term[] {this, other}, 1, -1);
  }

  Term minus(double constant) {
    return plus(-constant);
  }

  Term times(Term other) {
    return new Term(tape, value * other.value, new Term[] {this, other}, other.value, value);
  }

  Term times(double constant) {
    return then(value * constant, constant);
  }

  Term over(Term other) {
    double ratio = value / other.value;
    return new Term(tape, ratio, new Term[] {this, other}, 1 / other.value, -ratio / other.value);
  }

  Term squared() {
    return then(value * value, 2 * value);
  }

  Term pow(double exponent) {
    return then(Math.pow(value, exponent), exponent * Math.pow(value, exponent - 1));
  }

  Term abs() {
    return then(Math.abs(value), Math.signum(value));
  }

  Term exp() {
    return then(Math.exp(value), Math.exp(value));
  }

  Term log() {
    return then(Math.log(value), 1 / value);
  }

  Term sin() {
    return then(Math.sin(value), Math.cos(value));
  }

  Term cos() {
    return then(Math.cos(value), -Math.sin(value));
  }

  Term cosh() {
    return then(Math.cosh(value), Math.sinh(value));
  }

  Term atan() {
    return then(Math.atan(value), 1 / (1 + value * value));
  }

  private Term then(double image, double derivative) {
    return new Term(tape, image, new Term[] {this}, derivative);
  }
}
