package org.ugm.data.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a model turns its input into features. */
public sealed interface Encoding permits IndexedEncoding, ColumnEncoding {
  /** The number of features. */
  int width();

  /** A name for each feature: its column, "column=level", or its index in a LIBSVM file. */
  List<String> featureNames();

  /** What is added to the score besides the features, if anything is. */
  @Nullable Offset offset();

  Encoding withOffset(Offset offset);
}
