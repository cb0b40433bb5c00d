package org.ugm.problems.newton;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ugm.api.SeparablePenalty;
import org.ugm.core.linalg.ColumnProfile;
import org.ugm.core.linalg.Selection;

/**
 * The weights worth moving: those that are not zero, those that would gain most by leaving zero,
 * and a few that soon may. The intercepts come first, and members keep their order.
 */
final class WorkingSet {
  // So many weights may join at once, or as many as are not zero: the set can double.
  private static final int LEAST_ROOM = 64;
  // Those that would not yet gain get this much room, and this share of the
  // weights that are not zero.
  private static final int LEAST_HOPEFULS = 8;
  private static final int HOPEFUL_SHARE = 8;
  // A slope under this share of its L1 weight is not looked at.
  private static final double FAR = 0.7;
  // Members that are no longer wanted stay until they are one in so many, as they often return.
  private static final int IDLE_SHARE = 5;

  private final ColumnProfile profile;
  private final int width;
  // Where a pass costs the same however few columns it reads, a small set saves nothing.
  private final boolean growsAtOnce;
  private final BitSet members = new BitSet();
  private int[] coordinates;
  private boolean complete;

  WorkingSet(ColumnProfile profile, int width, int intercepts, boolean growsAtOnce) {
    this.growsAtOnce = growsAtOnce;
    this.profile = profile;
    this.width = width;
    coordinates = IntStream.range(0, intercepts).map(k -> profile.columns() * width + k).toArray();
  }

  /** Whether the last selection holds every weight that would gain. */
  boolean isComplete() {
    return complete;
  }

  /** Selects for these weights, at which the loss has this gradient. */
  Selection select(SeparablePenalty penalty, double[] weights, double[] gradient) {
    BitSet wanted = new BitSet(weights.length);
    BitSet near = new BitSet(weights.length);
    for (int i = 0; i < weights.length; i++) {
      if (weights[i] != 0) {
        wanted.set(i);
      } else if (Math.abs(gradient[i]) > FAR * penalty.l1(i)
          && (gradient[i] < 0 ? penalty.upper(i) > 0 : penalty.lower(i) < 0)) {
        near.set(i);
      }
    }
    admit(
        near,
        i -> (Math.abs(gradient[i]) - penalty.l1(i)) / profile.typicalEntry(i / width),
        wanted);
    update(wanted, weights.length);
    return new Selection(coordinates, width);
  }

  private void admit(BitSet near, IntToDoubleFunction gain, BitSet wanted) {
    double greatest = 0;
    for (int i = near.nextSetBit(0); i >= 0; i = near.nextSetBit(i + 1)) {
      greatest = Math.max(greatest, gain.applyAsDouble(i));
    }
    // The strong rule of Tibshirani and others: a slope seldom moves further than the worst must.
    Ranking ranking = new Ranking();
    int gainers = 0;
    for (int i = near.nextSetBit(0); i >= 0; i = near.nextSetBit(i + 1)) {
      double own = gain.applyAsDouble(i);
      gainers += own > 0 ? 1 : 0;
      if (own > -greatest) {
        ranking.add(i, own);
      }
    }
    int support = wanted.cardinality();
    int room = Math.max(LEAST_ROOM, support);
    complete = growsAtOnce || gainers <= room;
    int count =
        complete
            ? Math.min(ranking.size(), gainers + LEAST_HOPEFULS + support / HOPEFUL_SHARE)
            : room;
    ranking.sorted();
    for (int rank = 0; rank < count; rank++) {
      wanted.set(ranking.index(rank));
    }
  }

  private void update(BitSet wanted, int dimension) {
    BitSet idle = (BitSet) members.clone();
    idle.andNot(wanted);
    if (idle.cardinality() * IDLE_SHARE > coordinates.length) {
      coordinates =
          Arrays.stream(coordinates).filter(i -> i >= dimension || !idle.get(i)).toArray();
      members.andNot(idle);
    }
    wanted.andNot(members);
    members.or(wanted);
    int count = coordinates.length;
    coordinates = Arrays.copyOf(coordinates, count + wanted.cardinality());
    for (int i = wanted.nextSetBit(0); i >= 0; i = wanted.nextSetBit(i + 1)) {
      coordinates[count++] = i;
    }
  }
}
