package org.ugm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ugm.cli.Invocation.ugm;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ugm.api.Arguments;
import org.ugm.api.Loss;
import org.ugm.api.LossFunction;
import org.ugm.problems.Dataset;
import org.ugm.problems.FittedPath;
import org.ugm.problems.Trainer;

class PenaltyCommandsTest {
  @TempDir Path folder;

  private Invocation train(Path data, String flags, Object... more) {
    return ugm(
        Stream.of(
                Stream.of("train", data, "--model", folder.resolve("model.json")),
                Stream.of(flags.split(" ")),
                Stream.of(more))
            .flatMap(words -> words)
            .toArray());
  }

  /** Orthogonal columns with deviations 2 and 1, where y = 5 + 1.5a − 0.5b. */
  private Path plane() throws IOException {
    return Files.writeString(
        folder.resolve("plane.csv"), "a,b,y\n12,1,22.5\n12,-1,23.5\n8,1,16.5\n8,-1,17.5\n");
  }

  /** A label from 0 to {@code classes} − 1, and names that look like markup. */
  private Path marked(int rows, int classes) throws IOException {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("<b>,kind,noise,y\n");
    for (int i = 0; i < rows; i++) {
      text.append(i % classes + random.nextGaussian())
          .append(random.nextInt(classes + 1) > i % classes ? ",<script>," : ",%s&amp;,")
          .append(random.nextGaussian())
          .append(',')
          .append(i % classes)
          .append('\n');
    }
    return Files.writeString(folder.resolve("marked.csv"), text);
  }

  @Test
  void thePathFileHasTheSoftThresholdsInTheFilesUnits() throws IOException {
    Path csv = folder.resolve("path.csv");
    JsonNode json =
        train(plane(), "--loss squared --l1-ratio 1 --lambda 1 --tol 1e-12 --json --path", csv)
            .expect(0)
            .json();
    assertThat(json.get("nonZeros").asInt()).isEqualTo(1);
    assertThat(json.get("lambda").asDouble()).isEqualTo(1);
    assertThat(json.get("l1Ratio").asDouble()).isEqualTo(1);
    assertThat(json.get("lambdaMax").asDouble()).isCloseTo(3, within(1e-12));
    List<String> lines = Files.readAllLines(csv);
    assertThat(lines)
        .hasSize(101)
        .startsWith("lambda,non_zeros,value,gap,status,intercept,w_a,w_b");
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",", -1);
      double lambda = Double.parseDouble(cells[0]);
      double a = (3 - lambda) / 2;
      assertThat(cells[4]).isEqualTo("converged");
      assertThat(Stream.of(cells).skip(5).mapToDouble(Double::parseDouble).toArray())
          .containsExactly(new double[] {20 - 10 * a, a, Math.min(0, lambda - 0.5)}, within(1e-5));
    }
  }

  @Test
  void boundsAndFactorsReachTheModel() throws IOException {
    String flags = "--loss squared --penalty elastic-net -R ratio=1 --lambda 9 --tol 1e-12";
    assertThat(
            train(plane(), flags + " --penalty-factor a=0 --upper 0.7 --lower=-1").expect(0).out())
        .contains("elastic-net ratio=1, weights at least -1, weights at most 0.7, factors {a=0.0}")
        .contains("1 non-zero of 2 weights");
    JsonNode first =
        ugm("inspect", folder.resolve("model.json"), "--json").json().get("coefficients").get(0);
    assertThat(first.get("weight").asDouble()).isBetween(0.7 - 1e-15, 0.7);
  }

  @Test
  void aDefaultThatZeroesEverythingSaysWhatToDo() throws IOException {
    Path faint = Files.writeString(folder.resolve("faint.csv"), "x,y\n-1,0.1\n1,0.2\n");
    assertThat(train(faint, "--loss squared --l1-ratio 1").expect(0).out())
        .contains("every penalised weight is zero", "lambda_max = 0.05", "a C above 10");
  }

  @Test
  void crossValidationIsInThePathFileAndTheJson() throws IOException {
    Path csv = folder.resolve("path.csv");
    Invocation run = train(marked(90, 3), "--l1-ratio 0.5 --cv 3 --rule 1se --json --path", csv);
    List<String> lines = Files.readAllLines(csv);
    assertThat(lines.get(0))
        .startsWith("lambda,non_zeros,value,gap,status,cv_loss,cv_standard_error,intercept:0,")
        .contains(",w_<b>:2");
    String[] cells = lines.get(7).split(",", -1);
    assertThat(run.expect(0).out())
        .contains("\"rule\":\"1se\"", "\"loss\":" + cells[5] + ",\"standardError\":" + cells[6]);
  }

  @Test
  void anUnconvergedPathIsWrittenWithExitCode3() throws IOException {
    Path csv = folder.resolve("path.csv");
    Invocation run = train(marked(60, 2), "--l1-ratio 1 --lambda 5 --max-iter 0 --path", csv);
    assertThat(run.expect(3).err()).contains("not all of the path");
    assertThat(Files.readString(csv)).contains("max_iterations");
  }

  @ParameterizedTest
  @CsvSource({
    "2,--l1-ratio 1 --cv 3,ROC and calibration on the training rows,one standard error",
    "3,-C 1,ROC and calibration on the training rows,against the rest",
    "4,--loss poisson --l1-ratio 0.5,Residuals on the training rows,√predicted",
    "4,--loss huber --lambda 0 --lower 0,Residuals on the training rows,weights at least 0",
    "2,--l1-ratio 1 --lambda 100,ROC and calibration on the training rows,Every weight is zero"
  })
  void theReportIsOneOfflinePageWhoseNamesStayText(
      int classes, String flags, String heading, String words) throws IOException {
    Path report = folder.resolve("report.html");
    train(marked(120, classes), flags, "--report", report).expect(0);
    assertThat(Files.readString(report))
        .contains(heading, words, "&lt;b&gt;", "<svg")
        .doesNotContain("<b>", "<script", "http", "NaN", "Infinity");
  }

  /** Least squares on the signs of two classes, which gives no probabilities. */
  private static final class Margin implements Loss {
    @Override
    public String name() {
      return "margin";
    }

    @Override
    public Target target() {
      return Target.TWO_CLASSES;
    }

    @Override
    public LossFunction function(Arguments arguments) {
      return rows -> {
        for (int i = 0; i < rows.size(); i++) {
          double error = rows.scores()[i] - rows.targets()[i];
          rows.values()[i] = error * error / 2;
          rows.derivatives()[i] = error;
        }
      };
    }
  }

  @Test
  void aMarginModelsReportHasRocAlone() throws IOException {
    Trainer trainer = Trainer.defaults().withLoss(new Margin(), Map.of());
    Dataset data = Dataset.read(marked(60, 2));
    FittedPath path = trainer.path(data);
    assertThat(ModelReport.html(new TrainSummary(trainer.fit(data), null, null, path), path))
        .contains("ROC on the training rows", "true positive rate")
        .doesNotContain("predicted probability");
  }

  @Test
  void theReportStaysSmallAndNamesItsTestFile() throws IOException {
    Path report = folder.resolve("report.html");
    Path data = marked(40_000, 2);
    for (String flags : List.of("-C 1", "--loss squared")) {
      train(data, flags, "--test", data, "--report", report).expect(0);
      assertThat(Files.readString(report))
          .contains("on the test file marked.csv")
          .hasSizeLessThan(200_000);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--l1-ratio 2|in [0, 1]",
        "--lower 1 --upper 0|crossed",
        "--rule 1se|needs --cv",
        "--cv 2 --rule best|unknown rule 'best'",
        "--penalty-factor a|as in age=0.5",
        "--penalty-factor a=1 --penalty-factor a=2|twice",
        "--penalty-factor c=1|unknown column 'c'",
        "--penalty-factor b=0 --ignore b|'b' is not a feature",
        "--penalty l1 --l1-ratio 1|not both",
        "--penalty scad|unknown penalty 'scad'",
        "-R ratio=1|needs --penalty",
        "--l1-ratio 1 --solver ugm-3|ugm-3",
        "--path - --report -|also uses that file"
      })
  void badFlagsAreNamedAndNothingIsWritten(String flags, String words) throws IOException {
    assertThat(train(plane(), "--loss squared " + flags).expect(2).err()).contains(words);
    assertThat(folder.resolve("model.json")).doesNotExist();
  }

  @Test
  void outputsAreCheckedBeforeTheWork() throws IOException {
    train(plane(), "--loss squared --path", plane()).expect(2);
    train(plane(), "--loss squared --report", folder.resolve("absent/report.html")).expect(2);
    assertThat(folder.resolve("model.json")).doesNotExist();
  }

  @Test
  void solveTakesARatio() throws IOException {
    JsonNode json =
        ugm(
                "solve",
                "--problem",
                "linear",
                "-P",
                "data=" + plane(),
                "-Pl1-ratio=1",
                "-Plambda=1",
                "--json")
            .expect(0)
            .json();
    // Without an intercept the mean of 20 is left, and the weights 3 and −0.5 shrink to 2 and 0.
    assertThat(json.get("value").asDouble()).isCloseTo((400 + 1 + 0.25) / 2 + 2, within(1e-8));
  }
}
