package org.ugm.data.read;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a reader knows of a table before it is opened.
 *
 * @param names names that, if the first row has one, show it to be a header
 * @param levels values that, if the first row has one, show it to be data
 * @param label the label's column, by name or number; null for the last
 * @param inputs the number of columns that a model will take from it; 0 in training
 * @param trained the dialect of that model's training file, if it is known
 */
public record Expectation(
    Collection<String> names,
    Set<String> levels,
    @Nullable String label,
    int inputs,
    @Nullable Dialect trained) {
  public static final Expectation NONE = new Expectation(List.of(), Set.of(), null, 0, null);

  boolean isPrediction() {
    return inputs > 0;
  }
}
