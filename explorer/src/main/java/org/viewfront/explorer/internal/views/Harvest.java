package org.viewfront.explorer.internal.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.viewfront.core.Cut;

/** What a worker found in a stretch of states, kept in order until it is entered in the store. */
final class Harvest {
  /** A property that is broken some steps after a stored state. */
  record Violation(String property, int state, List<Choice> steps) {}

  /** The successors, one after another. */
  final Bytes bytes = new Bytes();

  /** For each successor, its parent, the end of its bytes and their hash. */
  int[] entries = new int[48];

  int count;

  /** How many final states were judged; they are never stored. */
  long finals;

  final List<Violation> violations = new ArrayList<>();
  final List<Cut> cuts = new ArrayList<>();

  void clear() {
    bytes.size = 0;
    count = 0;
    finals = 0;
    violations.clear();
    cuts.clear();
  }

  void add(int parent, State state, Encoder encoder) {
    int start = bytes.size;
    encoder.encode(state, bytes);
    if (3 * count == entries.length) {
      entries = Arrays.copyOf(entries, 2 * entries.length);
    }
    entries[3 * count] = parent;
    entries[3 * count + 1] = bytes.size;
    entries[3 * count + 2] = bytes.hash(start, bytes.size);
    count++;
  }

  void violate(String property, int state, List<Choice> steps) {
    for (Violation earlier : violations) {
      if (earlier.property().equals(property)) {
        return;
      }
    }
    violations.add(new Violation(property, state, steps));
  }

  void overflow(String where) {
    cut("overflow: a value " + where + " does not fit in 64 bits, and the search stopped there");
  }

  void cut(String detail) {
    Cut cut = new Cut(Cut.Reason.BOUND, detail);
    if (!cuts.contains(cut)) {
      cuts.add(cut);
    }
  }
}
