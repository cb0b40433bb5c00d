package org.ugm.spark;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Gets a stage's uid into its Scala superclass's constructor, which asks for it before a Java
 * subclass can have set a field.
 */
record Uid(String value) {
  private static final ThreadLocal<String> UNDER_CONSTRUCTION = new ThreadLocal<>();

  /** Call in the argument of {@code this(...)}, which runs before any constructor. */
  static Uid announce(String value) {
    UNDER_CONSTRUCTION.set(value);
    return new Uid(value);
  }

  static String orAnnounced(@Nullable String field) {
    return field != null ? field : Objects.requireNonNull(UNDER_CONSTRUCTION.get());
  }
}
