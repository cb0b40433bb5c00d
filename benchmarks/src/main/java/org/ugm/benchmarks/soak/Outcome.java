package org.ugm.benchmarks.soak;

import java.io.PrintStream;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.StringJoiner;
import org.ugm.api.Options;
import org.ugm.api.Result;
import org.ugm.benchmarks.soak.judge.Claim;
import org.ugm.benchmarks.soak.judge.Failure;
import org.ugm.benchmarks.soak.judge.Ruling;
import org.ugm.benchmarks.soak.judge.Truth;

/**
 * One seed's case, run and judged.
 *
 * @param answer empty if the run threw
 * @param thrown what it threw then
 */
record Outcome(
    long seed,
    Family family,
    boolean ordinary,
    String description,
    Optional<Subject.Answer> answer,
    Optional<Throwable> thrown,
    Ruling ruling) {
  static Outcome of(long seed) {
    Dice dice = new Dice(seed);
    Family family = dice.note("family", Family.draw(dice));
    Subject subject = family.subject(dice);
    Options options = Settings.draw(dice, subject);
    Subject.Answer answer;
    try {
      answer = subject.solve(options);
    } catch (RuntimeException | AssertionError e) {
      return new Outcome(
          seed,
          family,
          dice.ordinary(),
          dice.description(),
          Optional.empty(),
          Optional.of(e),
          new Ruling(Set.of(Failure.EXCEPTION), Optional.empty(), false));
    }
    Result result = answer.result();
    Claim claim =
        new Claim(
            answer.saved(),
            result.status().toString(),
            result.value(),
            result.gapBound(),
            options.tolerance());
    return new Outcome(
        seed,
        family,
        dice.ordinary(),
        dice.description(),
        Optional.of(answer),
        Optional.empty(),
        Ruling.on(claim, subject.reference()));
  }

  String status() {
    return answer.map(given -> given.result().status().toString()).orElse("threw");
  }

  OptionalDouble gapBound() {
    return answer.map(given -> given.result().gapBound()).orElse(OptionalDouble.empty());
  }

  /** The proven part of the gap over the bound, or zero if either is missing. */
  double gapOverBound() {
    double gap = ruling.truth().map(Truth::leastGap).orElse(0.0);
    return gap > 0 ? gap / gapBound().orElse(Double.POSITIVE_INFINITY) : 0;
  }

  /** The seed, the ruling and the case on one line. */
  String line() {
    StringJoiner line = new StringJoiner("; ", "seed " + seed + ": ", "");
    if (!ruling.failures().isEmpty()) {
      line.add(ruling.failures().toString());
    }
    if (ruling.undecided()) {
      line.add("undecided");
    }
    line.add(thrown.map(Throwable::toString).orElse(status()));
    gapBound().ifPresent(bound -> line.add("bound " + bound));
    ruling
        .truth()
        .ifPresent(
            truth -> line.add("gap in [" + truth.leastGap() + ", " + truth.greatestGap() + "]"));
    return line.add(description).toString();
  }

  /** All that is known of the case. */
  void printInFull(PrintStream out) {
    out.println(line());
    out.println("ordinary: " + ordinary);
    thrown.ifPresent(error -> error.printStackTrace(out));
    answer.ifPresent(
        given -> {
          Result result = given.result();
          out.println("message: " + result.message());
          out.println("iterations: " + result.iterations() + " on " + result.backend());
          out.println("work: " + result.work());
          out.println("saved point: " + Arrays.toString(given.saved()));
          out.println("gradient norm: " + result.gradientNorm());
          out.println("value: " + result.value() + ", ulp " + Math.ulp(result.value()));
        });
    ruling
        .truth()
        .ifPresent(
            truth -> out.println("true value: " + truth.value().hi() + " + " + truth.value().lo()));
  }
}
