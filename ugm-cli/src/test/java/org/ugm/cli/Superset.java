package org.ugm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/**
 * Asserts that a new file holds all that an old one does: each field in its place, with its type
 * and its value. Fields may be added, and columns appended.
 *
 * @param tolerance how far a number may move
 * @param varying the fields that keep only their type, such as times
 */
record Superset(double tolerance, Set<String> varying) {
  void assertJson(Path old, Path now) throws IOException {
    ObjectMapper json = new ObjectMapper();
    compare("", "", json.readTree(old.toFile()), json.readTree(now.toFile()));
  }

  void assertCsv(Path old, Path now) throws IOException {
    List<List<String>> oldRows = rows(old);
    List<List<String>> newRows = rows(now);
    List<String> header = oldRows.get(0);
    assertThat(newRows).hasSameSizeAs(oldRows);
    assertThat(newRows.get(0)).startsWith(header.toArray(String[]::new));
    for (int row = 1; row < oldRows.size(); row++) {
      for (int column = 0; column < header.size(); column++) {
        compare(
            "row " + row + ", " + header.get(column),
            header.get(column),
            cell(oldRows.get(row).get(column)),
            cell(newRows.get(row).get(column)));
      }
    }
  }

  private void compare(String place, String field, JsonNode old, JsonNode now) {
    assertThat(now.getNodeType()).as(place).isEqualTo(old.getNodeType());
    assertThat(now.isIntegralNumber()).as(place + " is whole").isEqualTo(old.isIntegralNumber());
    if (old.isObject()) {
      old.fieldNames()
          .forEachRemaining(
              name -> compare(place + "/" + name, name, old.get(name), now.path(name)));
    } else if (old.isArray()) {
      assertThat(now.size()).as(place).isEqualTo(old.size());
      for (int i = 0; i < old.size(); i++) {
        compare(place + "/" + i, field, old.get(i), now.get(i));
      }
    } else if (!varying.contains(field)) {
      if (old.isNumber()) {
        assertThat(now.asDouble()).as(place).isCloseTo(old.asDouble(), within(tolerance));
      } else {
        assertThat(now.asText()).as(place).isEqualTo(old.asText());
      }
    }
  }

  private static JsonNode cell(String text) {
    JsonNodeFactory nodes = JsonNodeFactory.instance;
    if (text.matches("-?\\d+")) {
      return nodes.numberNode(Long.parseLong(text));
    }
    if (text.matches("-?\\d+\\.\\d+(E-?\\d+)?")) {
      return nodes.numberNode(Double.parseDouble(text));
    }
    return text.isEmpty() ? nodes.nullNode() : nodes.textNode(text);
  }

  private static List<List<String>> rows(Path file) throws IOException {
    return CsvReader.builder().ofCsvRecord(Files.readString(file)).stream()
        .map(CsvRecord::getFields)
        .toList();
  }
}
