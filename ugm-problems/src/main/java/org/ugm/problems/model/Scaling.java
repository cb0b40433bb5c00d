package org.ugm.problems.model;

import java.util.Arrays;
import org.ugm.data.table.Column;
import org.ugm.data.table.ColumnEncoding;
import org.ugm.data.table.Encoding;
import org.ugm.data.table.IndexedEncoding;

/** How a model's features stand to a file's values: feature = (value − centre) / scale. */
public final class Scaling {
  // Either is empty if it changes nothing.
  private final double[] centres;
  private final double[] scales;
  private final boolean standardized;

  private Scaling(double[] centres, double[] scales, boolean standardized) {
    this.centres = centres;
    this.scales = scales;
    this.standardized = standardized;
  }

  public static Scaling of(ModelContents model) {
    // A column may have had mean 0 and deviation 1 already, which only the provenance can tell.
    return of(model.encoding(), Boolean.TRUE.equals(model.provenance().get("standardize")));
  }

  public static Scaling of(Encoding encoding) {
    return of(encoding, false);
  }

  private static Scaling of(Encoding any, boolean declared) {
    if (!(any instanceof ColumnEncoding encoding)) {
      double[] scales = ((IndexedEncoding) any).scales();
      return new Scaling(new double[0], scales, scales.length > 0);
    }
    double[] centres = new double[encoding.width()];
    double[] scales = new double[encoding.width()];
    Arrays.fill(scales, 1);
    boolean standardized = declared;
    int feature = 0;
    for (Column column : encoding.columns()) {
      if (column.isNumeric()) {
        centres[feature] = column.centre();
        scales[feature] = column.scale();
        standardized |= column.scale() != 1;
      }
      feature += column.width();
    }
    return new Scaling(centres, scales, standardized);
  }

  public double centre(int feature) {
    return centres.length == 0 ? 0 : centres[feature];
  }

  public double scale(int feature) {
    return scales.length == 0 ? 1 : scales[feature];
  }

  /** Whether the scales are standard deviations. */
  public boolean isStandardized() {
    return standardized;
  }
}
