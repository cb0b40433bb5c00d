package org.ugm.benchmarks.soak;

import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.commons.numbers.core.DD;
import org.ugm.api.FunctionObjective;
import org.ugm.api.Objective;
import org.ugm.api.Options;
import org.ugm.api.Result;
import org.ugm.benchmarks.soak.judge.Bowl;
import org.ugm.benchmarks.soak.judge.TiltedBowl;
import org.ugm.core.Ugm;

/** A plain function with bounds, an L1 weight or both, and a planted minimiser. */
final class PenalisedFunction implements Subject {
  private static final Set<String> STAY_WITHIN_BOUNDS = Set.of("auto", "gd");

  private final PlainFunction smooth;
  private final TiltedBowl planted;
  private final boolean bounded;

  PenalisedFunction(Dice dice) {
    Bowl bowl = PlainFunction.draw(dice);
    int size = bowl.centre().length;
    bounded = dice.variant("bounded", 0.7);
    double force =
        bowl.mu() * (dice.hardship("odd-force", 0.4) ? dice.note("by", dice.powerOfTen(-8, 8)) : 1);
    double l1 = dice.note("l1", !bounded || dice.chance(0.4) ? force * (0.1 + dice.uniform()) : 0);
    planted = new TiltedBowl(bowl, new double[size], l1, new double[size], new double[size]);
    for (int i = 0; i < size; i++) {
      plant(dice, i, force);
    }
    smooth = new PlainFunction(bowl);
  }

  /** Puts a coordinate of the minimiser at zero, at a bound or neither, with a tilt to hold it. */
  private void plant(Dice dice, int i, double force) {
    double[] centre = planted.bowl().centre();
    boolean atZero = dice.chance(0.35);
    boolean atLower = bounded && dice.chance(0.3);
    boolean atUpper = bounded && dice.chance(0.2);
    if (atZero) {
      centre[i] = 0;
    }
    if (atZero || atLower || atUpper) {
      planted.bowl().nudge()[i] = 0;
    }
    planted.lower()[i] = centre[i] - (atLower ? 0 : room(dice));
    planted.upper()[i] = centre[i] + (atUpper ? 0 : room(dice));
    // A tilt on the edge of the subgradients leaves the minimiser only just held.
    boolean degenerate = dice.chance(0.2);
    double side = atZero ? (degenerate ? 1 : 2 * dice.uniform() - 1) : Math.signum(centre[i]);
    double push = degenerate ? 0 : force * dice.uniform();
    planted.tilt()[i] = planted.l1() * side + (atLower ? -push : atUpper ? push : 0);
  }

  /** Far more than the nudge of any centre. */
  private double room(Dice dice) {
    return bounded && dice.chance(0.6) ? 0.01 + 3 * dice.uniform() : Double.POSITIVE_INFINITY;
  }

  @Override
  public int dimension() {
    return smooth.dimension();
  }

  @Override
  public List<String> newtonSteps() {
    return List.of();
  }

  @Override
  public boolean hasSmoothness() {
    return smooth.hasSmoothness();
  }

  @Override
  public boolean hasPenalty() {
    return true;
  }

  @Override
  public double[] start(Dice dice, double distance) {
    return smooth.start(dice, distance);
  }

  @Override
  public List<Answer> solve(Options options) {
    AtomicBoolean outside = new AtomicBoolean();
    FunctionObjective objective =
        smooth.withConstants(
            Objective.of(
                dimension(),
                (x, gradient) -> {
                  outside.compareAndSet(false, !planted.contains(x));
                  return evaluate(x, gradient);
                }));
    objective = bounded ? objective.withBounds(planted.lower(), planted.upper()) : objective;
    objective = planted.l1() > 0 ? objective.withL1(planted.l1()) : objective;
    Result result = Ugm.minimize(objective, options);
    boolean strayed = outside.get() && STAY_WITHIN_BOUNDS.contains(options.solver());
    return List.of(new Answer(result, result.point(), planted, strayed));
  }

  private double evaluate(double[] x, double[] gradient) {
    DD value = DD.of(smooth.evaluate(x, gradient));
    for (int i = 0; i < x.length; i++) {
      gradient[i] -= planted.tilt()[i];
      value =
          value.subtract(
              DD.ofDifference(x[i], planted.bowl().centre()[i]).multiply(planted.tilt()[i]));
    }
    return value.doubleValue();
  }
}
