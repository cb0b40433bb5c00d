package org.ugm.solvers.auto;

import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.ugm.api.Curvature;
import org.ugm.api.Step;
import org.ugm.core.linalg.Vectors;

/**
 * The fast step with a penalty: the objective's proximal Newton step if it has one, else a
 * quasi-Newton one.
 */
final class ProposalChooser {
  private final String kind;
  private final ToIntFunction<Step> memory;
  private double @Nullable [] point;
  private @Nullable ProximalQuasiNewton quasiNewton;
  private @Nullable RandomStep random;

  ProposalChooser(String kind, ToIntFunction<Step> memory) {
    StepChooser.require(!kind.equals("newton-cg"), "step=newton-cg does not take a penalty");
    this.kind = kind;
    this.memory = memory;
  }

  /** Null if there is none. The last one's point is overwritten. */
  @Nullable Proposal propose(Step step) {
    point = point == null ? new double[step.x().length] : point;
    if (kind.equals("random")) {
      random = random == null ? new RandomStep() : random;
      double[] aim = new double[point.length];
      random.propose(step, aim);
      Vectors.axpy(1, step.x(), aim);
      step.setup().penalty().orElseThrow().prox(aim, 1, point);
      return Proposal.of(step, point, false);
    }
    Curvature curvature = kind.equals("quasi-newton") ? null : step.curvature().orElse(null);
    if (curvature != null && curvature.proximalNewton(point)) {
      return Proposal.of(step, point, true);
    }
    StepChooser.require(
        curvature != null || !kind.equals("newton"),
        "with a penalty, step=newton needs an objective that offers a proximal Newton step");
    // Made only now, since a run of Newton steps may be over in less time than that takes.
    quasiNewton =
        quasiNewton == null ? new ProximalQuasiNewton(step, memory.applyAsInt(step)) : quasiNewton;
    return quasiNewton.propose(step, point);
  }

  /** Learns from the point at which y has come to rest. */
  void observe(double[] y, double value, double[] gradient, double noise) {
    if (quasiNewton != null) {
      quasiNewton.pairs().observe(y, value, gradient, noise);
    }
  }

  /** Hears that the last proposal gave no decrease. */
  void forget() {
    if (quasiNewton != null) {
      quasiNewton.pairs().forget();
    }
  }
}
