package org.viewfront.explorer.internal.views;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes the canonical form of a state: only what can still matter, with the threads of each group
 * sorted. Nothing else in a state names a thread, so sorting is all that symmetry takes.
 */
final class Encoder {
  private final Code code;
  private final Bytes records = new Bytes();
  private final int[] starts;
  private final int[] ends;

  /** What was kept of the state last written. */
  final Pruner pruner;

  /** For each thread of the form last written, which thread of the state it was. */
  final int[] sources;

  Encoder(Code code, Set<Shortcut> used) {
    this.code = code;
    pruner = new Pruner(code, used);
    starts = new int[code.threads];
    ends = new int[code.threads];
    sources = new int[code.threads];
    for (int thread = 0; thread < sources.length; thread++) {
      sources[thread] = thread;
    }
  }

  void encode(State state, Bytes out) {
    pruner.plan(state);
    for (int slot = 0; slot < code.layout.shared; slot++) {
      out.putSigned(state.variables[slot]);
    }
    for (int x = 0; x < code.locations; x++) {
      putLocation(state, x, out);
    }
    for (int[] group : code.groups) {
      if (group.length == 1) {
        putThread(state, group[0], out);
      } else {
        putGroup(state, group, out);
      }
    }
  }

  private void putLocation(State state, int x, Bytes out) {
    Write[] list = state.writes[x];
    if (list.length == 1 && list[0].value == 0 && list[0].view.length == 0) {
      out.put(0);
      return;
    }
    int start = out.size;
    boolean values = pruner.keepsValues(x);
    boolean views = pruner.keepsViews(x);
    out.put(pruner.count(x));
    for (int i = 0; i < list.length; i++) {
      if (pruner.keeps(state, x, i)) {
        out.putSigned(values || (code.racy[x] && i > 0) ? list[i].value : 0);
        out.put(!code.racy[x] && pruner.isSealed(x, list, i) ? 1 : 0);
        putView(views ? list[i].view : Views.EMPTY, null, out);
      }
    }
    // A lone 0 with an empty view has the short form, however it came about.
    if (out.size == start + 4 && out.data[start + 1] == 0) {
      out.size = start;
      out.put(0);
    }
  }

  private void putGroup(State state, int[] group, Bytes out) {
    records.size = 0;
    for (int i = 0; i < group.length; i++) {
      int thread = group[i];
      starts[thread] = records.size;
      putThread(state, thread, records);
      ends[thread] = records.size;
      // One step leaves a sorted group nearly sorted.
      int place = i;
      while (place > 0 && isBefore(thread, sources[group[place - 1]])) {
        sources[group[place]] = sources[group[place - 1]];
        place--;
      }
      sources[group[place]] = thread;
    }
    for (int thread : group) {
      out.append(records.data, starts[sources[thread]], ends[sources[thread]]);
    }
  }

  private boolean isBefore(int a, int b) {
    return Bytes.compare(records.data, starts[a], ends[a], starts[b], ends[b]) < 0;
  }

  private void putThread(State state, int thread, Bytes out) {
    Spot spot = code.spots[thread][state.points[thread]];
    out.put(state.points[thread]);
    for (int slot : spot.liveSlots) {
      out.putSigned(state.variables[slot]);
    }
    for (int view : spot.liveViews) {
      boolean passedOn = spot.releases || view >= State.FENCED;
      putView(state.views[code.viewBase[thread] + view], passedOn ? null : spot, out);
    }
  }

  /** Writes a view; if it is only for the use of a thread at a spot, only what that will use. */
  private void putView(int[] view, @Nullable Spot user, Bytes out) {
    for (int key : view) {
      int x = Views.location(key);
      int position = pruner.positions[x][Views.position(key)];
      if (position > 0
          && (user == null
              || (x < code.locations && (user.may(x, Spot.READ) || user.may(x, Spot.WRITE))))) {
        out.put(position);
        out.put(x);
      }
    }
    out.put(0);
  }
}
