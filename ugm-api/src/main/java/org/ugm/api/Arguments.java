package org.ugm.api;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** Values for a plugin's parameters, already checked against their types and ranges. */
public final class Arguments {
  private final String owner;
  private final Map<String, String> given;

  private Arguments(String owner, Map<String, String> given) {
    this.owner = owner;
    this.given = given;
  }

  /**
   * Checks {@code values}, each taken as its text, against the plugin's parameters.
   *
   * @throws InputException for an unknown key or a value out of range
   */
  public static Arguments of(Plugin plugin, Map<String, ?> values) {
    Map<String, Parameter<?>> declared = new LinkedHashMap<>();
    plugin.parameters().forEach(parameter -> declared.put(parameter.name(), parameter));
    Map<String, String> given = new HashMap<>();
    values.forEach((key, value) -> given.put(key, String.valueOf(value)));
    Arguments arguments = new Arguments(plugin.name(), given);
    for (String key : values.keySet()) {
      Parameter<?> parameter = declared.get(key);
      if (parameter == null) {
        throw InputException.unknown(plugin.name() + " parameter", key, declared.keySet());
      }
      arguments.get(parameter);
    }
    return arguments;
  }

  /** Whether the caller gave this parameter a value. */
  public boolean has(Parameter<?> parameter) {
    return given.containsKey(parameter.name());
  }

  /** The given value, or else the default; an error if there is neither. */
  public <T> T get(Parameter<T> parameter) {
    String text = given.get(parameter.name());
    if (text == null) {
      return parameter
          .defaultValue()
          .orElseThrow(
              () ->
                  new InputException(
                      owner
                          + " needs a value for "
                          + parameter.name()
                          + " ("
                          + parameter.description()
                          + ")"));
    }
    try {
      return parameter.parse(text);
    } catch (InputException e) {
      throw new InputException(owner + ": " + e.getMessage(), e);
    }
  }

  /** The given value, or else a default that the plugin has computed. */
  public <T> T get(Parameter<T> parameter, T fallback) {
    return has(parameter) ? get(parameter) : fallback;
  }
}
