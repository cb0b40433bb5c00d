package org.ugm.data.table;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ugm.core.linalg.FixedWidthBuilder;
import org.ugm.core.linalg.Matrix;
import org.ugm.core.linalg.Row;

/**
 * Features known by their index, as in LIBSVM files and arrays. They are scaled but never centred,
 * which keeps sparse data sparse; an intercept makes up for it exactly.
 *
 * @param firstIndex the index that LIBSVM files give the first feature
 * @param width the number of features
 * @param scales what each feature is divided by; empty if they are used as they are
 * @param offset what is added to the score, if anything is
 */
public record IndexedEncoding(int firstIndex, int width, double[] scales, @Nullable Offset offset)
    implements Encoding, Serializable {
  public IndexedEncoding(int firstIndex, int width, double[] scales) {
    this(firstIndex, width, scales, null);
  }

  @Override
  public IndexedEncoding withOffset(Offset offset) {
    return new IndexedEncoding(firstIndex, width, scales, offset);
  }

  @Override
  public List<String> featureNames() {
    return new IndexNames(firstIndex, width);
  }

  /** Encodes a row whose first feature has the index {@code base}; returns how many were unseen. */
  public int encode(Row raw, int base, Row out) {
    out.clear();
    for (int p = 0; p < raw.size(); p++) {
      int feature = raw.index(p) - base;
      if (feature >= 0 && feature < width) {
        out.add(feature, scales.length == 0 ? raw.value(p) : raw.value(p) / scales[feature]);
      }
    }
    return raw.size() - out.size();
  }

  /** Encodes every row. */
  public Matrix encode(Matrix raw) {
    if (scales.length == 0) {
      return raw;
    }
    FixedWidthBuilder builder = new FixedWidthBuilder(width);
    Row row = new Row();
    Row scaled = new Row();
    for (int i = 0; i < raw.rows(); i++) {
      raw.copyRow(i, row);
      encode(row, 0, scaled);
      builder.add(scaled);
    }
    return builder.build();
  }
}
