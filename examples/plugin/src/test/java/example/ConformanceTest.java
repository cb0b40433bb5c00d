package example;

import org.junit.jupiter.api.Test;
import org.ugm.experiments.Conformance;

class ConformanceTest {
  @Test
  void theGuaranteeHolds() {
    Conformance.ofSolver(new Wary()).assertPassed();
  }

  @Test
  void theGradientAndConstantsAreRight() {
    Conformance.ofProblem(new Chain()).assertPassed();
  }
}
