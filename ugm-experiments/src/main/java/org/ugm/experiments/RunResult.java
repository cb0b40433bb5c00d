package org.ugm.experiments;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.ugm.api.InputException;
import org.ugm.api.Study;
import org.ugm.experiments.run.Results;
import org.ugm.experiments.run.Run;

/** One solver on one problem with one seed. Immutable. */
public final class RunResult {
  /** An iterate, and the work spent to get there. A count is absent if a kept run lacks it. */
  public static final class Iterate {
    private final Run.Iterate stored;

    private Iterate(Run.Iterate stored) {
      this.stored = stored;
    }

    public int iteration() {
      return stored.iteration();
    }

    public double value() {
      return stored.value();
    }

    /** The gap f − f*. */
    public double gap() {
      return stored.gap();
    }

    /** The solver's time, as the median of the repeats. */
    public double seconds() {
      return stored.seconds();
    }

    public long gradients() {
      return stored.gradients();
    }

    public OptionalLong lineSearchTrials() {
      return optional(stored.lineSearchTrials());
    }

    public OptionalLong hessianProducts() {
      return optional(stored.hessianProducts());
    }

    public OptionalLong hessians() {
      return optional(stored.hessians());
    }

    /** All that was spent, priced in gradients. */
    public OptionalDouble work() {
      return optional(stored.totalWork());
    }

    /** The quantity in the solver's guarantee; absent without one, and at the last iterate. */
    public OptionalDouble lyapunov() {
      return optional(Objects.requireNonNullElse(stored.lyapunov(), Double.NaN));
    }

    /** The guarantee's bound on {@link #lyapunov}. */
    public OptionalDouble bound() {
      return optional(stored.bound());
    }

    private static OptionalDouble optional(double value) {
      return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    private static OptionalLong optional(@Nullable Long count) {
      return count == null ? OptionalLong.empty() : OptionalLong.of(count);
    }
  }

  private final Study study;
  private final Results.Entry entry;

  RunResult(Study study, Results.Entry entry) {
    this.study = study;
    this.entry = entry;
  }

  public Study study() {
    return study;
  }

  /** The problem's name. */
  public String problem() {
    return entry.draw().name();
  }

  /** The parameters that were set on the problem, its seed among them. */
  public Map<String, String> problemParameters() {
    return Map.copyOf(entry.draw().parameters());
  }

  /** The solver's name. */
  public String solver() {
    return entry.solver().name();
  }

  /** The parameters that were set on the solver. */
  public Map<String, String> solverParameters() {
    return Map.copyOf(entry.solver().parameters());
  }

  /** Whether an error ended it. A run that only missed its targets has not failed. */
  public boolean failed() {
    return entry.run().failed();
  }

  /** Why it stopped or failed, in words. */
  public String message() {
    return entry.run().message();
  }

  /**
   * The first iterate whose gap is at most the target, if the run got there.
   *
   * @throws InputException if the target is not one of the study's
   */
  public Optional<Iterate> firstWithin(double target) {
    if (!study.targets().contains(target)) {
      throw new InputException(target + " is none of the study's targets, " + study.targets());
    }
    return Optional.ofNullable(entry.run().costs().get(target)).map(Iterate::new);
  }

  /** A sample of the iterates, from the first to the last; empty if the run failed. */
  public List<Iterate> curve() {
    return entry.run().curve().stream().map(Iterate::new).toList();
  }

  /** What a reader must know to judge its cost. */
  public List<String> notes() {
    return List.copyOf(entry.run().notes());
  }

  @Override
  public String toString() {
    return entry.solver().label()
        + (failed() ? " failed on " : " on ")
        + entry.draw().label()
        + ": "
        + message();
  }
}
