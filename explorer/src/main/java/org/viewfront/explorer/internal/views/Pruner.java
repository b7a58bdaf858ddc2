package org.viewfront.explorer.internal.views;

import java.util.Arrays;
import java.util.Set;

/**
 * Decides which entries of a state's lists can still matter.
 *
 * <p>A write goes if every thread that will use its location is past it. A write after which
 * nothing can be placed also goes if no one will load it, or if its successor is just like it.
 * Views of a write that goes move on to the next that stays. A plain access goes once it happens
 * before every thread that could race with it.
 */
final class Pruner {
  private final Code code;
  private final Set<Shortcut> used;

  /** For each location, a bit for each way in which some thread may still use it. */
  private final int[] uses;

  /** For each location, the first write that some thread might observe. */
  private final int[] floor;

  /** For each location, the first write after which some thread might place one. */
  private final int[] writeFloor;

  private final boolean[][] kept;
  private final int[] counts;

  /** For each location with several entries, where views of each move; 0 to be forgotten. */
  final int[][] positions;

  Pruner(Code code, Set<Shortcut> used) {
    this.code = code;
    this.used = used;
    uses = new int[code.locations];
    floor = new int[code.locations];
    writeFloor = new int[code.locations];
    counts = new int[code.locations];
    kept = new boolean[code.locations][];
    Arrays.fill(kept, new boolean[0]);
    positions = new int[code.locations + 1][];
    Arrays.fill(positions, Views.EMPTY);
    positions[code.locations] = new int[] {0, 1};
  }

  void plan(State state) {
    Write[][] writes = state.writes;
    Arrays.fill(uses, 0);
    for (int x = 0; x < writes.length; x++) {
      if (writes[x].length > 1) {
        reset(x, writes[x].length);
      }
    }
    for (int thread = 0; thread < code.threads; thread++) {
      Spot spot = code.spots[thread][state.points[thread]];
      for (int entry : spot.touched) {
        int x = entry >> Spot.USE_BITS;
        uses[x] |= entry;
        if (writes[x].length > 1) {
          noteUser(state, thread, spot, x, (entry & 1 << Spot.WRITE) != 0);
        }
      }
    }
    for (int x = 0; x < writes.length; x++) {
      if (writes[x].length > 1) {
        select(x, writes[x]);
      } else {
        counts[x] = 1;
      }
    }
  }

  int count(int location) {
    return counts[location];
  }

  boolean keeps(State state, int location, int position) {
    return state.writes[location].length == 1 || kept[location][position];
  }

  boolean keepsValues(int location) {
    return (uses[location] & 1 << Spot.READ) != 0 || code.valued[location];
  }

  boolean keepsViews(int location) {
    return (uses[location] & 1 << Spot.ACQUIRE) != 0 || code.sight.exact.get(location);
  }

  /** Whether nothing can be placed after a write, which is as good as its being covered. */
  boolean isSealed(int location, Write[] list, int position) {
    return list[position].covered
        || (position + 1 < list.length
            && position < writeFloor[location]
            && !code.sight.exact.get(location));
  }

  private void reset(int x, int length) {
    floor[x] = length - 1;
    writeFloor[x] = length - 1;
    if (kept[x].length < length) {
      kept[x] = new boolean[2 * length];
      positions[x] = new int[2 * length];
    }
    Arrays.fill(kept[x], 0, length, false);
  }

  private void noteUser(State state, int thread, Spot spot, int x, boolean writes) {
    int[] view = state.current(thread);
    if (code.racy[x]) {
      Write[] list = state.writes[x];
      for (int i = 1; i < list.length; i++) {
        kept[x][i] =
            kept[x][i] || ((writes || list[i].value == Write.STORE) && !Views.knows(view, x, i));
      }
    } else if (!code.interleaved) {
      int first = Views.at(view, x);
      int limit = writes ? writeFloor[x] : floor[x];
      while (spot.waitsOn == x && first < limit && !canUse(state, spot, first)) {
        first++;
      }
      floor[x] = Math.min(floor[x], first);
      if (writes) {
        writeFloor[x] = Math.min(writeFloor[x], first);
      }
    }
  }

  /** A thread that waits on a location has no use for the writes on which it would only spin. */
  private static boolean canUse(State state, Spot spot, int position) {
    try {
      for (Step step : spot.steps) {
        if (!step.isIdleRead() && Machine.isEnabled(state, step, position)) {
          return true;
        }
      }
      return false;
    } catch (ArithmeticException overflow) {
      // It is reported when the step is tried.
      return true;
    }
  }

  private void select(int x, Write[] list) {
    boolean[] keep = kept[x];
    if (code.racy[x]) {
      keep[0] = true;
    } else if (code.sight.exact.get(x)) {
      Arrays.fill(keep, code.sight.historic.get(x) ? 0 : floor[x], list.length, true);
    } else {
      selectWrites(x, list);
    }
    int count = 0;
    for (int i = 0; i < list.length; i++) {
      positions[x][i] = keep[i] || !code.racy[x] ? count : 0;
      count += keep[i] ? 1 : 0;
    }
    counts[x] = count;
  }

  private void selectWrites(int x, Write[] list) {
    int next = list.length - 1;
    kept[x][next] = true;
    int first = keepsValues(x) ? floor[x] : next;
    if (first > 0) {
      used.add(Shortcut.UNOBSERVABLE_WRITE);
    }
    boolean loaded = (uses[x] & 1 << Spot.LOAD) != 0;
    for (int i = next - 1; i >= first; i--) {
      if (!isSealed(x, list, i) || (loaded && !isAlike(x, list[i], list[next]))) {
        kept[x][i] = true;
        next = i;
      } else if (loaded) {
        used.add(Shortcut.MERGED_WRITE);
      }
    }
  }

  private boolean isAlike(int x, Write a, Write b) {
    return a.value == b.value && (!keepsViews(x) || Arrays.equals(a.view, b.view));
  }
}
