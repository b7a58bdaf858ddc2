package org.viewfront.explorer.internal.graphs;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * Sequential consistency: program order, rf, mo, rb and the order of steps that share a ghost have
 * no cycle. Every step is a member, so a member's place is its event's number.
 */
final class Interleaving extends Precedence {
  Interleaving(Graph graph) {
    super(graph);
  }

  @Override
  boolean admits(Event event) {
    enrol(event);
    if (!isOverwritten(event)) {
      return true;
    }
    BitSet itself = new BitSet();
    include(event.number, itself);
    BitSet overwriter = new BitSet();
    overwriter.set(graph.writes(event.step.location).get(event.write.place + 1).event);
    return link(event, itself, overwriter);
  }

  @Override
  boolean leadsTo(Event member, Event newest) {
    return member.thread == newest.thread
        || (member.sharesLocationWith(newest) && member.rank() < newest.rank())
        || member.step.conflictsOnGhosts(newest.step);
  }

  /** The events in an order in which each access observes the last write. */
  List<Event> sorted() {
    List<Event> events = new ArrayList<>(members);
    events.sort(Comparator.comparingInt(event -> predecessors(event.number)));
    return events;
  }
}
