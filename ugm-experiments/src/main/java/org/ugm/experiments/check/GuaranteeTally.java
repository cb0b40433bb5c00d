package org.ugm.experiments.check;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ugm.api.Guarantee;
import org.ugm.api.Result;
import org.ugm.api.Status;
import org.ugm.core.io.Text;

/** Sums up how a guarantee has fared on some functions, and keeps the clearest counterexample. */
final class GuaranteeTally {
  private static final Set<Status> SOUND_ENDS =
      Set.of(Status.CONVERGED, Status.MAX_ITERATIONS, Status.STOPPED, Status.STALLED);

  private final Findings findings;
  private final long seed;
  private final String setting;
  private @Nullable Guarantee declared;
  private double worstRatio;
  private int steps;
  private int tested;
  private int failures;
  private String counterexample = "";
  private double clarity = -1;

  /** The setting is empty for smooth functions, whose rates alone are noted. */
  GuaranteeTally(Findings findings, long seed, String setting) {
    this.findings = findings;
    this.seed = seed;
    this.setting = setting;
  }

  void add(int number, TestFunction function, GuaranteeListener run, Result result) {
    Guarantee guarantee = run.guarantee();
    if (guarantee != null) {
      declared = guarantee;
      tested++;
    }
    steps += run.steps();
    worstRatio = Math.max(worstRatio, run.worstRatio());
    if (setting.isEmpty()
        && !Double.isNaN(run.rateSeen())
        && (guarantee != null || declared == null)) {
      findings.noteRate(
          function.kappa,
          new Findings.Rates(
              run.rateSeen(), guarantee == null ? OptionalDouble.empty() : guarantee.rate()));
    }
    GuaranteeListener.Violation violation = run.violation();
    if (violation == null && guarantee != null && !SOUND_ENDS.contains(result.status())) {
      violation = new GuaranteeListener.Violation(result.message(), 0);
    }
    if (violation != null) {
      failures++;
      // Few variables make an example easier to follow.
      double own = violation.clarity() / function.minimiser.length;
      if (own > clarity) {
        clarity = own;
        counterexample =
            "counterexample: on "
                + function
                + ", "
                + violation.text()
                + ". It is function "
                + number
                + " of seed "
                + seed
                + ", with x0 = "
                + Arrays.toString(function.objective.start())
                + " and x* = "
                + Arrays.toString(function.minimiser);
      }
    }
  }

  void report() {
    if (failures > 0) {
      findings.noteRatio(worstRatio);
      findings.add(
          false,
          counterexample
              + "; it is the clearest of "
              + failures
              + ", and the same seed gives it again");
    } else if (declared == null) {
      findings.skip(setting + "the guarantee: this solver declares none");
      if (setting.isEmpty()) {
        findings.noteLackOfGuarantee();
      }
    } else {
      findings.noteRatio(worstRatio);
      findings.add(
          true,
          setting
              + declared.statement()
              + ": "
              + steps
              + " steps on "
              + tested
              + " functions, worst ratio to the bound "
              + Text.number(worstRatio, 9));
    }
  }
}
