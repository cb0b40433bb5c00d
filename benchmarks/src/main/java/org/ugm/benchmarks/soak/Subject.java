package org.ugm.benchmarks.soak;

import java.util.Arrays;
import java.util.List;
import org.ugm.api.Options;
import org.ugm.api.Result;
import org.ugm.benchmarks.soak.judge.Reference;
import org.ugm.problems.Fit;

/** A drawn problem, as UGM is given it and as the judge is. */
interface Subject {
  /** A result, and all that would be saved of it, laid out as the reference takes it. */
  record Answer(Result result, double[] saved) {
    static Answer of(Fit fit, boolean intercept) {
      double[][] byScore = fit.model().weights();
      double[] intercepts = fit.model().intercepts();
      int width = byScore.length;
      int dimension = width * byScore[0].length;
      double[] saved = new double[dimension + (intercept ? width : 0)];
      Arrays.setAll(
          saved, i -> i < dimension ? byScore[i % width][i / width] : intercepts[i % width]);
      return new Answer(fit.result(), saved);
    }

    Answer(Result result) {
      this(result, result.point());
    }
  }

  int dimension();

  /** The values of auto's {@code step} that need curvature and that this problem can serve. */
  List<String> newtonSteps();

  default boolean hasSmoothness() {
    return true;
  }

  /** A start of about this size. */
  default double[] start(Dice dice, double distance) {
    return Dice.vector(dimension(), () -> distance * dice.gaussian());
  }

  Answer solve(Options options);

  Reference reference();
}
