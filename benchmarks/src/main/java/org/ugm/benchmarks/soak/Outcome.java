package org.ugm.benchmarks.soak;

import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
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
 * @param solving the processor time of the run, without the judge's
 */
record Outcome(
    long seed,
    Family family,
    boolean ordinary,
    String description,
    Optional<Subject.Answer> answer,
    Optional<Throwable> thrown,
    Ruling ruling,
    Duration solving) {
  private static final Comparator<Outcome> BY_CONCERN =
      Comparator.comparing((Outcome outcome) -> outcome.ruling().failures().size())
          .thenComparing(outcome -> outcome.ruling().undecided())
          .thenComparing(outcome -> !outcome.isCertifiedSuccess())
          .thenComparing(Outcome::gapOverBound);

  /** Of a path's points, which are all judged, this is the one of most concern. */
  static Outcome of(long seed) {
    return of(seed, UnaryOperator.identity());
  }

  /** The same with each claim altered before it is judged. */
  static Outcome of(long seed, UnaryOperator<Claim> alteration) {
    Dice dice = new Dice(seed);
    Family family = dice.note("family", Family.draw(dice, seed));
    Subject subject = family.subject(dice);
    Options options = Settings.draw(dice, subject);
    long began = processorTime();
    List<Subject.Answer> answers;
    try {
      answers = subject.solve(options);
    } catch (RuntimeException | AssertionError e) {
      return new Outcome(
          seed,
          family,
          dice.ordinary(),
          dice.description(),
          Optional.empty(),
          Optional.of(e),
          new Ruling(Set.of(Failure.EXCEPTION), Optional.empty(), false),
          Duration.ofNanos(processorTime() - began));
    }
    Duration solving = Duration.ofNanos(processorTime() - began);
    return IntStream.range(0, answers.size())
        .mapToObj(
            i ->
                new Outcome(
                    seed,
                    family,
                    dice.ordinary(),
                    dice.description() + (answers.size() > 1 ? " point=" + i : ""),
                    Optional.of(answers.get(i)),
                    Optional.empty(),
                    rule(answers.get(i), options, alteration),
                    solving))
        .max(BY_CONCERN)
        .orElseThrow();
  }

  /** Unlike the clock, this does not count the waits of a busy machine. */
  private static long processorTime() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }

  private static Ruling rule(
      Subject.Answer answer, Options options, UnaryOperator<Claim> alteration) {
    Result result = answer.result();
    Claim claim =
        new Claim(
            answer.saved(),
            result.status().toString(),
            result.value(),
            result.gapBound(),
            options.tolerance());
    Ruling ruling = Ruling.on(alteration.apply(claim), answer.reference());
    return answer.strayed() ? ruling.with(Failure.CALL_OUTSIDE_BOUNDS) : ruling;
  }

  boolean isCertifiedSuccess() {
    return status().equals("converged") && gapBound().isPresent();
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
