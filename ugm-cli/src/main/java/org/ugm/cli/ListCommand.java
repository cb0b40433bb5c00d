package org.ugm.cli;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.ugm.api.Experiment;
import org.ugm.api.Loss;
import org.ugm.api.Parameter;
import org.ugm.api.Penalty;
import org.ugm.api.Plugin;
import org.ugm.api.Problem;
import org.ugm.api.Solver;
import org.ugm.core.io.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description =
        "List the solvers, problems, losses, penalties and experiments, with their parameters.")
final class ListCommand implements Callable<Integer> {
  @Mixin private Console console;

  @Override
  public Integer call() throws IOException {
    Map<String, List<? extends Plugin>> kinds = new LinkedHashMap<>();
    kinds.put("solvers", console.plugins().all(Solver.class));
    kinds.put("problems", console.plugins().all(Problem.class));
    kinds.put("losses", console.plugins().all(Loss.class));
    kinds.put("penalties", console.plugins().all(Penalty.class));
    kinds.put("experiments", console.plugins().all(Experiment.class));
    if (console.json) {
      Json json = new Json();
      kinds.forEach(
          (kind, plugins) -> json.put(kind, plugins.stream().map(ListCommand::describe).toList()));
      json.writeTo(console.out());
    } else {
      kinds.forEach(this::print);
    }
    return Main.DONE;
  }

  private void print(String kind, List<? extends Plugin> plugins) {
    console.out().println(kind + ":");
    for (Plugin plugin : plugins) {
      console
          .out()
          .println(
              Text.format(
                  "  %-18s %s",
                  plugin.name(),
                  plugin.description()
                      + (plugin instanceof Solver solver && solver.takesPenalties()
                          ? "; takes penalties"
                          : "")));
      for (Parameter<?> parameter : plugin.parameters()) {
        console
            .out()
            .println(
                Text.format(
                    "      %-14s %s (%s%s)",
                    parameter.name(),
                    parameter.description(),
                    parameter.allowed(),
                    parameter.defaultValue().map(value -> "; default " + value).orElse("")));
      }
    }
  }

  private static Json describe(Plugin plugin) {
    Json json =
        new Json()
            .put("name", plugin.name())
            .put("description", plugin.description())
            .put(
                "parameters",
                plugin.parameters().stream()
                    .map(
                        parameter ->
                            new Json()
                                .put("name", parameter.name())
                                .put("description", parameter.description())
                                .put("allowed", parameter.allowed())
                                .put("default", parameter.defaultValue().orElse(null)))
                    .toList());
    return plugin instanceof Solver solver
        ? json.put("takesPenalties", solver.takesPenalties())
        : json;
  }
}
