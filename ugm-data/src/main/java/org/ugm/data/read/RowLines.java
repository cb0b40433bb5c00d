package org.ugm.data.read;

/** The line of a file on which each row stood. Only the rows that follow a gap take memory. */
public final class RowLines {
  private final Doubles firstRows = new Doubles();
  private final Doubles firstLines = new Doubles();
  private int rows;
  private long lastLine = -1;

  /** Adds the next row. */
  public void add(long line) {
    if (line != lastLine + 1) {
      firstRows.add(rows);
      firstLines.add((double) line);
    }
    lastLine = line;
    rows++;
  }

  /** Moves the rows of a later part of the file here, which leaves it empty. */
  void take(RowLines later, long linesBefore) {
    for (int run = 0; run < later.firstRows.size(); run++) {
      firstRows.add(rows + later.firstRows.get(run));
      firstLines.add((double) linesBefore + later.firstLines.get(run));
    }
    rows += later.rows;
    lastLine = -1;
    later.firstRows.clear();
    later.firstLines.clear();
    later.rows = 0;
    later.lastLine = -1;
  }

  /** The line, from 1, of a row, from 0. */
  public long of(int row) {
    int run = firstRows.size() - 1;
    while (firstRows.get(run) > row) {
      run--;
    }
    return (long) (firstLines.get(run) + row - firstRows.get(run));
  }
}
