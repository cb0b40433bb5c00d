package org.ugm.experiments;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.ugm.api.InputException;
import org.ugm.api.Objective;
import org.ugm.api.Options;
import org.ugm.api.Result;
import org.ugm.api.Solver;
import org.ugm.api.Status;
import org.ugm.core.Ugm;
import org.ugm.core.io.AtomicFile;
import org.ugm.core.io.Text;
import org.ugm.core.linalg.Vectors;
import org.ugm.experiments.proof.Interpolant;
import org.ugm.experiments.proof.PerformanceEstimation;
import org.ugm.experiments.proof.Rehearsal;

/**
 * The greatest ‖z<sub>N</sub> − x*‖²/‖z<sub>0</sub> − x*‖² that a solver can leave after N steps,
 * on any smooth and strongly convex function of one condition number; and a function on which it
 * does.
 */
public final class WorstCase {
  private static final int MOST_STEPS = 20;
  // The bound and the run must agree to this share, which is far above the program's usual error.
  private static final double AGREEMENT = 1e-4;
  // A ratio under this is the square of the iterates' rounding.
  private static final double VANISHED = 1e-24;

  private final String solver;
  private final Map<String, ?> parameters;
  private final double kappa;
  private final int steps;
  private final PerformanceEstimation.Solution solution;
  private final double attained;

  private WorstCase(Solver solver, Map<String, ?> parameters, double kappa, int steps) {
    this.solver = solver.name();
    this.kappa = kappa;
    this.steps = steps;
    solution =
        PerformanceEstimation.solve(kappa, new Rehearsal(solver, parameters, kappa).choices(steps));
    this.parameters = Map.copyOf(parameters);
    attained = run(solver, Options.defaults().withSolver(solver.name(), parameters));
  }

  /**
   * Solves the performance estimation problem, and runs the solver on its answer.
   *
   * @throws InputException if the schedule looks at the function, or there are not 1 to 20 steps
   */
  public static WorstCase of(Solver solver, Map<String, ?> parameters, double kappa, int steps) {
    if (steps < 1 || steps > MOST_STEPS) {
      throw new InputException("the steps must number from 1 to " + MOST_STEPS + ", not " + steps);
    }
    return new WorstCase(solver, parameters, kappa, steps);
  }

  private double run(Solver method, Options options) {
    Objective objective = solution.function().objective();
    double[] squares = {Double.NaN};
    Result result =
        Ugm.minimize(
            objective,
            method,
            options
                .withTolerance(0)
                .withMaxIterations(steps)
                .withListener(
                    progress -> {
                      squares[0] = Vectors.dot(progress.z(), progress.z());
                      return true;
                    }));
    if (result.iterations() < steps && result.status() == Status.DIVERGED) {
      throw new InputException(
          solver
              + " diverges so fast on its worst function that a run is ended after "
              + Text.count(result.iterations(), "step")
              + "; ask for no more");
    }
    return squares[0] / Vectors.dot(objective.start(), objective.start());
  }

  /** The worst case, from the program's dual: in floating point, and as a rule to seven digits. */
  public double ratio() {
    return Math.max(0, solution.bound());
  }

  /** The same ratio, as the engine found it on {@link #function}. */
  public double attained() {
    return attained;
  }

  /**
   * Whether the two agree to four digits. If not, only {@link #attained} can be trusted, as a lower
   * bound.
   */
  public boolean isConfirmed() {
    return Math.abs(ratio() - attained) <= AGREEMENT * ratio() + VANISHED;
  }

  /** The function, with μ = 1, L = κ, its start, and its minimiser at the origin. */
  public Objective function() {
    return solution.function().objective();
  }

  /**
   * Writes the points that the run visits on the function, with its values and gradients there, as
   * JSON.
   */
  public void save(Path file) {
    ObjectMapper json = new ObjectMapper();
    ObjectNode root =
        json.createObjectNode()
            .put("format", "ugm-worst-case")
            .put("version", 1)
            .put("solver", solver);
    root.put("kappa", kappa)
        .put("steps", steps)
        .put("worstCase", isConfirmed() ? Double.valueOf(ratio()) : null)
        .put("attained", attained);
    ObjectNode given = root.putObject("parameters");
    new TreeMap<>(parameters).forEach((key, value) -> given.put(key, String.valueOf(value)));
    ArrayNode points = root.putArray("points");
    for (Interpolant.Knot knot : solution.function().knots()) {
      double[] gradient = new double[knot.x().length];
      ObjectNode point =
          points.addObject().put("value", solution.function().evaluate(knot.x(), gradient));
      point.set("x", json.valueToTree(knot.x()));
      point.set("gradient", json.valueToTree(gradient));
    }
    AtomicFile.write(file, out -> out.write(root.toPrettyString() + "\n"));
  }
}
