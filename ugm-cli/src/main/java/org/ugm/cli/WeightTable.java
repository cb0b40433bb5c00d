package org.ugm.cli;

import java.util.ArrayList;
import java.util.List;
import org.ugm.core.io.Text;
import org.ugm.problems.Model;
import org.ugm.problems.ModelSummary;

/** Prints a model's largest weights, with what they mean and what their order rests on. */
final class WeightTable {
  private static final int DIGITS = 5;

  private WeightTable() {}

  static void print(Model model, ModelSummary summary, int top, Console console) {
    int nonZeros = model.nonZeros();
    List<ModelSummary.Weight> weights = summary.largestWeights(Math.min(top, nonZeros));
    long all = (long) model.features() * model.intercepts().length;
    if (weights.isEmpty()) {
      if (nonZeros == 0) {
        console.field("weights", "all are zero");
      }
      return;
    }
    console.field(
        "weights",
        (weights.size() < nonZeros ? "the largest " + weights.size() + " of " : "")
            + (nonZeros < all ? "the " + nonZeros + " not zero among " : "")
            + (weights.size() < all ? all + ", " : "")
            + "in the file's units, on "
            + score(model));
    console.field(
        "",
        summary.isStandardized()
            ? "ordered by standardized size: the effect of one deviation, or of having a level"
            : "ordered by their own size, which depends on each feature's unit: the model holds no"
                + " deviations");
    console.table(cells(weights));
  }

  /** A head, and a row for each of one or more weights. */
  static List<List<String>> cells(List<ModelSummary.Weight> weights) {
    List<List<String>> rows = new ArrayList<>(List.of(header(weights.get(0))));
    weights.forEach(weight -> rows.add(row(weight)));
    return rows;
  }

  static String score(Model model) {
    if (model.isRegression()) {
      return model.kind().equals("linear") ? "the prediction" : "the logarithm of the prediction";
    }
    if (model.intercepts().length > 1) {
      return "each class's score";
    }
    return (model.hasProbabilities() ? "the log odds of '" : "the score for '")
        + model.labels().get(1)
        + "'";
  }

  private static List<String> header(ModelSummary.Weight any) {
    List<String> cells = new ArrayList<>(List.of("  feature"));
    any.label().ifPresent(label -> cells.add("class"));
    cells.add("weight");
    any.standardized().ifPresent(size -> cells.add("standardized"));
    any.oddsRatio().ifPresent(ratio -> cells.add("odds ratio"));
    return cells;
  }

  private static List<String> row(ModelSummary.Weight weight) {
    List<String> cells = new ArrayList<>(List.of("  " + weight.feature().replaceAll("\\R", " ")));
    weight.label().ifPresent(cells::add);
    cells.add(Text.number(weight.weight(), DIGITS));
    weight.standardized().ifPresent(size -> cells.add(Text.number(size, DIGITS)));
    weight.oddsRatio().ifPresent(ratio -> cells.add(Text.number(ratio, DIGITS)));
    return cells;
  }
}
