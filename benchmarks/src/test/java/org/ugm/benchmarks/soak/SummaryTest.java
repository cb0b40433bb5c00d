package org.ugm.benchmarks.soak;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.ugm.benchmarks.soak.judge.Ruling;

class SummaryTest {
  @Test
  void anOrdinaryProblemWithoutACertificateFailsTheSoak() {
    assertThat(summaryOf(true, false).failures())
        .containsExactly("1 of 1 ordinary problems did not converge");
    assertThat(summaryOf(false, false).failures()).isEmpty();
  }

  @Test
  void aJudgeThatCannotDecideFailsTheSoak() {
    assertThat(summaryOf(false, true).failures()).containsExactly("1 of 1 problems are undecided");
  }

  private static Summary summaryOf(boolean ordinary, boolean undecided) {
    Summary summary = new Summary();
    Ruling ruling = new Ruling(Set.of(), Optional.empty(), undecided);
    summary.add(
        new Outcome(
            1,
            Family.SQUARED,
            ordinary,
            "",
            Optional.empty(),
            Optional.empty(),
            ruling,
            Duration.ZERO));
    return summary;
  }
}
