package org.ugm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ugm.cli.Invocation.ugm;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;

class PenaltyPluginsTest {
  @Test
  void listShowsPenaltiesAndWhoTakesThem() {
    JsonNode listed = ugm("list", "--json").expect(0).json();
    assertThat(listed.get("penalties").findValuesAsText("name"))
        .contains("l1", "elastic-net", "bounds");
    assertThat(listed.get("solvers"))
        .filteredOn(solver -> solver.get("takesPenalties").asBoolean())
        .extracting(solver -> solver.get("name").asText())
        .containsExactly("auto", "fgm", "gd", "ugm-adaptive");
  }

  @Test
  void verifyTakesAPenaltyOrAPenalisedProblem() {
    assertThat(ugm("verify", "--penalty", "elastic-net").expect(0).out()).contains("Fenchel-Young");
    assertThat(ugm("verify", "--penalty", "l2").expect(Main.BAD_INPUT).err()).contains("l1");
    assertThat(
            ugm(
                    "verify",
                    "--problem",
                    "softmax",
                    "-P",
                    "data=digits",
                    "-P",
                    "l1-ratio=1",
                    "-P",
                    "lambda=0.02")
                .expect(0)
                .out())
        .contains("the duality gap holds");
  }

  @Test
  void compareRacesSolversThatTakeThePenalty() {
    JsonNode race =
        ugm(
                "compare",
                "--problem",
                "softmax",
                "-P",
                "data=digits",
                "-P",
                "l1-ratio=1",
                "-P",
                "lambda=0.05",
                "--tol",
                "1e-4",
                "--repeats",
                "1",
                "--json")
            .expect(0)
            .json();
    assertThat(race.get("runs").findValuesAsText("solver"))
        .containsExactly("fgm", "ugm-adaptive", "auto");
    assertThat(race.get("optimumGapBound").asDouble()).isLessThan(1e-6);
  }
}
