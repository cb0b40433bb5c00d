package org.ugm.data.table;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ugm.data.read.Numbers;
import org.ugm.data.read.Source;

/** How a file spells its numeric labels, so that 007 is written back as 007. */
final class LabelSpellings {
  private final Map<Double, String> firstSeen = new HashMap<>();
  private final Set<String> known = new HashSet<>();
  private @Nullable String merge;

  /** Once the labels are too many to be classes, their spelling no longer matters. */
  void add(double label, String spelling) {
    if (firstSeen.size() <= Labels.MOST_CLASSES && known.add(spelling)) {
      String first = firstSeen.putIfAbsent(label + 0.0, spelling);
      if (merge == null && first != null) {
        merge =
            Source.quote(first)
                + " and "
                + Source.quote(spelling)
                + " are the same number, and so one label";
      }
    }
  }

  /** Says which two spellings were the first to be merged. */
  Optional<String> note(String column) {
    return merge == null || firstSeen.size() > Labels.MOST_CLASSES
        ? Optional.empty()
        : Optional.of("in the column " + Source.quote(column) + ", " + merge);
  }

  /** From a label's one spelling to that of the file. */
  Map<String, String> byLabel() {
    Map<String, String> spellings = new HashMap<>();
    firstSeen.forEach(
        (label, spelling) -> spellings.put(Numbers.label(label), Numbers.label(label, spelling)));
    return spellings;
  }
}
