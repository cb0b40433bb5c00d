package org.ugm.data.table;

import java.util.Collections;
import java.util.List;
import org.ugm.core.linalg.Row;

/**
 * How one CSV column becomes features.
 *
 * @param name the column's name
 * @param position where it stood in the training file, from 0
 * @param levels a text column's values in sorted order, one feature each; empty for a numeric one
 * @param fill the number, or the index of the level, that stands in for a missing value
 * @param centre what is subtracted from a number
 * @param scale what the difference is divided by
 */
public record Column(
    String name, int position, List<String> levels, double fill, double centre, double scale) {
  public boolean isNumeric() {
    return levels.isEmpty();
  }

  public int width() {
    return Math.max(1, levels.size());
  }

  List<String> featureNames() {
    return isNumeric() ? List.of(name) : levels.stream().map(level -> name + "=" + level).toList();
  }

  /** The index of a level; negative if training never saw it. */
  public int levelOf(String text) {
    return Collections.binarySearch(levels, text);
  }

  /** Appends the features of a number or a level's index, with NaN for a missing value. */
  public void encode(double value, int firstFeature, Row out) {
    double present = Double.isNaN(value) ? fill : value;
    if (isNumeric()) {
      out.add(firstFeature, (present - centre) / scale);
    } else if (present >= 0) {
      out.add(firstFeature + (int) present, 1);
    }
  }
}
