package org.ugm.problems.fit;

import java.util.Optional;
import org.ugm.api.InputException;
import org.ugm.api.Loss;
import org.ugm.core.io.Text;
import org.ugm.core.linalg.Vectors;
import org.ugm.data.read.Numbers;
import org.ugm.problems.sums.ConfiguredLoss;

/** The refusals of labels that are numbers, which are the same wherever the rows are. */
public final class NumericLabels {
  private NumericLabels() {}

  /** Why the loss cannot take a label; empty if it can. */
  public static Optional<String> objection(ConfiguredLoss loss, double label) {
    return loss.function()
        .objectionTo(label)
        .map(
            cause ->
                "the loss "
                    + loss.plugin().name()
                    + " cannot take the label "
                    + Numbers.label(label)
                    + ": "
                    + cause);
  }

  /**
   * Refuses labels that are sound one by one, but not together.
   *
   * @param greatest the size of the greatest
   * @param allZero whether some rows have weight, and all of those the label zero
   */
  public static void requireFittable(
      String source, ConfiguredLoss loss, double greatest, boolean allZero) {
    if (allZero && loss.plugin().link() == Loss.Link.LOG) {
      throw new InputException(
          source
              + ": every label is zero, so the loss "
              + loss.plugin().name()
              + " has no minimum: the logarithm that it predicts would fall without end");
    }
    if (greatest > 0 && !Vectors.isInRange(greatest * greatest)) {
      throw new InputException(
          source
              + ": the labels are of the size "
              + Text.number(greatest, 2)
              + ", whose square a double cannot hold; rescale them");
    }
  }
}
