package example;

import org.junit.jupiter.api.Test;
import org.ugm.experiments.Conformance;
import org.ugm.experiments.Proof;

class ConformanceTest {
  @Test
  void theGuaranteeHolds() {
    Conformance.ofSolver(new Wary()).assertPassed();
  }

  @Test
  void theRateIsProved() {
    Proof.of(new Wary(), 100).assertProved();
  }

  @Test
  void theGradientAndConstantsAreRight() {
    Conformance.ofProblem(new Chain()).assertPassed();
  }
}
