package org.ugm.data.table;

import java.util.List;

/** How a model turns its input into features. */
public sealed interface Encoding permits IndexedEncoding, ColumnEncoding {
  /** The number of features. */
  int width();

  /** A name for each feature: its column, "column=level", or its index in a LIBSVM file. */
  List<String> featureNames();
}
