package org.ugm.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ugm.core.io.Text;
import org.ugm.experiments.report.Axis;
import org.ugm.experiments.report.Chart;
import org.ugm.experiments.report.Chart.Spot;
import org.ugm.experiments.report.Page;
import org.ugm.problems.Fit;
import org.ugm.problems.FittedPath;
import org.ugm.problems.LambdaRule;
import org.ugm.problems.ModelSummary;

/** A report's sections against λ: the weights, and the held-out loss. */
final class PathCharts {
  // One for each colour.
  private static final int NAMED = 7;
  // More lines are a grey band, and only add bytes.
  private static final int DRAWN = 120;
  private static final int COUNTS_SHOWN = 9;
  private static final String X_TITLE = "λ (the penalty weakens to the right)";

  private final Fit fit;
  private final FittedPath path;
  private final List<FittedPath.Point> points;
  private final Axis lambdas;

  PathCharts(Fit fit, FittedPath path) {
    this.fit = fit;
    this.path = path;
    points = path.points();
    double least = points.get(points.size() - 1).lambda();
    lambdas =
        Axis.falling(
            Math.max(points.get(0).lambda(), fit.lambda()),
            fit.lambda() > 0 ? Math.min(least, fit.lambda()) : least);
  }

  void addPath(Page page) {
    page.element("h2", "", "Path");
    if (!path.isSuccess()) {
      page.element("p", "alert", "Not all of the path was reached and converged: see the notes.");
    }
    List<FittedPath.Term> terms = path.terms();
    List<Integer> drawn = leading(terms.size());
    List<List<Spot>> curves = drawn.stream().<List<Spot>>map(term -> new ArrayList<>()).toList();
    for (FittedPath.Point point : points) {
      double[] weights = point.encodedWeights();
      for (int c = 0; c < drawn.size(); c++) {
        curves.get(c).add(new Spot(point.lambda(), weights[drawn.get(c)]));
      }
    }
    Chart chart =
        new Chart(
            Chart.Size.FULL,
            X_TITLE,
            lambdas,
            ModelSummary.of(fit.model()).isStandardized() ? "standardized weight" : "weight",
            Axis.spanning(
                DoubleStream.concat(
                    DoubleStream.of(0),
                    curves.stream().flatMap(List::stream).mapToDouble(Spot::y))));
    curves.stream().skip(NAMED).forEach(chart::faintLine);
    for (int c = Math.min(NAMED, drawn.size()) - 1; c >= 0; c--) {
      FittedPath.Term term = terms.get(drawn.get(c));
      chart.line(
          curves.get(c), c, term.feature() + term.label().map(of -> ", class " + of).orElse(""));
    }
    if (fit.lambda() > 0) {
      chart.mark(fit.lambda(), "this model: λ = " + Text.number(fit.lambda(), 3), true);
    }
    addCounts(chart);
    page.figure(List.of(chart));
    page.element("p", "aside", caption(drawn.size(), terms.size()));
  }

  private String caption(int drawn, int terms) {
    long certified = points.stream().filter(point -> point.gapBound().isPresent()).count();
    double worst = points.stream().mapToDouble(point -> point.gapBound().orElse(0)).max().orElse(0);
    return Text.count(points.size(), "fit")
        + (certified == 0
            ? ", none with a certificate. "
            : (certified == points.size() ? ", each" : ", of which " + certified + " are")
                + " certified within "
                + Text.number(worst, 2)
                + " of the minimum. ")
        + (drawn < terms
            ? "Of the " + terms + " weights that are ever non-zero, " + drawn + " are drawn. "
            : "")
        + "The named weights are the largest near this model's λ.";
  }

  /** The largest at the point nearest the model's, and then the largest anywhere. */
  private List<Integer> leading(int terms) {
    double[] here =
        points.stream()
            .filter(point -> point.lambda() <= fit.lambda())
            .findFirst()
            .orElse(points.get(points.size() - 1))
            .encodedWeights();
    double[] anywhere = new double[terms];
    for (FittedPath.Point point : points) {
      double[] weights = point.encodedWeights();
      for (int t = 0; t < terms; t++) {
        anywhere[t] = Math.max(anywhere[t], Math.abs(weights[t]));
      }
    }
    return IntStream.range(0, terms)
        .boxed()
        .sorted(
            Comparator.<Integer>comparingDouble(t -> -Math.abs(here[t]))
                .thenComparingDouble(t -> -anywhere[t]))
        .limit(DRAWN)
        .toList();
  }

  /** Only where the penalty makes zeros. */
  private void addCounts(Chart chart) {
    if (points.stream().mapToInt(FittedPath.Point::nonZeros).distinct().count() == 1) {
      return;
    }
    chart.aboveTitle("non-zero weights");
    double due = 0;
    for (FittedPath.Point point : points) {
      double place = lambdas.fraction(point.lambda());
      if (place >= due) {
        chart.above(point.lambda(), Integer.toString(point.nonZeros()));
        due = place + 1.0 / (COUNTS_SHOWN + 1);
      }
    }
  }

  void addValidation(Page page) {
    List<Fit.Candidate> tried = fit.candidates();
    if (tried.isEmpty()) {
      return;
    }
    page.element("h2", "", "Cross-validation");
    Chart chart =
        new Chart(
            Chart.Size.FULL,
            X_TITLE,
            lambdas,
            "held-out loss",
            Axis.spanning(
                tried.stream()
                    .flatMapToDouble(
                        one ->
                            DoubleStream.of(-1, 0, 1)
                                .map(
                                    side ->
                                        one.loss()
                                            + (side == 0 ? 0 : side * fit.standardError(one))))));
    List<Spot> spots = tried.stream().map(one -> new Spot(one.lambda(), one.loss())).toList();
    for (int i = 0; i < spots.size(); i++) {
      chart.errorBar(spots.get(i), fit.standardError(tried.get(i)));
    }
    chart.line(spots, 0);
    chart.dots(spots, 0, 5, 1);
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("rule", "λ", "held-out loss", "standard error", "non-zero weights"));
    for (LambdaRule rule : LambdaRule.values()) {
      Fit.Candidate pick = rule.choose(fit);
      boolean chosen = pick.lambda() == fit.lambda();
      String name =
          (rule == LambdaRule.MINIMUM ? "minimum" : "one standard error")
              + (chosen ? " (this model)" : "");
      chart.mark(pick.lambda(), name, chosen);
      rows.add(row(name, pick));
    }
    addCounts(chart);
    page.figure(List.of(chart));
    page.table(rows);
    page.element(
        "p",
        "aside",
        "The mean over "
            + fit.model().provenance().get("folds")
            + " folds, with bars of one standard error. The second rule takes the strongest penalty"
            + " whose loss is within one standard error of the least.");
  }

  private List<String> row(String name, Fit.Candidate pick) {
    return List.of(
        name,
        Text.number(pick.lambda(), 4),
        Text.number(pick.loss(), 4),
        Text.number(fit.standardError(pick), 2),
        points.stream()
            .filter(point -> point.lambda() == pick.lambda())
            .map(point -> Integer.toString(point.nonZeros()))
            .findFirst()
            .orElse(""));
  }
}
