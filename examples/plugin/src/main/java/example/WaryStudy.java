package example;

import java.util.List;
import org.ugm.api.Experiment;
import org.ugm.api.Study;
import org.ugm.api.Study.Grid;

/** The new solver against two built-in ones, on the new problem. */
public final class WaryStudy implements Experiment {
  @Override
  public String name() {
    return "wary-study";
  }

  @Override
  public List<Study> studies() {
    return List.of(
        Study.titled("What caution costs")
            .withProblem(Grid.of("chain").with("stiffness", 25, 250))
            .withSolver(Grid.of("wary"))
            .withSolver(Grid.of("fgm"))
            .withSolver(Grid.of("ugm-3"))
            .withTargets(List.of(1e-4, 1e-8)));
  }
}
