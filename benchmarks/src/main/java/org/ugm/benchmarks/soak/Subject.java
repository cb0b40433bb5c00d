package org.ugm.benchmarks.soak;

import java.util.Arrays;
import java.util.List;
import org.ugm.api.Options;
import org.ugm.api.Result;
import org.ugm.benchmarks.soak.judge.Reference;
import org.ugm.problems.Model;

/** A drawn problem, as UGM is given it and as the judge is. */
interface Subject {
  /**
   * A result, and the objective that it speaks of.
   *
   * @param saved all that would be saved of it, laid out as the reference takes it
   * @param strayed whether the solver broke a promise to call the function only within its bounds
   */
  record Answer(Result result, double[] saved, Reference reference, boolean strayed) {
    static Answer of(Result result, Model model, boolean intercept, Reference reference) {
      double[][] byScore = model.weights();
      double[] intercepts = model.intercepts();
      int width = byScore.length;
      int dimension = width * byScore[0].length;
      double[] saved = new double[dimension + (intercept ? width : 0)];
      Arrays.setAll(
          saved, i -> i < dimension ? byScore[i % width][i / width] : intercepts[i % width]);
      return new Answer(result, saved, reference, false);
    }

    Answer(Result result, Reference reference) {
      this(result, result.point(), reference, false);
    }
  }

  int dimension();

  /** The values of auto's {@code step} that need curvature and that this problem can serve. */
  List<String> newtonSteps();

  default boolean hasSmoothness() {
    return true;
  }

  default boolean hasPenalty() {
    return false;
  }

  /** A start of about this size. */
  default double[] start(Dice dice, double distance) {
    return Dice.vector(dimension(), () -> distance * dice.gaussian());
  }

  /** One answer, or one for each λ of a path. */
  List<Answer> solve(Options options);
}
