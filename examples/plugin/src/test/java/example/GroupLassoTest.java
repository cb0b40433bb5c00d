package example;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.ugm.api.Arguments;
import org.ugm.api.PenaltyFunction;
import org.ugm.experiments.Conformance;

class GroupLassoTest {
  @Test
  void conforms() {
    Conformance.ofPenalty(new GroupLasso()).assertPassed();
    Conformance.ofPenalty(new GroupLasso(), Map.of("size", 5), 1).assertPassed();
  }

  @Test
  void aGroupHoldsAllTheWeightsOfItsFeatures() {
    GroupLasso plugin = new GroupLasso();
    PenaltyFunction penalty = plugin.function(Arguments.of(plugin, Map.of("size", 2)), 3, 2);
    double[] mapped = new double[6];
    penalty.prox(new double[] {1, -1, 1, 1, 0.6, 0.7}, 1, mapped);
    assertArrayEquals(new double[] {0.5, -0.5, 0.5, 0.5, 0, 0}, mapped);
  }
}
