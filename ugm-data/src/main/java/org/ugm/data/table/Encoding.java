package org.ugm.data.table;

/** How a model turns its input into features. */
public sealed interface Encoding permits IndexedEncoding, ColumnEncoding {
  /** The number of features. */
  int width();
}
