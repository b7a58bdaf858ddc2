package org.viewfront.explorer.internal.views;

import java.util.Arrays;
import java.util.List;
import org.viewfront.explorer.internal.Snapshot;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Flow;

/**
 * A state in the form that steps work on. A copy shares the lists and views, which never change.
 */
final class State implements Snapshot {
  // A thread's views.
  static final int CURRENT = 0;

  /** What its next acquire fence will add. */
  static final int PENDING = 1;

  /** What it knew at its last release fence. */
  static final int FENCED = 2;

  /** From here on, what it knew at its last releasing write to some location. */
  static final int FIRST_HEAD = 3;

  final Code code;
  final int[] points;
  final long[] variables;
  final Write[][] writes;
  final int[][] views;

  /** Makes a state with every thread at its start, and the locations yet to be filled in. */
  State(Code code) {
    this.code = code;
    points = new int[code.threads];
    variables = new long[code.layout.base[code.threads]];
    writes = new Write[code.locations][];
    views = new int[code.viewBase[code.threads]][];
    Arrays.fill(views, Views.EMPTY);
  }

  State(State other) {
    code = other.code;
    points = Arrays.copyOf(other.points, other.points.length);
    variables = Arrays.copyOf(other.variables, other.variables.length);
    // Unlike clone(), these are fast before the optimising compiler has run.
    writes = new Write[other.writes.length][];
    System.arraycopy(other.writes, 0, writes, 0, writes.length);
    views = new int[other.views.length][];
    System.arraycopy(other.views, 0, views, 0, views.length);
  }

  static State initial(Code code, List<Long> params) {
    State state = new State(code);
    for (int i = 0; i < params.size(); i++) {
      state.variables[i] = params.get(i);
    }
    for (Flow.GhostVariable ghost : code.flow.ghosts()) {
      state.variables[code.layout.slot(ghost.ghost())] =
          Term.of(ghost.initial(), code.layout).value(state, 0);
    }
    for (Flow.Location location : code.flow.locations()) {
      long value = Term.of(location.initial(), code.layout).value(state, 0);
      state.writes[location.index()] = new Write[] {Write.of(value)};
    }
    // Each thread knows a mark, which a write's view then has exactly if the write releases.
    for (int thread = 0; code.sight.seesReleases && thread < code.threads; thread++) {
      state.views[code.viewBase[thread]] = new int[] {Views.key(code.locations, 1)};
    }
    return state;
  }

  Spot spot(int thread) {
    return code.spots[thread][points[thread]];
  }

  int[] current(int thread) {
    return views[code.viewBase[thread]];
  }

  boolean isFinal() {
    for (int thread = points.length - 1; thread >= 0; thread--) {
      if (!spot(thread).isEnd) {
        return false;
      }
    }
    return true;
  }

  /** The position of the last write; 0 for the location -1 of a step that accesses none. */
  int last(int location) {
    return location < 0 || code.racy[location] ? 0 : writes[location].length - 1;
  }

  long lastValue(int location) {
    return location < 0 ? 0 : writes[location][last(location)].value;
  }

  /** Moves the keys of a location in every view. */
  void renumber(int location, int[] positions) {
    for (int i = 0; i < views.length; i++) {
      if (views[i].length > 0) {
        views[i] = Views.renumbered(views[i], location, positions);
      }
    }
    for (int x = 0; x < writes.length; x++) {
      Write[] list = writes[x];
      for (int i = 0; i < list.length; i++) {
        Write write = list[i];
        if (write.view.length > 0 && Views.at(write.view, location) > 0) {
          if (writes[x] == list) {
            writes[x] = list.clone();
          }
          int[] view = Views.renumbered(write.view, location, positions);
          writes[x][i] = new Write(write.value, write.covered, view, write.origin);
        }
      }
    }
  }

  @Override
  public long valueOf(Expr variable) {
    return variables[code.layout.slot(variable)];
  }

  @Override
  public boolean isAt(int thread, String label) {
    return spot(thread).point.labels().contains(label);
  }

  @Override
  public int writeCount(int location) {
    return last(location) + 1;
  }

  @Override
  public long written(int location, int write) {
    return writes[location][write].value;
  }

  @Override
  public int view(int thread, int location) {
    return location < 0 || code.interleaved || code.racy[location]
        ? last(location)
        : Views.at(current(thread), location);
  }

  @Override
  public boolean isCovered(int location, int write) {
    return writes[location][write].covered;
  }

  @Override
  public boolean publishes(int location, int write, int other) {
    int[] view = writes[location][write].view;
    return code.interleaved
        || (Views.at(view, code.locations) > 0
            && (other == location ? write : Views.at(view, other)) == last(other));
  }
}
