package org.ugm.core.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A growing array that is never copied, and that keeps short decimals in half the space. */
public final class PagedDoubles {
  /** The numbers on a page. A power of two. */
  public static final int PAGE = 1 << 11;

  // Each full page is in one of the two lists.
  private final List<@Nullable Decimals> compact = new ArrayList<>();
  private final List<double @Nullable []> plain = new ArrayList<>();
  private double[] open = new double[16];
  private int size;

  public void add(double value) {
    int at = size % PAGE;
    if (at == open.length) {
      open = Arrays.copyOf(open, 2 * at);
    }
    open[at] = value;
    size = Math.incrementExact(size);
    if (at == PAGE - 1) {
      Decimals decimals = Decimals.of(open, PAGE);
      compact.add(decimals);
      plain.add(decimals == null ? open.clone() : null);
    }
  }

  public double get(int index) {
    Decimals decimals = index / PAGE < compact.size() ? compact.get(index / PAGE) : null;
    return decimals != null ? decimals.get(index % PAGE) : plainPage(index / PAGE)[index % PAGE];
  }

  /** Copies so many numbers to the start of an array. */
  public void copy(int from, int count, double[] out) {
    for (int done = 0; done < count; ) {
      int page = (from + done) / PAGE;
      int at = (from + done) % PAGE;
      int length = Math.min(count - done, PAGE - at);
      Decimals decimals = page < compact.size() ? compact.get(page) : null;
      if (decimals == null) {
        System.arraycopy(plainPage(page), at, out, done, length);
      } else {
        decimals.copy(at, length, out, done);
      }
      done += length;
    }
  }

  public int size() {
    return size;
  }

  private double[] plainPage(int page) {
    return page < plain.size() ? Objects.requireNonNull(plain.get(page)) : open;
  }
}
