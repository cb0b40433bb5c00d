package org.ugm.spark;

import java.io.Serializable;
import java.util.Arrays;
import scala.runtime.AbstractFunction1;

/** Accepts some words in any case, as MLlib's parameters do. */
final class OneOf extends AbstractFunction1<String, Object> implements Serializable {
  private static final long serialVersionUID = 1;
  private final String[] words;

  OneOf(String... words) {
    this.words = words;
  }

  @Override
  public Object apply(String value) {
    return Arrays.stream(words).anyMatch(word -> word.equalsIgnoreCase(value));
  }
}
