package org.ugm.benchmarks.soak;

import java.util.Arrays;
import java.util.List;
import org.ugm.api.InputException;
import org.ugm.api.Options;
import org.ugm.api.Result;
import org.ugm.benchmarks.soak.Response.Kind;
import org.ugm.benchmarks.soak.judge.PenalisedReference;
import org.ugm.problems.Fit;
import org.ugm.problems.FittedPath;
import org.ugm.problems.Model;
import org.ugm.problems.Trainer;

/** A linear model with any loss and any penalty, at one λ or along a path. */
final class PenalisedModel implements Subject {
  // Slopes at zero below this are the judge's rounding error, and give λ no scale.
  private static final double LEAST_PULL = 1e-20;
  private static final int ONE_HOT_LEVELS = 3;

  private final Kind kind;
  private final Response response;
  private final Regulariser regulariser;
  private final boolean plainRidge;
  private final boolean path;
  private final boolean mayLackGreatestLambda;
  private final double[] lambdas;

  PenalisedModel(Dice dice, Family family) {
    plainRidge = family == Family.HUBER || family == Family.POISSON;
    path = family == Family.PATH;
    kind = dice.note("loss", kind(dice, family));
    boolean grouped = family == Family.GROUP_LASSO || (path && dice.variant("groups", 0.15));
    boolean mixable = !plainRidge && !grouped && family != Family.ELASTIC_NET;
    boolean bounded = family == Family.BOUNDS || (mixable && dice.chance(0.2));
    boolean factored = family == Family.FACTORS || (mixable && dice.chance(0.2));
    boolean unpenalised = family == Family.BOUNDS && dice.variant("lambda=0", 0.35);
    Design design = design(dice, kind, factored || unpenalised);
    double[] factors = factored ? factors(dice, design) : Dice.vector(design.columns(), () -> 1);
    response = Response.draw(dice, kind, design);
    int width = response.sample().loss().width();
    regulariser =
        grouped
            ? new Regulariser.Groups(
                dice.note("group", dice.between(1, 3)), design.columns(), width)
            : elasticNet(
                dice, factors, width, bounded ? Interval.draw(dice, design) : Interval.ALL);
    double greatest =
        plainRidge
            ? 0
            : regulariser.greatestLambda(PenalisedReference.pullsAtZero(response.sample()));
    mayLackGreatestLambda = bounded || factored || greatest <= LEAST_PULL;
    lambdas = unpenalised ? new double[1] : lambdas(dice, greatest > LEAST_PULL ? greatest : 1);
  }

  private static Kind kind(Dice dice, Family family) {
    return switch (family) {
      case HUBER -> Kind.HUBER;
      case POISSON -> Kind.POISSON;
      default -> dice.oneOf(List.of(Kind.values()));
    };
  }

  private static Design design(Dice dice, Kind kind, boolean hasFreeWeights) {
    // With few rows an unpenalised weight may have no best value.
    boolean tall = hasFreeWeights && (dice.ordinary() || dice.chance(0.5));
    int scores = kind == Kind.SOFTMAX ? dice.between(3, 4) : kind == Kind.LOGISTIC ? 2 : 1;
    Design design =
        Design.draw(dice, scores, dice.variant("sparse", 0.35), size(dice, scores, tall));
    int last = design.columns() - 1;
    if (last > 1 && dice.hardship("collinear", 0.15)) {
      double blur = dice.note("to", dice.chance(0.3) ? 0 : dice.powerOfTen(-12, -2));
      for (double[] row : design.rows()) {
        row[last] = (row[0] - 2 * row[1]) * (1 + blur * dice.gaussian());
      }
    }
    return design;
  }

  private static Design.Size size(Dice dice, int scores, boolean tall) {
    int share = scores > 2 ? scores : 1;
    if (dice.variant("several-blocks", 0.015)) {
      return new Design.Size(dice.between(513, 1100), dice.between(2, 6));
    }
    if (tall) {
      return new Design.Size(dice.between(120, 160) * share, dice.between(1, share > 1 ? 4 : 8));
    }
    if (dice.variant("beyond-one-working-set", 0.01)) {
      return new Design.Size(dice.between(30, 80), dice.between(110, 140) / share);
    }
    if (dice.variant("wide", 0.2)) {
      return new Design.Size(dice.between(scores + 1, 16), dice.between(20, 40) / share);
    }
    return new Design.Size(dice.between(scores + 1, 40), dice.between(1, share > 1 ? 6 : 12));
  }

  /** May turn the first columns into the levels of an unpenalised category. */
  private static double[] factors(Dice dice, Design design) {
    int decades = dice.hardship("uneven-factors", 0.3) ? 6 : 0;
    double[] factors =
        Dice.vector(
            design.columns(),
            () ->
                dice.chance(0.25)
                    ? 0
                    : dice.powerOfTen(-decades, decades) * (0.5 + dice.uniform()));
    if (factors.length >= ONE_HOT_LEVELS && dice.variant("one-hot", 0.35)) {
      Arrays.fill(factors, 0, ONE_HOT_LEVELS, 0);
      for (double[] row : design.rows()) {
        Arrays.fill(row, 0, ONE_HOT_LEVELS, 0);
        row[dice.between(0, ONE_HOT_LEVELS - 1)] = 1;
      }
    }
    dice.note("free", Arrays.stream(factors).filter(factor -> factor == 0).count());
    return factors;
  }

  private Regulariser elasticNet(Dice dice, double[] factors, int width, Interval bounds) {
    double ratio =
        plainRidge
            ? 0
            : dice.hardship("nearly-lasso", 0.1)
                ? 1 - dice.powerOfTen(-12, -3)
                : dice.oneOf(List.of(1.0, 1.0, 1.0, 1.0, 0.9, 0.5, 0.05, 0.0));
    return new Regulariser.ElasticNet(
        dice.note("l1-ratio", ratio), factors, width, bounds.lower(), bounds.upper());
  }

  private double[] lambdas(Dice dice, double greatest) {
    if (plainRidge) {
      return new double[] {Design.ridge(dice)};
    }
    int decades = dice.ordinary() ? 2 : 6;
    if (path) {
      double[] grid =
          new double[dice.note("points", dice.chance(0.03) ? 100 : dice.between(2, 10))];
      double ratio = dice.note("down-to", dice.powerOfTen(-decades, -1));
      Arrays.setAll(grid, i -> greatest * StrictMath.pow(ratio, i / (grid.length - 1.0)));
      return grid;
    }
    double share = dice.chance(0.05) ? 1 : 2 * StrictMath.pow(10, -decades * dice.uniform());
    return new double[] {dice.note("lambda", dice.note("of-max", share) * greatest)};
  }

  @Override
  public int dimension() {
    return response.sample().dimension();
  }

  @Override
  public List<String> newtonSteps() {
    if (regulariser instanceof Regulariser.Groups) {
      return List.of();
    }
    return plainRidge ? List.of("newton", "newton-cg") : List.of("newton");
  }

  @Override
  public boolean hasSmoothness() {
    return kind != Kind.POISSON;
  }

  @Override
  public boolean hasPenalty() {
    return !plainRidge;
  }

  @Override
  public List<Answer> solve(Options options) {
    Trainer trainer = regulariser.configure(response.trainer()).withOptions(options);
    if (path) {
      return path(trainer).points().stream()
          .map(point -> answer(point.result(), point.model(), point.lambda()))
          .toList();
    }
    Fit fit = trainer.withLambda(lambdas[0]).fit(response.dataset());
    return List.of(answer(fit.result(), fit.model(), fit.lambda()));
  }

  /** From UGM's own λ_max, unless no penalised weight would ever leave zero. */
  private FittedPath path(Trainer trainer) {
    double ratio = lambdas[lambdas.length - 1] / lambdas[0];
    try {
      return trainer.withPathGrid(lambdas.length, ratio).path(response.dataset());
    } catch (InputException e) {
      if (!mayLackGreatestLambda || !String.valueOf(e.getMessage()).contains("no lambda_max")) {
        throw e;
      }
      return trainer.withPathLambdas(lambdas).path(response.dataset());
    }
  }

  private Answer answer(Result result, Model model, double lambda) {
    return Answer.of(
        result,
        model,
        response.sample().intercept(),
        new PenalisedReference(response.sample(), regulariser.terms(lambda)));
  }
}
