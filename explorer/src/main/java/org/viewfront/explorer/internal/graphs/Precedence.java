package org.viewfront.explorer.internal.graphs;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * An order on some of a graph's events that the model wants to be acyclic. It is kept transitively
 * closed as events come and go, so a new edge is checked by one intersection.
 */
abstract class Precedence {
  final Graph graph;

  /** The ordered events; sets are of places in this list. */
  final List<Event> members = new ArrayList<>();

  private final List<BitSet> before = new ArrayList<>();
  private final List<Change> changes = new ArrayList<>();

  private record Change(int event, int member, BitSet old) {}

  Precedence(Graph graph) {
    this.graph = graph;
  }

  /** Takes in the graph's newest event, and tells whether the order is still acyclic. */
  abstract boolean admits(Event event);

  /** Whether an edge leads from a member to the newest event. */
  abstract boolean leadsTo(Event member, Event newest);

  /** Undoes {@link #admits}, whatever it answered. */
  final void retract(Event event) {
    while (!changes.isEmpty() && changes.get(changes.size() - 1).event() == event.number) {
      Change change = changes.remove(changes.size() - 1);
      before.set(change.member(), change.old());
    }
    int last = members.size() - 1;
    if (last >= 0 && members.get(last).number == event.number) {
      members.remove(last);
      before.remove(last);
    }
  }

  /** Makes the newest event a member, with the edges that lead to it. */
  final void enrol(Event event) {
    BitSet earlier = new BitSet(members.size());
    for (int m = members.size() - 1; m >= 0; m = earlier.previousClearBit(m - 1)) {
      if (leadsTo(members.get(m), event)) {
        include(m, earlier);
      }
    }
    members.add(event);
    before.add(earlier);
  }

  /** Adds a member to a set, with all that precede it. */
  final void include(int member, BitSet set) {
    set.set(member);
    set.or(before.get(member));
  }

  final int predecessors(int member) {
    return before.get(member).cardinality();
  }

  /**
   * Adds an edge from each source to each target, unless that closes a cycle.
   *
   * @param sources made by {@link #include}
   */
  final boolean link(Event cause, BitSet sources, BitSet targets) {
    if (sources.intersects(targets)) {
      return false;
    }
    for (int m = 0; m < members.size() && !targets.isEmpty(); m++) {
      BitSet old = before.get(m);
      if (targets.get(m) || old.intersects(targets)) {
        BitSet more = (BitSet) old.clone();
        more.or(sources);
        changes.add(new Change(cause.number, m, old));
        before.set(m, more);
      }
    }
    return true;
  }

  /** Only then can an edge leave the newest event. */
  final boolean isOverwritten(Event event) {
    int location = event.step.location;
    return location >= 0 && event.write.place < graph.writes(location).size() - 1;
  }
}
