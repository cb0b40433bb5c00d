package org.ugm.problems;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ugm.api.InputException;

/** How cross-validation picks λ. */
public enum LambdaRule {
  /** The λ with the least held-out loss. */
  MINIMUM("min"),
  /** The greatest λ whose held-out loss is within one standard error of the least. */
  ONE_STANDARD_ERROR("1se");

  private final String word;

  LambdaRule(String word) {
    this.word = word;
  }

  /** The rule called "min" or "1se". */
  public static LambdaRule named(String word) {
    for (LambdaRule rule : values()) {
      if (rule.word.equals(word)) {
        return rule;
      }
    }
    throw InputException.unknown("rule", word, List.of(MINIMUM.word, ONE_STANDARD_ERROR.word));
  }

  /** What this rule picks among the {@link Fit#candidates} of a cross-validation. */
  public Fit.Candidate choose(Fit fit) {
    return choose(fit.candidates(), fit::standardError);
  }

  Fit.Candidate choose(
      List<Fit.Candidate> candidates, ToDoubleFunction<Fit.Candidate> standardError) {
    if (candidates.isEmpty()) {
      throw new InputException("there are no candidates to choose from without cross-validation");
    }
    Fit.Candidate best =
        Collections.min(candidates, Comparator.comparingDouble(Fit.Candidate::loss));
    return this == MINIMUM
        ? best
        : candidates.stream()
            .filter(other -> other.loss() <= best.loss() + standardError.applyAsDouble(best))
            .max(Comparator.comparingDouble(Fit.Candidate::lambda))
            .orElse(best);
  }

  /** The name on the command line and in the provenance. */
  @Override
  public String toString() {
    return word;
  }
}
