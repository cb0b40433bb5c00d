package org.ugm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ugm.cli.Invocation.ugm;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
  private static final String DATA = "x,t,y\n1.5,u,=1+1\n2.5,v,<b>\n0.5,u,=1+1\n4,v,<b>\n";

  @TempDir Path folder;

  @Test
  void solveWritesJsonTraceAndSolutionEvenWhenUnconverged() throws IOException {
    JsonNode json =
        ugm(
                "solve",
                "--problem",
                "quadratic",
                "-P",
                "n=7",
                "--solver",
                "fgm",
                "--max-iter",
                5,
                "--json",
                "--trace",
                folder.resolve("t.csv"),
                "--output",
                folder.resolve("x.json"))
            .expect(3)
            .json();
    assertThat(json.fieldNames())
        .toIterable()
        .contains(
            "status",
            "iterations",
            "gradientEvaluations",
            "value",
            "gapBound",
            "solveSeconds",
            "backend");
    assertThat(json.get("status").asText()).isEqualTo("max_iterations");
    assertThat(Files.readAllLines(folder.resolve("t.csv")))
        .hasSize(7)
        .startsWith("iteration,value,gradient_norm,q,theta,seconds")
        .last()
        .asString()
        .startsWith("5," + json.get("value").asDouble());
    assertThat(new ObjectMapper().readTree(folder.resolve("x.json").toFile()).get("point"))
        .hasSize(7);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "solve --problem nope|heavy-ball-trap, least-squares",
        "solve --problem quadratic --solver nope|fgm, fixed",
        "solve --problem quadratic -P size=1|spectrum, n",
        "solve --problem quadratic -P L=0.5|[1.0, inf)",
        "solve --problem quadratic --tol -1|[0, inf)",
        "solve --problem quadratic --max-time soon|500ms",
        "solve --problem quadratic --threads 0|[1, 1024]",
        "solve --problem quadratic --output /no/such/x|no folder",
        "solve|--problem",
        "fit|train",
        "train absent.csv|no such file",
        "train x -C 1 --lambda 1|only one",
        "verify|either",
        "experiment nope|classics",
        "list --plugins absent|no such plugin folder",
        "compare -S nope=1|nope",
        "solve --problem softmax --spark local|SPARK_HOME"
      })
  void badUsageGetsOneClearMessage(String line, String message) {
    Invocation invocation = ugm((Object[]) line.split(" ")).expect(2);
    assertThat(invocation.err()).contains(message);
    assertThat(invocation.out()).isEmpty();
  }

  @Test
  void trainThenPredictKeepsLabelsAsText() throws IOException {
    Path data = Files.writeString(folder.resolve("d.csv"), DATA);
    Path model = folder.resolve("m.json");
    JsonNode trained =
        ugm("train", data, "--model", model, "--test", data, "-C", 2, "--json").expect(0).json();
    assertThat(
            Stream.of("rows", "features", "classes", "lambda", "accuracy")
                .map(name -> trained.get(name).asDouble()))
        .containsExactly(4.0, 3.0, 2.0, 0.125, 1.0);
    assertThat(ugm("predict", model, data).expect(0).out().lines())
        .hasSize(5)
        .startsWith("label,p_<b>,p_=1+1")
        .element(1)
        .asString()
        .startsWith("'=1+1,");
    assertThat(
            ugm(
                    "predict",
                    model,
                    Files.writeString(folder.resolve("n.csv"), "t,x\nv,3\n"),
                    "--json")
                .expect(0)
                .json()
                .has("accuracy"))
        .isFalse();
    ugm("export", model, "--output", folder.resolve("ll")).expect(0);
    assertThat(
            ugm("import", folder.resolve("ll"), "--model", folder.resolve("back"), "--json")
                .expect(0)
                .json()
                .get("features")
                .asInt())
        .isEqualTo(3);
  }

  @Test
  void nothingIsLostToAFaultyCommand() throws IOException {
    Path data = Files.writeString(folder.resolve("d.csv"), DATA);
    Path faulty = Files.writeString(folder.resolve("bad.csv"), DATA + "oops,u,<b>\n");
    Path model = folder.resolve("m.json");
    ugm("train", data, "--model", data).expect(2);
    assertThat(data).hasContent(DATA);
    assertThat(ugm("train", data, "--model", model, "--test", faulty).expect(2).err())
        .contains("line 6", "was written");
    Path output = Files.writeString(folder.resolve("out.csv"), "old");
    ugm("predict", model, faulty, "--output", output).expect(2);
    assertThat(output).hasContent("old");
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR"})
  void theLocaleChangesNothing(String tag) throws IOException {
    Path data = Files.writeString(folder.resolve("d.csv"), DATA.replace("x,t,y", "x,t,KIND"));
    Supplier<String> output =
        () ->
            (ugm(
                            "train",
                            data,
                            "--label",
                            "kind",
                            "--backend",
                            "simd",
                            "--model",
                            folder.resolve("m"))
                        .expect(0)
                        .out()
                    + ugm("predict", folder.resolve("m"), data).out())
                .replaceAll("time .*", "");
    String plain = output.get();
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      assertThat(output.get()).isEqualTo(plain);
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void compareMeasuresFromACertifiedOptimum() {
    JsonNode json =
        ugm(
                "compare",
                "--problem",
                "logistic",
                "-P",
                "kappa=100",
                "--solver",
                "fgm,auto",
                "--repeats",
                1,
                "--json")
            .expect(0)
            .json();
    assertThat(json.get("optimumGapBound").asDouble()).isBetween(0.0, 1e-12);
    assertThat(json.findValues("gap"))
        .hasSize(2)
        .allMatch(gap -> gap.asDouble() > -1e-12 && gap.asDouble() <= 1e-6);
  }

  @Test
  void verifySaysThatItIsNoProof() {
    assertThat(ugm("verify", "--solver", "fgm").expect(0).out())
        .contains("worst ratio", "not proof");
    assertThat(
            ugm("verify", "--problem", "logistic", "-P", "lambda=0.1", "-P", "L=0.5")
                .expect(1)
                .out())
        .contains("too small");
  }
}
