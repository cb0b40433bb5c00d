package example;

import org.junit.jupiter.api.Test;
import org.ugm.experiments.Conformance;

class SquaredHingeTest {
  @Test
  void conforms() {
    Conformance.ofLoss(new SquaredHinge()).assertPassed();
  }
}
