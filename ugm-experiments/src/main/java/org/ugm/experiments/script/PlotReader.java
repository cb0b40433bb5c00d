package org.ugm.experiments.script;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.ugm.api.InputException;
import org.ugm.api.Study.Plot;

/** Reads one element of a script's {@code plots}. */
final class PlotReader {
  private static final List<String> KEYS =
      List.of("x", "y", "x-scale", "y-scale", "x-label", "y-label");

  private PlotReader() {}

  static Plot read(YamlNode node) {
    Map<String, YamlNode> entries = node.entries();
    ScriptReader.requireKnown(entries, KEYS);
    YamlNode x = entries.get("x");
    YamlNode y = entries.get("y");
    Plot plot =
        Plot.of(
            x == null ? Plot.X.ITERATIONS : choice("x axis", x, Plot.X.values()),
            y == null ? Plot.Y.GAP : choice("y axis", y, Plot.Y.values()));
    for (Map.Entry<String, YamlNode> entry : entries.entrySet()) {
      YamlNode value = entry.getValue();
      plot =
          switch (entry.getKey()) {
            case "x-scale" -> plot.withXScale(choice("scale", value, Plot.Scale.values()));
            case "y-scale" -> plot.withYScale(choice("scale", value, Plot.Scale.values()));
            case "x-label" -> plot.withXLabel(value.text());
            case "y-label" -> plot.withYLabel(value.text());
            default -> plot;
          };
    }
    return plot;
  }

  private static <T extends Enum<T>> T choice(String kind, YamlNode node, T[] choices) {
    List<String> words =
        Stream.of(choices).map(choice -> choice.name().toLowerCase(Locale.ROOT)).toList();
    return node.check(
        () -> {
          if (!words.contains(node.text())) {
            throw InputException.unknown(kind, node.text(), words);
          }
          return choices[words.indexOf(node.text())];
        });
  }
}
