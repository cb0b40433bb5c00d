package org.ugm.core.engine;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.ugm.api.Guarantee;
import org.ugm.api.Options;
import org.ugm.api.Progress;
import org.ugm.api.Schedule;
import org.ugm.api.Status;
import org.ugm.api.Work;
import org.ugm.core.io.Text;

/** Decides at each iterate whether the run is over. It is also the listener's view of the run. */
final class Judge implements Progress {
  private static final int DEFAULT_MAX_ITERATIONS = 1_000_000;

  private final Iteration step;
  private final Schedule schedule;
  private final Constants constants;
  private final Options options;
  private final Clock clock;
  private final Audit audit;
  private final BestIterate best;
  private double gapBound = Double.POSITIVE_INFINITY;
  private double firstGradientNorm;

  Judge(Iteration step, Schedule schedule, Constants constants, Options options, Clock clock) {
    this.step = step;
    this.schedule = schedule;
    this.constants = constants;
    this.options = options;
    this.clock = clock;
    audit = new Audit(step, constants);
    best = new BestIterate(step.x());
  }

  /** The end of the run, or null if it goes on. */
  @Nullable Verdict assess() {
    if (step.index() == 0) {
      firstGradientNorm = gradientNorm();
    }
    Fault fault = audit.inspect(value() - certify());
    gapBound = certify();
    best.update(step, gapBound, audit.moved());
    boolean proceed = consultListener();
    if (fault != null) {
      return best.verdict(fault, remark());
    }
    Verdict verdict = success();
    // Objectives that offer curvature have their own oracle, and are left to 'ugm verify'.
    if (verdict != null && verdict.status() == Status.CONVERGED && step.curvature().isEmpty()) {
      Fault hidden = audit.doubleCheck();
      return hidden == null ? verdict : best.verdict(hidden, remark());
    }
    if (verdict == null && isStalled()) {
      Fault cause = audit.explainStall();
      return best.verdict(
          cause != null
              ? cause
              : new Fault(
                  Status.STALLED,
                  "rounding error allows no more progress, so the tolerance cannot be met"),
          remark());
    }
    return verdict != null ? verdict : limit(proceed);
  }

  private double certify() {
    if (constants.knownMu().isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    double norm = gradientNorm() + audit.gradientRounding();
    double fromGradient = norm * norm / (2 * constants.mu()) * (1 + 1e-14);
    double fromSchedule = value() - schedule.lowerBound();
    // A negative difference is no bound: either rounding or a wrong μ made it.
    return fromSchedule > 0 ? Math.min(fromGradient, fromSchedule) : fromGradient;
  }

  private @Nullable Verdict success() {
    double tolerance = options.tolerance();
    if (options.target().isPresent() && value() <= options.target().getAsDouble()) {
      return here(
          Status.TARGET_REACHED, "the value reached the target " + options.target().getAsDouble());
    }
    if (tolerance > 0 && gapBound <= tolerance) {
      return here(
          Status.CONVERGED,
          "the certified gap "
              + Text.number(gapBound, 3)
              + " is within the tolerance "
              + Text.number(tolerance, 3));
    }
    if (gradientNorm() <= gradientGoal()) {
      return here(Status.CONVERGED, "the gradient norm fell to " + Text.number(gradientNorm(), 3));
    }
    return null;
  }

  private double gradientGoal() {
    if (options.gradientTolerance().isPresent()) {
      return options.gradientTolerance().getAsDouble();
    }
    if (options.tolerance() > 0 && constants.knownMu().isEmpty()) {
      return Math.max(1e-8 * Math.min(1, firstGradientNorm), 64 * audit.gradientRounding());
    }
    return hasGoal() ? -1 : 0;
  }

  private boolean hasGoal() {
    return options.tolerance() > 0
        || options.target().isPresent()
        || options.gradientTolerance().isPresent();
  }

  private boolean isStalled() {
    // A caller who asks for so many iterations and nothing else gets them all.
    boolean fixedLength = !hasGoal() && options.maxIterations().isPresent();
    return gradientNorm() == 0 || (!fixedLength && best.isStalled(step, audit.valueNoise()));
  }

  private @Nullable Verdict limit(boolean proceed) {
    if (!proceed) {
      return here(Status.STOPPED, "the listener stopped the run");
    }
    if (Thread.currentThread().isInterrupted()) {
      return here(Status.INTERRUPTED, "the run was interrupted");
    }
    if (step.index() >= options.maxIterations().orElse(DEFAULT_MAX_ITERATIONS)) {
      return here(
          Status.MAX_ITERATIONS,
          "the limit of " + Text.count(step.index(), "iteration") + " was reached");
    }
    Duration time = options.maxTime().orElse(null);
    if (time != null && Duration.ofNanos((long) (seconds() * 1e9)).compareTo(time) >= 0) {
      return here(Status.MAX_TIME, "the time ran out");
    }
    return null;
  }

  private boolean consultListener() {
    if (options.listener().isEmpty()) {
      return true;
    }
    clock.pause();
    boolean proceed = options.listener().get().proceed(this);
    clock.resume();
    return proceed;
  }

  private Verdict here(Status status, String message) {
    return new Verdict(
        status, message + remark(), step.x().clone(), value(), gradientNorm(), gapBound());
  }

  private String remark() {
    if (constants.knownMu().isPresent()) {
      return "";
    }
    return "; there is no certificate, because mu is "
        + (constants.isMuEstimated() ? "only estimated" : "not known");
  }

  @Override
  public int iteration() {
    return step.index();
  }

  @Override
  public double value() {
    return step.value();
  }

  @Override
  public double gradientNorm() {
    return step.current().gradientNorm();
  }

  @Override
  public OptionalDouble gapBound() {
    return Double.isFinite(gapBound) ? OptionalDouble.of(gapBound) : OptionalDouble.empty();
  }

  @Override
  public double lowerBound() {
    return schedule.lowerBound();
  }

  @Override
  public double seconds() {
    return clock.solveSeconds();
  }

  @Override
  public Work work() {
    return step.oracle().work();
  }

  @Override
  public double[] x() {
    return step.x();
  }

  @Override
  public double[] z() {
    return step.z();
  }

  @Override
  public Optional<Guarantee> guarantee() {
    return schedule.guarantee();
  }
}
