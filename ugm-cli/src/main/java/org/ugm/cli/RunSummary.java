package org.ugm.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.ugm.api.Result;
import org.ugm.api.TraceRow;
import org.ugm.api.Work;
import org.ugm.core.io.AtomicFile;
import org.ugm.core.io.Text;

/** What is said and written of one run. */
final class RunSummary {
  private RunSummary() {}

  static Json json(Result result) {
    Work work = result.work();
    Json json =
        new Json()
            .put("status", result.status().toString())
            .put("message", result.message())
            .put("solver", result.solver())
            .put("iterations", result.iterations())
            .put("gradientEvaluations", work.gradients())
            .put("lineSearchTrials", work.lineSearchTrials())
            .put("hessianProducts", work.hessianProducts())
            .put("hessians", work.hessians())
            .put("matrixProducts", work.products())
            .put("dataPasses", work.passes())
            .put("value", result.value())
            .put("gradientNorm", result.gradientNorm())
            .put("gapBound", result.gapBound())
            .put("setupSeconds", result.setupSeconds())
            .put("solveSeconds", result.solveSeconds())
            .put("backend", result.backend());
    return result.measurements().isEmpty() ? json : json.put("measurements", result.measurements());
  }

  static void print(Result result, Console console) {
    Work work = result.work();
    console.field("solver", result.solver() + " (back end " + result.backend() + ")");
    console.field("stop", result.status() + ": " + result.message());
    console.field("value", Text.number(result.value(), 14));
    console.field(
        "certified gap",
        result.gapBound().isPresent() ? Text.number(result.gapBound().getAsDouble(), 3) : "none");
    console.field(
        "cost",
        Text.count(result.iterations(), "iteration")
            + ", "
            + Text.count(work.gradients(), "gradient")
            + ", "
            + Text.count(work.lineSearchTrials(), "line-search trial")
            + ", "
            + Text.count(work.hessianProducts(), "Hessian product")
            + ", "
            + Text.count(work.hessians(), "Hessian")
            + "; "
            + work.passes()
            + " passes over the data");
    console.field(
        "time",
        Text.number(result.solveSeconds(), 3)
            + " s, after "
            + Text.number(result.setupSeconds(), 2)
            + " s of set-up");
  }

  static void writeTrace(Result result, @Nullable Path file) {
    if (file == null) {
      return;
    }
    AtomicFile.write(
        file,
        out -> {
          out.write("iteration,value,gradient_norm,q,theta,seconds\n");
          for (TraceRow row : result.trace()) {
            out.write(
                row.iteration()
                    + ","
                    + row.value()
                    + ","
                    + row.gradientNorm()
                    + ","
                    + row.q()
                    + ","
                    + row.theta()
                    + ","
                    + row.seconds()
                    + "\n");
          }
        });
  }

  /** The exit code, with a warning if the run did not converge. */
  static int exitCode(Result result, Console console) {
    if (result.status().isSuccess()) {
      return Main.DONE;
    }
    console.out().flush();
    console.warn("stopped unconverged: " + result.message());
    return Main.UNCONVERGED;
  }
}
