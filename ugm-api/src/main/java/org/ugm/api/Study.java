package org.ugm.api;

import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One section of an experiment: problems × solvers × seeds, with a budget and targets. Immutable:
 * each {@code with} method returns a copy.
 */
public final class Study {
  /** A plugin's name with a list of values for each parameter; every combination runs. */
  public static final class Grid {
    private final String name;
    private final Map<String, List<String>> values;

    private Grid(String name, Map<String, List<String>> values) {
      this.name = name;
      this.values = Collections.unmodifiableMap(values);
    }

    public static Grid of(String name) {
      return new Grid(name, Map.of());
    }

    /** Adds a parameter with one value or several. */
    public Grid with(String parameter, Object... choices) {
      if (choices.length == 0) {
        throw new InputException(parameter + " needs at least one value");
      }
      Map<String, List<String>> more = new LinkedHashMap<>(values);
      more.put(parameter, Arrays.stream(choices).map(String::valueOf).distinct().toList());
      return new Grid(name, more);
    }

    public String name() {
      return name;
    }

    public Map<String, List<String>> values() {
      return values;
    }
  }

  /** One panel of a problem's figure: what is drawn against what, and how. Immutable. */
  public static final class Plot {
    /** What has been spent. */
    public enum X {
      ITERATIONS,
      GRADIENTS,
      /** Gradients, line-search trials, Hessian products and Hessians, all priced in gradients. */
      WORK,
      /** Readings of the whole data. */
      PASSES,
      TIME
    }

    /** What is followed. */
    public enum Y {
      /** The gap f − f*. */
      GAP,
      THETA,
      /** The quantity in a solver's {@link Guarantee}, under its bound. */
      LYAPUNOV
    }

    /** How an axis is divided. */
    public enum Scale {
      /** Whichever suits the runs. */
      AUTO,
      LINEAR,
      LOG
    }

    private record Look(Scale scale, Optional<String> label) {}

    private final X x;
    private final Y y;
    private final Look across;
    private final Look up;

    private Plot(X x, Y y, Look across, Look up) {
      this.x = Objects.requireNonNull(x, "x");
      this.y = Objects.requireNonNull(y, "y");
      this.across = across;
      this.up = up;
    }

    /** With automatic scales and the usual labels. */
    public static Plot of(X x, Y y) {
      Look usual = new Look(Scale.AUTO, Optional.empty());
      return new Plot(x, y, usual, usual);
    }

    public Plot withXScale(Scale scale) {
      return new Plot(x, y, new Look(Objects.requireNonNull(scale, "scale"), xLabel()), up);
    }

    public Plot withYScale(Scale scale) {
      return new Plot(x, y, across, new Look(Objects.requireNonNull(scale, "scale"), yLabel()));
    }

    public Plot withXLabel(String label) {
      return new Plot(x, y, new Look(xScale(), Optional.of(label)), up);
    }

    public Plot withYLabel(String label) {
      return new Plot(x, y, across, new Look(yScale(), Optional.of(label)));
    }

    public X x() {
      return x;
    }

    public Y y() {
      return y;
    }

    public Scale xScale() {
      return across.scale();
    }

    public Scale yScale() {
      return up.scale();
    }

    public Optional<String> xLabel() {
      return across.label();
    }

    public Optional<String> yLabel() {
      return up.label();
    }
  }

  private record Budget(int iterations, Optional<Duration> time, int repeats) {}

  private record Scope(List<Grid> problems, List<Grid> solvers, List<Integer> seeds) {}

  private record Heading(String title, String note, List<Plot> plots, Map<String, String> labels) {}

  private final Heading heading;
  private final Scope scope;
  private final Budget budget;
  private final List<Double> targets;

  private Study(Heading heading, Scope scope, Budget budget, List<Double> targets) {
    this.heading = heading;
    this.scope = scope;
    this.budget = budget;
    this.targets = targets;
  }

  /** An empty study with a target gap of 1e-6, 10,000 iterations and three timed repeats. */
  public static Study titled(String title) {
    return new Study(
        new Heading(title, "", List.of(), Map.of()),
        new Scope(List.of(), List.of(), List.of()),
        new Budget(10_000, Optional.empty(), 3),
        List.of(1e-6));
  }

  /** Sets a paragraph for the report, such as where the data comes from. */
  public Study withNote(String note) {
    return new Study(new Heading(title(), note, plots(), labels()), scope, budget, targets);
  }

  /** Adds a panel to each problem's figure. A study without any gets the usual ones. */
  public Study withPlot(Plot plot) {
    return new Study(
        new Heading(title(), note(), append(plots(), plot), labels()), scope, budget, targets);
  }

  /**
   * Sets what legends and tables call a solver.
   *
   * @param solver a name such as "ugm-1", or one of its configurations, such as "ugm-1 rho=0.9"
   * @param label plain text, in which "{rho}" stands for the value that the study gives to rho
   */
  public Study withLabel(String solver, String label) {
    if (label.isBlank()) {
      throw new InputException("the label of " + solver + " is empty");
    }
    Map<String, String> more = new LinkedHashMap<>(labels());
    more.put(solver, label);
    return new Study(
        new Heading(title(), note(), plots(), Collections.unmodifiableMap(more)),
        scope,
        budget,
        targets);
  }

  /** Adds a problem. */
  public Study withProblem(Grid problem) {
    return new Study(
        heading, new Scope(append(problems(), problem), solvers(), seeds()), budget, targets);
  }

  /** Adds a solver. */
  public Study withSolver(Grid solver) {
    return new Study(
        heading, new Scope(problems(), append(solvers(), solver), seeds()), budget, targets);
  }

  /** Sets the seeds, for the problems that have a parameter named "seed" and depend on it. */
  public Study withSeeds(List<Integer> seeds) {
    return new Study(
        heading,
        new Scope(problems(), solvers(), seeds.stream().distinct().toList()),
        budget,
        targets);
  }

  /** Sets the gaps whose cost is tabled. A run stops at the smallest. */
  public Study withTargets(List<Double> gaps) {
    if (gaps.isEmpty() || !gaps.stream().allMatch(gap -> gap > 0 && Double.isFinite(gap))) {
      throw new InputException("targets must be one or more gaps in (0, inf), not " + gaps);
    }
    return new Study(
        heading,
        scope,
        budget,
        gaps.stream().distinct().sorted(Comparator.reverseOrder()).toList());
  }

  public Study withMaxIterations(int count) {
    return new Study(
        heading, scope, new Budget(atLeastOne("iterations", count), maxTime(), repeats()), targets);
  }

  public Study withMaxTime(Duration time) {
    if (time.isNegative() || time.isZero()) {
      throw new InputException("the time budget must be above 0");
    }
    return new Study(
        heading, scope, new Budget(maxIterations(), Optional.of(time), repeats()), targets);
  }

  /**
   * Sets how many timed runs follow the warm-up. Their median is reported. With none, the time is
   * that of the observed run, unless it was too short to go by.
   */
  public Study withRepeats(int count) {
    if (count < 0) {
      throw new InputException("repeats must be 0 or more, not " + count);
    }
    return new Study(heading, scope, new Budget(maxIterations(), maxTime(), count), targets);
  }

  public String title() {
    return heading.title();
  }

  public String note() {
    return heading.note();
  }

  public List<Plot> plots() {
    return heading.plots();
  }

  /** The labels, by solver, in the order in which they were set. */
  public Map<String, String> labels() {
    return heading.labels();
  }

  public List<Grid> problems() {
    return scope.problems();
  }

  public List<Grid> solvers() {
    return scope.solvers();
  }

  public List<Integer> seeds() {
    return scope.seeds();
  }

  /** The target gaps, largest first. */
  public List<Double> targets() {
    return targets;
  }

  public int maxIterations() {
    return budget.iterations();
  }

  public Optional<Duration> maxTime() {
    return budget.time();
  }

  public int repeats() {
    return budget.repeats();
  }

  private static int atLeastOne(String name, int count) {
    if (count < 1) {
      throw new InputException(name + " must be 1 or more, not " + count);
    }
    return count;
  }

  private static <T> List<T> append(List<T> list, T last) {
    return Stream.concat(list.stream(), Stream.of(last)).toList();
  }
}
