package org.ugm.experiments.report;

import java.util.HashSet;
import java.util.Set;
import org.ugm.core.io.Text;

/** The outline of the part of a grid at which a field is above zero, by marching squares. */
final class Contour {
  /** A value at each node of a grid. */
  @FunctionalInterface
  interface Field {
    double at(int column, int row);
  }

  /** A step between neighbouring nodes, from one above zero to one that is not. */
  private record Crossing(int column, int row, int across, int up) {}

  private final Field field;
  private final int columns;
  private final int rows;

  Contour(Field field, int columns, int rows) {
    this.field = field;
    this.columns = columns;
    this.rows = rows;
  }

  /**
   * Closed loops, for the even-odd rule, in a frame of this size with the first row at its foot.
   */
  String path(double width, double height) {
    StringBuilder path = new StringBuilder();
    Set<Crossing> seen = new HashSet<>();
    for (int node = 0; node < columns * rows; node++) {
      Crossing at = new Crossing(node % columns, node / columns, 1, 0);
      if (isInside(at.column(), at.row())
          && !isInside(at.column() + 1, at.row())
          && !seen.contains(at)) {
        for (char command = 'M'; seen.add(at); at = next(at), command = 'L') {
          double share = share(at);
          path.append(
              Text.format(
                  "%c%.1f %.1f",
                  command,
                  width * (at.column() + share * at.across()) / (columns - 1),
                  height * (1 - (at.row() + share * at.up()) / (rows - 1))));
        }
        path.append('Z');
      }
    }
    return path.toString();
  }

  /** The next crossing round the cell to its left. */
  private Crossing next(Crossing at) {
    int across = -at.up();
    int up = at.across();
    int column = at.column() + across;
    int row = at.row() + up;
    // Nodes that touch only at a corner are joined, as thin ridges run that way.
    if (isInside(column + at.across(), row + at.up())) {
      return new Crossing(column + at.across(), row + at.up(), -across, -up);
    }
    return isInside(column, row)
        ? new Crossing(column, row, at.across(), at.up())
        : new Crossing(at.column(), at.row(), across, up);
  }

  private double share(Crossing at) {
    int column = at.column() + at.across();
    int row = at.row() + at.up();
    double inside = field.at(at.column(), at.row());
    return isOnGrid(column, row) ? inside / (inside - field.at(column, row)) : 0;
  }

  private boolean isInside(int column, int row) {
    return isOnGrid(column, row) && field.at(column, row) > 0;
  }

  private boolean isOnGrid(int column, int row) {
    return column >= 0 && column < columns && row >= 0 && row < rows;
  }
}
