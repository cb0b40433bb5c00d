package org.ugm.experiments.report;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A table as a LaTeX tabular that needs only booktabs. Every text stays text. */
final class Latex {
  private static final Map<String, String> COMMANDS =
      Map.ofEntries(
          Map.entry("\\", "\\textbackslash{}"),
          Map.entry("~", "\\textasciitilde{}"),
          Map.entry("^", "\\textasciicircum{}"),
          Map.entry("<", "\\textless{}"),
          Map.entry(">", "\\textgreater{}"),
          Map.entry("|", "\\textbar{}"),
          Map.entry("–", "--"),
          Map.entry("−", "$-$"),
          Map.entry("≤", "$\\le$"),
          Map.entry("≥", "$\\ge$"),
          Map.entry("√", "$\\surd$"),
          Map.entry("∞", "$\\infty$"),
          Map.entry("∇", "$\\nabla$"),
          Map.entry("‖", "$\\|$"),
          Map.entry("ℓ", "$\\ell$"),
          Map.entry("ϑ", "$\\vartheta$"),
          Map.entry("ϵ", "$\\epsilon$"),
          Map.entry("≈", "$\\approx$"),
          Map.entry("ϱ", "$\\varrho$"));
  private static final String RESERVED = "#$%&_{}";
  // pdfLaTeX refuses Greek in UTF-8. Letters that look Latin have no command.
  private static final String GREEK = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩ";
  private static final Pattern POWER =
      Pattern.compile("(?<![\\w.-])(-?\\d+(?:\\.\\d+)?)e(-?\\d+)(?![\\w.])");

  private Latex() {}

  /** The first row is the head. The title is a comment, as a caption is the author's to write. */
  static String table(String title, List<List<String>> rows) {
    return "% "
        + title.replaceAll("\\p{Cc}", " ")
        + "\n% Needs \\usepackage{booktabs}.\n\\begin{tabular}{l"
        + "r".repeat(rows.get(0).size() - 1)
        + "}\n\\toprule\n"
        + row(rows.get(0))
        + "\\midrule\n"
        + rows.stream().skip(1).map(Latex::row).collect(Collectors.joining())
        + "\\bottomrule\n\\end{tabular}\n";
  }

  private static String row(List<String> cells) {
    String row = cells.stream().map(Latex::cell).collect(Collectors.joining(" & ", "", " \\\\\n"));
    // The line break or rule before it would take either as its own argument.
    return row.stripLeading().startsWith("[") || row.stripLeading().startsWith("*")
        ? "{}" + row
        : row;
  }

  private static String cell(String text) {
    if (text.equals("-")) {
      return "--";
    }
    return POWER
        .matcher(text.codePoints().mapToObj(Latex::escape).collect(Collectors.joining()))
        .replaceAll(
            power ->
                Matcher.quoteReplacement(
                    "$"
                        + (power.group(1).equals("1") ? "" : power.group(1) + " \\times ")
                        + "10^{"
                        + power.group(2)
                        + "}$"));
  }

  private static String escape(int point) {
    String character = Character.toString(point);
    if (RESERVED.contains(character)) {
      return "\\" + character;
    }
    if (point >= '₀' && point <= '₉') {
      return "$_" + (point - '₀') + "$";
    }
    if (GREEK.contains(character)) {
      String name =
          Objects.requireNonNull(Character.getName(point))
              .replaceFirst(".* ", "")
              .replace("LAMDA", "LAMBDA");
      int capitals = Character.isUpperCase(point) ? 1 : 0;
      return "$\\"
          + name.substring(0, capitals)
          + name.substring(capitals).toLowerCase(Locale.ROOT)
          + "$";
    }
    return Character.isISOControl(point) ? " " : COMMANDS.getOrDefault(character, character);
  }
}
