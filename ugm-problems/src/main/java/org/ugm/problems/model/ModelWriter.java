package org.ugm.problems.model;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.ugm.data.read.Dialect;
import org.ugm.data.table.Column;
import org.ugm.data.table.ColumnEncoding;
import org.ugm.data.table.IndexedEncoding;

/** Writes the model file that docs/formats.md describes. */
public final class ModelWriter {
  static final String FORMAT = "ugm-model";
  static final int VERSION = 2;
  static final String BLANKS = "blanks";

  private ModelWriter() {}

  /** Writes numbers in their shortest form that reads back exactly. */
  public static void write(ModelContents model, Writer out) throws IOException {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();
    try (JsonGenerator json = factory.createGenerator(out).useDefaultPrettyPrinter()) {
      json.writeStartObject();
      json.writeStringField("format", FORMAT);
      // The oldest version that can hold the model, so that older releases read what they can.
      json.writeNumberField("version", fitsVersionOne(model) ? 1 : VERSION);
      json.writeStringField("kind", model.coefficients().kind().toString());
      texts(json, "labels", model.labels());
      json.writeObjectFieldStart("provenance");
      for (Map.Entry<String, Object> entry : model.provenance().entrySet()) {
        json.writeObjectField(entry.getKey(), entry.getValue());
      }
      json.writeEndObject();
      json.writeObjectFieldStart("preprocessing");
      if (model.encoding() instanceof IndexedEncoding indexed) {
        json.writeNumberField("firstIndex", indexed.firstIndex());
        json.writeNumberField("features", indexed.width());
        numbers(json, "scales", indexed.scales());
      } else {
        columns(json, (ColumnEncoding) model.encoding());
      }
      json.writeEndObject();
      numbers(json, "intercepts", model.coefficients().intercepts());
      numbers(json, "weights", model.coefficients().weights());
      json.writeEndObject();
    }
    out.write('\n');
  }

  private static boolean fitsVersionOne(ModelContents model) {
    return model.coefficients().kind().hasProbabilities()
        && !(model.encoding() instanceof ColumnEncoding table && table.layout().dialect() != null);
  }

  private static void dialect(JsonGenerator json, Dialect dialect) throws IOException {
    json.writeStringField(
        "delimiter",
        dialect.delimiter() == Dialect.BLANKS ? BLANKS : String.valueOf(dialect.delimiter()));
    if (dialect.decimalMark() != null) {
      json.writeStringField("decimalMark", dialect.decimalMark().toString());
    }
    if (dialect.missing() != null) {
      texts(json, "missing", dialect.missing());
    }
  }

  private static void columns(JsonGenerator json, ColumnEncoding encoding) throws IOException {
    json.writeStringField("label", encoding.layout().label());
    json.writeNumberField("labelPosition", encoding.layout().labelPosition());
    json.writeNumberField("fileWidth", encoding.layout().fileWidth());
    json.writeBooleanField("header", encoding.layout().named());
    if (encoding.layout().dialect() != null) {
      dialect(json, encoding.layout().dialect());
    }
    if (!encoding.layout().unused().isEmpty()) {
      json.writeArrayFieldStart("unused");
      for (Map.Entry<Integer, String> column : encoding.layout().unused().entrySet()) {
        json.writeStartObject();
        json.writeStringField("name", column.getValue());
        json.writeNumberField("position", column.getKey());
        json.writeEndObject();
      }
      json.writeEndArray();
    }
    json.writeArrayFieldStart("columns");
    for (Column column : encoding.columns()) {
      json.writeStartObject();
      json.writeStringField("name", column.name());
      json.writeNumberField("position", column.position());
      if (column.isNumeric()) {
        json.writeNumberField("fill", column.fill());
        json.writeNumberField("centre", column.centre());
        json.writeNumberField("scale", column.scale());
        if (!column.unit().isEmpty()) {
          json.writeStringField("unit", column.unit());
        }
      } else {
        if (column.fill() >= 0) {
          json.writeStringField("fill", column.levels().get((int) column.fill()));
        }
        texts(json, "levels", column.levels());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void texts(JsonGenerator json, String name, List<String> values)
      throws IOException {
    json.writeFieldName(name);
    json.writeArray(values.toArray(String[]::new), 0, values.size());
  }

  private static void numbers(JsonGenerator json, String name, double[] values) throws IOException {
    json.writeFieldName(name);
    json.writeArray(values, 0, values.length);
  }
}
