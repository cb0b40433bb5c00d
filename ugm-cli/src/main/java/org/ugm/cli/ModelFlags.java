package org.ugm.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ugm.api.InputException;
import org.ugm.api.Loss;
import org.ugm.core.Plugins;
import org.ugm.problems.Dataset;
import org.ugm.problems.LambdaRule;
import org.ugm.problems.Trainer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Which model is trained. */
final class ModelFlags {
  @Option(
      names = "--loss",
      paramLabel = "NAME",
      description =
          "The loss (default: logistic for two classes, softmax for more). See 'ugm list'.")
  private @Nullable String loss;

  @Option(names = "-P", paramLabel = "key=value", description = "A parameter of the loss.")
  private Map<String, String> lossParameters = new LinkedHashMap<>();

  @Option(
      names = "--lambda",
      paramLabel = "X",
      description =
          "Minimise mean loss + X * penalty, by default (X/2)|W|^2; 0 leaves only bounds, if"
              + " any.")
  private @Nullable Double lambda;

  @Option(names = "-C", paramLabel = "X", description = "Set lambda to 1/(X * rows) (default: 1).")
  private @Nullable Double inverseStrength;

  @Option(names = "--cv", paramLabel = "FOLDS", description = "Choose lambda by cross-validation.")
  private @Nullable Integer folds;

  @Option(
      names = "--rule",
      paramLabel = "min|1se",
      description =
          "With --cv, take the lambda of least held-out loss (default), or the greatest within one"
              + " standard error of it.")
  private @Nullable String rule;

  @Mixin private PenaltyFlags penalty;

  @Option(names = "--seed", paramLabel = "N", description = "Draws the folds (default: 1).")
  private long seed = 1;

  @Option(names = "--no-intercept", description = "Fit no intercept.")
  private boolean noIntercept;

  @Option(
      names = "--standardize",
      negatable = true,
      description = "Give features unit deviation (default: numeric CSV columns alone).")
  private @Nullable Boolean standardize;

  @Option(
      names = {"--class-weight", "--class-weights"},
      paramLabel = "WEIGHTS",
      description = "'balanced', or as in yes=3,no=1.")
  private @Nullable String classWeights;

  boolean crossValidates() {
    return folds != null;
  }

  boolean isRidgeWithOneScore(Dataset data, Plugins plugins) {
    return penalty.isRidge()
        && (loss == null
            ? data.labels().size() == 2
            : plugins.loss(loss).target() != Loss.Target.CLASSES);
  }

  Trainer trainer(Plugins plugins) {
    if (loss == null && !lossParameters.isEmpty()) {
      throw new InputException(
          "-P sets a parameter of the loss, so it needs --loss; -S sets one of the solver");
    }
    if (Stream.of(lambda, inverseStrength, folds).filter(Objects::nonNull).count() > 1) {
      throw new InputException("give only one of --lambda, -C and --cv");
    }
    if (rule != null && folds == null) {
      throw new InputException("--rule picks lambda by cross-validation, so it needs --cv");
    }
    Trainer trainer = penalty.applyTo(Trainer.defaults().withIntercept(!noIntercept), plugins);
    trainer = rule == null ? trainer : trainer.withRule(LambdaRule.named(rule));
    trainer = loss == null ? trainer : trainer.withLoss(plugins.loss(loss), lossParameters);
    trainer = lambda == null ? trainer : trainer.withLambda(lambda);
    trainer = inverseStrength == null ? trainer : trainer.withC(inverseStrength);
    trainer = folds == null ? trainer : trainer.withCrossValidation(folds, seed);
    trainer = standardize == null ? trainer : trainer.withStandardize(standardize);
    if (classWeights == null) {
      return trainer;
    }
    return classWeights.equals("balanced")
        ? trainer.withBalancedClasses()
        : trainer.withClassWeights(parse(classWeights));
  }

  private static Map<String, Double> parse(String text) {
    Map<String, Double> weights = new LinkedHashMap<>();
    for (String pair : text.split(",", -1)) {
      Matcher parts = Pattern.compile("(.+)[=:]\\s*(\\d*\\.?\\d+([eE]-?\\d+)?)\\s*").matcher(pair);
      if (!parts.matches()) {
        throw new InputException(
            "--class-weight must be 'balanced' or pairs such as yes=3,no=1, not '" + pair + "'");
      }
      weights.put(parts.group(1).strip(), Double.valueOf(parts.group(2)));
    }
    return weights;
  }
}
