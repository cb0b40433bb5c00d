package org.ugm.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ugm.core.io.Text;
import org.ugm.experiments.report.Axis;
import org.ugm.experiments.report.Chart;
import org.ugm.experiments.report.Chart.Spot;
import org.ugm.experiments.report.Page;
import org.ugm.problems.Diagnostics;
import org.ugm.problems.Diagnostics.CalibrationBin;
import org.ugm.problems.Diagnostics.Residual;
import org.ugm.problems.Evaluation;
import org.ugm.problems.Model;

/** A report's section on predictions: ROC and calibration, or residuals. */
final class PredictionCharts {
  // Each colour once solid and once dashed.
  private static final int MOST_CLASSES = 14;
  private static final int CALIBRATION_BINS = 10;
  // More dots are a blot, and only add bytes.
  private static final int MOST_DOTS = 1500;
  private static final int MOST_GROUPS = 20;
  // The mean of fewer rows is mostly noise.
  private static final int LEAST_GROUP = 10;

  private final Model model;
  private final Evaluation evaluation;
  private final Diagnostics diagnostics;
  private final Page page;

  PredictionCharts(Model model, Evaluation evaluation, Page page) {
    this.model = model;
    this.evaluation = evaluation;
    this.page = page;
    diagnostics = Diagnostics.of(model, evaluation);
  }

  /** The place is that of the rows, as in "on the training rows". */
  void add(String place) {
    if (model.isRegression()) {
      page.element("h2", "", "Residuals " + place);
      addResiduals();
    } else {
      page.element("h2", "", (model.hasProbabilities() ? "ROC and calibration " : "ROC ") + place);
      addClasses();
    }
  }

  private void addClasses() {
    int classes = model.labels().size();
    List<Integer> shown =
        IntStream.range(classes == 2 ? 1 : 0, classes)
            .filter(label -> evaluation.auc(label).isPresent())
            .boxed()
            .sorted(Comparator.comparingLong(label -> -rowsOf(label)))
            .limit(MOST_CLASSES)
            .sorted()
            .toList();
    if (shown.isEmpty()) {
      page.element(
          "p", "", "There are no curves: they need labelled rows of two classes, and at most 100.");
      return;
    }
    List<List<CalibrationBin>> bins =
        shown.stream()
            .map(label -> diagnostics.calibration(label, CALIBRATION_BINS, LEAST_GROUP))
            .toList();
    Chart roc = squareChart("false positive rate", "true positive rate", DoubleStream.of(1));
    // The probabilities of a rare class may all be small.
    Chart calibration =
        squareChart(
            "predicted probability",
            "observed share",
            bins.stream()
                .flatMap(List::stream)
                .mapToDouble(bin -> Math.max(bin.predicted(), bin.observed())));
    List<String> legend = new ArrayList<>();
    for (int label : shown) {
      int style = legend.size();
      legend.add(
          Text.format(
              "%s (AUC %.4f)", model.labels().get(label), evaluation.auc(label).orElseThrow()));
      roc.line(
          diagnostics.roc(label).stream()
              .map(point -> new Spot(point.falsePositiveRate(), point.truePositiveRate()))
              .toList(),
          style);
      drawBins(calibration, bins.get(style), style);
    }
    page.legend(legend);
    page.figure(model.hasProbabilities() ? List.of(roc, calibration) : List.of(roc));
    page.element("p", "aside", classCaption(shown.size(), classes));
  }

  private String classCaption(int shown, int classes) {
    return (classes > 2 ? "Each class is set against the rest. " : "")
        + (classes > 2 && shown < classes ? "The " + shown + " commonest are drawn. " : "")
        + (model.hasProbabilities()
            ? "Each dot of the calibration is a bin of rows with like probabilities, and is larger"
                + " if it holds more; true probabilities lie on the diagonal. "
            : "This model gives no probabilities, and so has no calibration. ")
        + (evaluation.isAucEstimated() ? "The curves are from a random sample of the rows." : "");
  }

  private static void drawBins(Chart chart, List<CalibrationBin> bins, int style) {
    double most = bins.stream().mapToDouble(CalibrationBin::rows).max().orElse(1);
    List<Spot> joined = new ArrayList<>();
    for (CalibrationBin bin : bins) {
      Spot spot = new Spot(bin.predicted(), bin.observed());
      chart.dots(List.of(spot), style, 4 + 8 * Math.sqrt(bin.rows() / most), 0.8);
      joined.add(spot);
    }
    chart.line(joined, style);
  }

  private long rowsOf(int label) {
    return IntStream.range(0, model.labels().size())
        .mapToLong(predicted -> evaluation.confusion(label, predicted))
        .sum();
  }

  /** From zero to the greatest of the values on both axes, with the diagonal. */
  private static Chart squareChart(String xTitle, String yTitle, DoubleStream values) {
    double greatest = values.max().orElse(1);
    Axis both = Axis.spanning(DoubleStream.of(0, greatest));
    Chart chart = new Chart(Chart.Size.HALF, xTitle, both, yTitle, both);
    chart.guide(new Spot(0, 0), new Spot(greatest, greatest));
    return chart;
  }

  private void addResiduals() {
    List<Residual> rows =
        diagnostics.residuals().stream()
            .filter(row -> Double.isFinite(row.value()))
            .sorted(Comparator.comparingDouble(Residual::predicted))
            .toList();
    if (rows.isEmpty()) {
      page.element("p", "", "There are no residuals: the rows have no labels.");
      return;
    }
    boolean counts = model.kind().equals("log-linear");
    // The spread of a count grows as the root of its mean.
    ToDoubleFunction<Residual> residual =
        counts ? row -> row.value() / Math.sqrt(row.predicted()) : Residual::value;
    List<Spot> dots = dots(rows, residual);
    Axis predicted = Axis.spanning(rows.stream().mapToDouble(Residual::predicted));
    Chart left =
        new Chart(
            Chart.Size.HALF,
            "predicted",
            predicted,
            counts ? "(observed − predicted) / √predicted" : "observed − predicted",
            Axis.spanning(
                DoubleStream.concat(DoubleStream.of(0), dots.stream().mapToDouble(Spot::y))));
    draw(left, dots, groupMeans(rows, residual));
    left.guide(new Spot(predicted.low(), 0), new Spot(predicted.high(), 0));
    // Counts lie in a few stripes, which would hide their means.
    Chart right =
        againstObserved(
            counts ? List.of() : dots(rows, Residual::observed),
            groupMeans(rows, Residual::observed));
    page.figure(List.of(left, right));
    page.element(
        "p",
        "aside",
        (dots.size() < evaluation.rows()
                ? "The blue dots are " + dots.size() + " of the " + evaluation.rows() + " rows. "
                : "Each blue dot is a row. ")
            + "The orange line joins the means of equal groups of rows with like predictions; for"
            + " an unbiased model it follows the dashed one.");
  }

  private static Chart againstObserved(List<Spot> dots, List<Spot> means) {
    Axis both =
        Axis.spanning(
            (dots.isEmpty() ? means : dots)
                .stream().flatMapToDouble(spot -> DoubleStream.of(spot.x(), spot.y())));
    Chart chart = new Chart(Chart.Size.HALF, "predicted", both, "observed", both);
    draw(chart, dots, means);
    chart.guide(new Spot(both.low(), both.low()), new Spot(both.high(), both.high()));
    return chart;
  }

  private static void draw(Chart chart, List<Spot> dots, List<Spot> means) {
    chart.dots(dots, 0, 4.5, dots.size() < MOST_DOTS / 5 ? 0.6 : 0.25);
    chart.line(means, 1);
    chart.dots(means, 1, 6, 1);
  }

  /** Spread evenly over the rows' order, from the first to the last. */
  private static List<Spot> dots(List<Residual> rows, ToDoubleFunction<Residual> y) {
    int count = Math.min(MOST_DOTS, rows.size());
    return IntStream.range(0, count)
        .mapToObj(i -> rows.get((int) ((rows.size() - 1L) * i / Math.max(1, count - 1))))
        .map(row -> new Spot(row.predicted(), y.applyAsDouble(row)))
        .toList();
  }

  /** Rows with one prediction stay together, as their order may follow their labels. */
  private static List<Spot> groupMeans(List<Residual> rows, ToDoubleFunction<Residual> y) {
    int size = Math.max(LEAST_GROUP, rows.size() / MOST_GROUPS);
    List<Spot> means = new ArrayList<>();
    int start = 0;
    while (start < rows.size()) {
      int end = start + size;
      while (end < rows.size() && rows.get(end).predicted() == rows.get(end - 1).predicted()) {
        end++;
      }
      end = rows.size() - end < size ? rows.size() : end;
      List<Residual> group = rows.subList(start, end);
      means.add(
          new Spot(
              group.stream().mapToDouble(Residual::predicted).average().orElseThrow(),
              group.stream().mapToDouble(y).average().orElseThrow()));
      start = end;
    }
    return means;
  }
}
