package example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.ugm.api.Arguments;
import org.ugm.api.Objective;
import org.ugm.api.Options;
import org.ugm.api.TraceRow;
import org.ugm.core.Ugm;
import org.ugm.experiments.Conformance;

class RampTest {
  @Test
  void theGuaranteeHoldsForShortAndLongRamps() {
    for (int steps : List.of(1, 20, 400)) {
      Conformance conformance = Conformance.ofSolver(new Ramp(), Map.of("steps", steps), 1);
      conformance.assertPassed();
      assertTrue(conformance.worstRatio().isPresent(), "no guarantee was tested");
    }
  }

  @Test
  void thetaFallsToTheRootOfKappa() {
    Chain chain = new Chain();
    Objective kappaIs25 = chain.objective(Arguments.of(chain, Map.of("stiffness", 6)));
    Options options = Options.defaults().withSolver("ramp", Map.of("steps", 4)).withTrace(true);
    List<TraceRow> trace = Ugm.minimize(kappaIs25, new Ramp(), options).trace();
    assertEquals(10, trace.get(0).theta(), 1e-12);
    assertEquals(5, trace.get(2).theta(), 1e-12);
    assertEquals(5, trace.get(9).theta(), 1e-12);
  }
}
