package org.ugm.benchmarks.soak;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ugm.benchmarks.soak.judge.Term;
import org.ugm.problems.Trainer;

/** A linear model's penalty but for λ, as UGM is given it and as the judge is. */
sealed interface Regulariser {
  Trainer configure(Trainer trainer);

  List<Term> terms(double lambda);

  /** λ_max, if there were no bounds and no unpenalised weights, from the slopes at zero. */
  double greatestLambda(double[] pulls);

  /** With a factor for each feature, which has {@code width} weights. */
  record ElasticNet(double l1Ratio, double[] factors, int width, double lower, double upper)
      implements Regulariser {
    @Override
    public Trainer configure(Trainer trainer) {
      Trainer bounded = trainer.withL1Ratio(l1Ratio).withBounds(lower, upper);
      return Arrays.stream(factors).allMatch(factor -> factor == 1)
          ? bounded
          : bounded.withPenaltyFactors(factors);
    }

    @Override
    public List<Term> terms(double lambda) {
      return IntStream.range(0, factors.length * width)
          .mapToObj(i -> Term.elasticNet(i, lambda, factors[i / width], l1Ratio, lower, upper))
          .toList();
    }

    @Override
    public double greatestLambda(double[] pulls) {
      return IntStream.range(0, pulls.length)
          .filter(i -> factors[i / width] > 0)
          .mapToDouble(i -> pulls[i] / factors[i / width] / (l1Ratio > 0 ? l1Ratio : 1))
          .max()
          .orElse(0);
    }
  }

  /** The {@link GroupLasso}. */
  record Groups(int featuresInGroup, int features, int width) implements Regulariser {
    @Override
    public Trainer configure(Trainer trainer) {
      return trainer.withPenalty(new GroupLasso(featuresInGroup), Map.of());
    }

    @Override
    public List<Term> terms(double lambda) {
      return IntStream.iterate(0, j -> j < features, j -> j + featuresInGroup)
          .mapToObj(
              j -> Term.group(j * width, Math.min(featuresInGroup, features - j) * width, lambda))
          .toList();
    }

    @Override
    public double greatestLambda(double[] pulls) {
      return new GroupLasso.Norms(featuresInGroup * width).greatestNorm(pulls);
    }
  }
}
