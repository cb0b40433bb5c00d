package org.ugm.data.read;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Finds columns by name, forgiving letter case, spacing and the "# " of NumPy's headers. */
final class ColumnNames {
  private final Map<String, Integer> exact = new HashMap<>();
  private final Map<String, Integer> folded = new HashMap<>();

  ColumnNames(List<String> names) {
    for (int i = 0; i < names.size(); i++) {
      exact.putIfAbsent(names.get(i), i);
      // Two names that fold alike can be told apart only when spelled exactly.
      folded.merge(fold(names.get(i)), i, (first, second) -> -1);
    }
  }

  /** The column's position, or −1. */
  int find(String name) {
    return exact.getOrDefault(name, folded.getOrDefault(fold(name), -1));
  }

  private static String fold(String name) {
    return java.text.Normalizer.normalize(name, java.text.Normalizer.Form.NFC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("^# |[\\s_]+", "");
  }
}
