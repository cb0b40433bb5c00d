package org.ugm.experiments.script;

import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.ugm.api.InputException;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.reader.UnicodeReader;

/** A piece of YAML that knows its line. Scalars stay text, so YAML never guesses their types. */
record YamlNode(String source, int line, Node node) {
  static YamlNode parse(String source, InputStream text) {
    LoaderOptions options = new LoaderOptions();
    options.setMergeOnCompose(true);
    try {
      Node root = new Yaml(options).compose(new UnicodeReader(text));
      if (root == null) {
        throw new InputException(source + ": the script is empty");
      }
      return new YamlNode(source, root.getStartMark().getLine() + 1, root);
    } catch (MarkedYAMLException e) {
      throw new InputException(
          source
              + ", line "
              + (e.getProblemMark().getLine() + 1)
              + ": not valid YAML: "
              + e.getProblem(),
          e);
    } catch (YAMLException e) {
      throw new InputException(
          source
              + ": "
              + (e.getCause() instanceof CharacterCodingException
                  ? "the script must be saved as UTF-8 or UTF-16"
                  : "not valid YAML: " + e.getMessage()),
          e);
    }
  }

  boolean isScalar() {
    return node instanceof ScalarNode;
  }

  String text() {
    if (node instanceof ScalarNode scalar) {
      return scalar.getValue();
    }
    throw error("expected a single value");
  }

  int integer() {
    double value = number();
    if (value != (int) value) {
      throw error("expected a whole number, not '" + text() + "'");
    }
    return (int) value;
  }

  double number() {
    try {
      return Double.parseDouble(text());
    } catch (NumberFormatException e) {
      throw error("expected a number, not '" + text() + "'");
    }
  }

  /** The elements of a list; anything else counts as a list of one. */
  List<YamlNode> elements() {
    if (!(node instanceof SequenceNode sequence)) {
      return List.of(this);
    }
    if (sequence.getValue().isEmpty()) {
      throw error("the list is empty");
    }
    return sequence.getValue().stream().map(element -> child(element, element)).toList();
  }

  /** The entries of a mapping, each placed at its key's line. */
  Map<String, YamlNode> entries() {
    if (!(node instanceof MappingNode mapping)) {
      throw error("expected keys with values");
    }
    Map<String, YamlNode> entries = new LinkedHashMap<>();
    for (NodeTuple tuple : mapping.getValue()) {
      YamlNode key = child(tuple.getKeyNode(), tuple.getKeyNode());
      if (entries.put(key.text(), child(tuple.getKeyNode(), tuple.getValueNode())) != null) {
        throw key.error("the key '" + key.text() + "' is repeated");
      }
    }
    return entries;
  }

  /** Runs a step, and places here any error that it raises without a place. */
  <T> T check(Supplier<T> step) {
    try {
      return step.get();
    } catch (InputException e) {
      String message = String.valueOf(e.getMessage());
      throw message.startsWith(source + ", line ") ? e : error(message);
    }
  }

  /** The same, for a step that gives nothing. */
  void verify(Runnable step) {
    check(
        () -> {
          step.run();
          return this;
        });
  }

  InputException error(String message) {
    return new InputException(source + ", line " + line + ": " + message);
  }

  private YamlNode child(Node place, Node content) {
    return new YamlNode(source, place.getStartMark().getLine() + 1, content);
  }
}
