package org.ugm.experiments.proof;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ugm.api.Curvature;
import org.ugm.api.InputException;
import org.ugm.api.Line;
import org.ugm.api.Setup;
import org.ugm.api.Step;
import org.ugm.api.Trial;

/** An iteration that shows a schedule its index and its constants, and refuses all else. */
final class BlindStep implements Step {
  private final String solver;
  private final Setup setup;
  private int index = -1;
  private double length = Double.NaN;
  private boolean restarted;
  private boolean averaged;
  private @Nullable InputException refusal;

  BlindStep(String solver, Setup setup) {
    this.solver = solver;
    this.setup = setup;
  }

  /**
   * Begins the next iteration. As in a run, it is the same object, which a schedule may have kept.
   */
  void advance() {
    index++;
    length = Double.NaN;
    restarted = false;
    averaged = false;
  }

  /** Marks the moment at which z moves. Returns whether it was restarted first. */
  boolean endAverage() {
    averaged = true;
    return restarted;
  }

  /** The cautious step's length. A refusal that the schedule has caught is thrown again here. */
  double length() {
    if (refusal != null) {
      throw refusal;
    }
    return length;
  }

  private InputException looksAt(String what) {
    return refuse("looks at the function (" + what + ", in iteration " + index + ")");
  }

  private InputException refuse(String reason) {
    refusal = unprovable(solver, reason);
    return refusal;
  }

  static InputException unprovable(String solver, String reason) {
    return new InputException(
        solver
            + " "
            + reason
            + ", so it cannot be proved and can only be verified: 'ugm verify --solver "
            + solver
            + "'");
  }

  @Override
  public int index() {
    return index;
  }

  @Override
  public Setup setup() {
    return setup;
  }

  @Override
  public Line descent() {
    return new Descent();
  }

  @Override
  public void restart() {
    if (averaged) {
      throw refuse("restarts after z has moved");
    }
    restarted = true;
  }

  @Override
  public double value() {
    throw looksAt("its value");
  }

  @Override
  public double gradientNormSquared() {
    throw looksAt("its gradient");
  }

  @Override
  public double distanceSquared() {
    throw looksAt("the distance B");
  }

  @Override
  public double slope() {
    throw looksAt("the slope C");
  }

  @Override
  public double[] x() {
    throw looksAt("the point x");
  }

  @Override
  public double[] gradient() {
    throw looksAt("its gradient");
  }

  @Override
  public double[] y() {
    throw looksAt("the point y");
  }

  @Override
  public double[] z() {
    throw looksAt("the point z");
  }

  @Override
  public Line along(double[] direction) {
    throw looksAt("a direction of its own");
  }

  @Override
  public Line towards(double[] point) {
    throw looksAt("a point of its own");
  }

  @Override
  public Line mix() {
    throw looksAt("the line from y to z");
  }

  @Override
  public Optional<Curvature> curvature() {
    throw looksAt("its curvature");
  }

  private final class Descent implements Line {
    @Override
    public void moveTo(double t) {
      length = t;
    }

    @Override
    public Trial at(double t) {
      throw looksAt("a line search");
    }

    @Override
    public Trial evaluate(double t) {
      throw looksAt("a line search");
    }

    @Override
    public double[] gradient(double t) {
      throw looksAt("its gradient");
    }

    @Override
    public double[] point() {
      throw looksAt("the point y");
    }
  }
}
