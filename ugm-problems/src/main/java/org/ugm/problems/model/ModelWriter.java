package org.ugm.problems.model;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ugm.data.read.Dialect;
import org.ugm.data.table.Column;
import org.ugm.data.table.ColumnEncoding;
import org.ugm.data.table.IndexedEncoding;
import org.ugm.data.table.Offset;

/** Writes the model file that docs/formats.md describes. */
public final class ModelWriter {
  static final String FORMAT = "ugm-model";
  static final int VERSION = 4;
  static final String BLANKS = "blanks";

  private ModelWriter() {}

  /** Writes numbers in their shortest form that reads back exactly. */
  public static void write(ModelContents model, Writer out) throws IOException {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();
    Coefficients coefficients = model.coefficients();
    boolean sparse = isSparse(model);
    try (JsonGenerator json = factory.createGenerator(out).useDefaultPrettyPrinter()) {
      json.writeStartObject();
      json.writeStringField("format", FORMAT);
      json.writeNumberField("version", oldestVersion(model, sparse));
      json.writeStringField("kind", model.coefficients().kind().toString());
      texts(json, "labels", model.labels());
      if (model.thresholds().length > 0) {
        numbers(json, "thresholds", model.thresholds());
      }
      json.writeObjectFieldStart("provenance");
      for (Map.Entry<String, Object> entry : model.provenance().entrySet()) {
        json.writeObjectField(entry.getKey(), entry.getValue());
      }
      json.writeEndObject();
      json.writeObjectFieldStart("preprocessing");
      if (model.encoding() instanceof IndexedEncoding indexed) {
        json.writeNumberField("firstIndex", indexed.firstIndex());
        json.writeNumberField("features", indexed.width());
        if (sparse && indexed.scales().length > 0) {
          entries(json, "scales", indexed.scales(), SparseWeights.features(coefficients));
        } else {
          numbers(json, "scales", indexed.scales());
        }
      } else {
        columns(json, (ColumnEncoding) model.encoding());
      }
      Offset offset = model.encoding().offset();
      if (offset != null) {
        offset(json, offset);
      }
      json.writeEndObject();
      numbers(json, "intercepts", coefficients.intercepts());
      if (sparse) {
        entries(
            json, "weights", coefficients.weights(), SparseWeights.indices(coefficients.weights()));
      } else {
        numbers(json, "weights", coefficients.weights());
      }
      json.writeEndObject();
    }
    out.write('\n');
  }

  /**
   * Ridge too gives zeros, to features that never occur. Such a file stays readable by older
   * releases unless it would be large.
   */
  private static boolean isSparse(ModelContents model) {
    Map<String, Object> facts = model.provenance();
    boolean meantSparse =
        (facts.get("l1Ratio") instanceof Number ratio && ratio.doubleValue() > 0)
            || Stream.of("penalty", "lower", "upper").anyMatch(facts::containsKey);
    return SparseWeights.suit(model.coefficients(), meantSparse);
  }

  /** The oldest version that can hold the model, so that older releases read what they can. */
  private static int oldestVersion(ModelContents model, boolean sparse) {
    if (model.thresholds().length > 0) {
      return 4;
    }
    return sparse || model.encoding().offset() != null ? 3 : fitsVersionOne(model) ? 1 : 2;
  }

  private static void offset(JsonGenerator json, Offset offset) throws IOException {
    json.writeObjectFieldStart("offset");
    json.writeBooleanField("exposure", offset.isExposure());
    if (offset.column() != null) {
      json.writeStringField("name", offset.column());
      json.writeNumberField("position", offset.position());
    }
    json.writeEndObject();
  }

  private static void entries(JsonGenerator json, String name, double[] all, int[] indices)
      throws IOException {
    json.writeObjectFieldStart(name);
    json.writeFieldName("indices");
    json.writeArray(indices, 0, indices.length);
    numbers(json, "values", Arrays.stream(indices).mapToDouble(i -> all[i]).toArray());
    json.writeEndObject();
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
