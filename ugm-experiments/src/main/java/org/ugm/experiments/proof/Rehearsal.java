package org.ugm.experiments.proof;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ugm.api.Arguments;
import org.ugm.api.Guarantee;
import org.ugm.api.InputException;
import org.ugm.api.Schedule;
import org.ugm.api.Setup;
import org.ugm.api.Solver;
import org.ugm.core.io.Text;

/** Runs a solver's schedule without a function, to learn what it would choose on any. */
public final class Rehearsal {
  // Nearer to 1, the functions differ by little more than rounding; and beyond, so do rates from 1.
  private static final double LEAST_KAPPA = 1 + 1e-6;
  private static final double GREATEST_KAPPA = 1e12;
  // As many as a run takes unless it is told otherwise.
  private static final int LONGEST_RUN = 1_000_000;

  private record Constants(Arguments arguments, double smoothness) implements Setup {
    @Override
    public double mu() {
      return 1;
    }

    @Override
    public OptionalDouble knownMu() {
      return OptionalDouble.of(1);
    }
  }

  private final Solver solver;
  private final Constants constants;

  public Rehearsal(Solver solver, Map<String, ?> parameters, double kappa) {
    requireKappa(kappa);
    this.solver = solver;
    constants = new Constants(Arguments.of(solver, parameters), kappa);
    solver.check(constants.arguments());
  }

  public static void requireKappa(double kappa) {
    if (!(kappa >= LEAST_KAPPA && kappa <= GREATEST_KAPPA)) {
      throw new InputException(
          "kappa must be a number from 1.000001 to 1e12, not "
              + kappa
              + (kappa == 1 ? "; at 1, one gradient step is exact" : ""));
    }
  }

  /** What the solver promises. */
  public Optional<Guarantee> guarantee() {
    return asking(() -> solver.schedule(constants).guarantee());
  }

  /**
   * The choices of the first iterations.
   *
   * @throws InputException if they depend on the function, or differ from run to run
   */
  public List<Choice> choices(int count) {
    List<Choice> choices = run().limit(count).toList();
    if (!choices.equals(run().limit(count).toList())) {
      throw new InputException(
          solver.name()
              + " chooses differently from run to run, so it can only be verified: 'ugm verify"
              + " --solver "
              + solver.name()
              + "'");
    }
    return choices;
  }

  /**
   * The one choice that the schedule makes throughout the longest run.
   *
   * @throws InputException if it makes several
   */
  public Choice constantChoice() {
    Choice first = choices(1).get(0);
    if (!run().limit(LONGEST_RUN).allMatch(first::equals)) {
      throw new InputException(
          solver.name()
              + " changes its q, theta or step with k, so no one Lyapunov function proves its rate;"
              + " --steps N gives its exact worst case after N steps");
    }
    return first;
  }

  private Stream<Choice> run() {
    Schedule schedule = asking(() -> solver.schedule(constants));
    return IntStream.iterate(0, k -> k + 1).mapToObj(k -> asking(() -> choose(schedule, k)));
  }

  private Choice choose(Schedule schedule, int index) {
    BlindStep step = new BlindStep(solver.name(), constants, index);
    schedule.cautiousStep(step);
    double q = schedule.q(step);
    double mu = q == 1 ? 1 : schedule.mu(step);
    boolean restarts = step.endAverage();
    double theta = schedule.theta(step);
    Choice choice = new Choice(step.length(), mu, q, theta, restarts);
    if (!choice.isSound()) {
      throw new InputException(
          solver.name()
              + " makes a choice that no run could follow, at iteration "
              + index
              + ": "
              + choice);
    }
    return choice;
  }

  private <T> T asking(Supplier<T> call) {
    try {
      return call.get();
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new InputException("the solver " + solver.name() + " threw " + Text.thrown(e), e);
    }
  }
}
