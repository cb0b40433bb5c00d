package org.ugm.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ugm.api.InputException;
import org.ugm.core.Plugins;
import org.ugm.problems.Trainer;
import picocli.CommandLine.Option;

/** What λ multiplies, and the bounds on the weights. */
final class PenaltyFlags {
  @Option(
      names = "--l1-ratio",
      paramLabel = "A",
      description = "Penalise A|W|_1 + (1 - A)/2 |W|^2: 1 is the lasso (default: 0, ridge).")
  private @Nullable Double l1Ratio;

  @Option(
      names = "--lower",
      paramLabel = "X",
      description = "No weight is less, in the file's units; 0 keeps them non-negative.")
  private @Nullable Double lower;

  @Option(names = "--upper", paramLabel = "X", description = "No weight is greater.")
  private @Nullable Double upper;

  @Option(
      names = "--penalty-factor",
      paramLabel = "COLUMN=X",
      description = "Multiply the penalty of this column or LIBSVM index; 0 leaves it unpenalised.")
  private List<String> factors = new ArrayList<>();

  @Option(
      names = "--penalty",
      paramLabel = "NAME",
      description = "A penalty in place of the elastic net. See 'ugm list'.")
  private @Nullable String name;

  @Option(
      names = {"-R", "--penalty-parameter"},
      paramLabel = "key=value",
      description = "A parameter of that penalty.")
  private Map<String, String> parameters = new LinkedHashMap<>();

  boolean isRidge() {
    return (l1Ratio == null || l1Ratio == 0)
        && name == null
        && lower == null
        && upper == null
        && factors.isEmpty();
  }

  Trainer applyTo(Trainer plain, Plugins plugins) {
    if (name == null && !parameters.isEmpty()) {
      throw new InputException("-R sets a parameter of a penalty, so it needs --penalty");
    }
    if (name != null && l1Ratio != null) {
      throw new InputException("give --l1-ratio or --penalty, not both");
    }
    Trainer trainer = plain.withPenaltyFactors(parsedFactors());
    trainer = l1Ratio == null ? trainer : trainer.withL1Ratio(l1Ratio);
    trainer = name == null ? trainer : trainer.withPenalty(plugins.penalty(name), parameters);
    trainer = lower == null ? trainer : trainer.withLowerBound(lower);
    return upper == null ? trainer : trainer.withUpperBound(upper);
  }

  private Map<String, Double> parsedFactors() {
    Map<String, Double> parsed = new LinkedHashMap<>();
    for (String pair : factors) {
      // The last, as a column's name may hold one too.
      int sign = pair.lastIndexOf('=');
      String number = pair.substring(sign + 1).strip();
      if (sign < 1 || !number.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")) {
        throw new InputException(
            "--penalty-factor must be a column and a number, as in age=0.5, not '" + pair + "'");
      }
      String column = pair.substring(0, sign).strip();
      if (parsed.put(column, Double.valueOf(number)) != null) {
        throw new InputException("--penalty-factor names the column '" + column + "' twice");
      }
    }
    return parsed;
  }
}
