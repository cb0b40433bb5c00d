package org.ugm.api;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A typed, described parameter of a plugin. Immutable.
 *
 * @param <T> the type of its value
 */
public final class Parameter<T> {
  private final String name;
  private final String description;
  private final String allowed;
  private final Function<String, T> parser;
  private final Predicate<T> range;
  private final @Nullable T fallback;

  private Parameter(
      String name,
      String description,
      String allowed,
      Function<String, T> parser,
      Predicate<T> range,
      @Nullable T fallback) {
    this.name = name;
    this.description = description;
    this.allowed = allowed;
    this.parser = parser;
    this.range = range;
    this.fallback = fallback;
  }

  /** Any finite number. */
  public static Parameter<Double> real(String name, String description) {
    return new Parameter<>(name, description, "a number", Double::valueOf, Double::isFinite, null);
  }

  /** A finite number above zero. */
  public static Parameter<Double> positive(String name, String description) {
    return real(name, description).where(value -> value > 0, "a number in (0, inf)");
  }

  /** A whole number from {@code least} to {@code most}. */
  public static Parameter<Integer> integer(String name, String description, int least, int most) {
    return new Parameter<>(
        name,
        description,
        "an integer in [" + least + ", " + most + "]",
        Integer::valueOf,
        value -> value >= least && value <= most,
        null);
  }

  /** One of a few words. The first is the default. */
  public static Parameter<String> choice(String name, String description, String... words) {
    List<String> known = List.of(words);
    return new Parameter<>(
        name,
        description,
        "one of " + String.join(", ", known),
        text -> text,
        known::contains,
        words[0]);
  }

  /** Any text, such as the name of a file. */
  public static Parameter<String> text(String name, String description) {
    return new Parameter<>(
        name, description, "non-empty text", text -> text, text -> !text.isEmpty(), null);
  }

  /** This parameter with a narrower range, which {@code allowed} puts into words. */
  public Parameter<T> where(Predicate<T> test, String allowed) {
    return new Parameter<>(name, description, allowed, parser, range.and(test), fallback);
  }

  /** This parameter with a default. */
  public Parameter<T> withDefault(T value) {
    return new Parameter<>(name, description, allowed, parser, range, value);
  }

  public String name() {
    return name;
  }

  public String description() {
    return description;
  }

  /** The type and range, in words. */
  public String allowed() {
    return allowed;
  }

  public Optional<T> defaultValue() {
    return Optional.ofNullable(fallback);
  }

  T parse(String text) {
    T value;
    try {
      value = parser.apply(text.strip());
    } catch (NumberFormatException e) {
      throw refusal(text);
    }
    if (!range.test(value)) {
      throw refusal(text);
    }
    return value;
  }

  private InputException refusal(String text) {
    return new InputException(name + " must be " + allowed + ", not '" + text + "'");
  }
}
