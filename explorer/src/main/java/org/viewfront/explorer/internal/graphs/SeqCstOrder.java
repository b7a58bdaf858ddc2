package org.viewfront.explorer.internal.graphs;

import java.util.BitSet;
import java.util.List;

/**
 * RC11's psc, on the seq_cst accesses and fences.
 *
 * <pre>
 * scb = sb | sb\loc ; hb ; sb\loc | hb &amp; loc | mo | rb
 * psc = ([SC] | [F] ; hb?) ; scb ; ([SC] | hb? ; [F])  |  [F] ; (hb | hb ; eco ; hb) ; [F]
 * </pre>
 *
 * <p>Nothing happens after the newest event, so only mo and rb can lead on from it. Unless it is
 * already overwritten it therefore closes no cycle, and adds no edge between other events.
 */
final class SeqCstOrder extends Precedence {
  SeqCstOrder(Graph graph) {
    super(graph);
  }

  @Override
  boolean admits(Event event) {
    if (event.step.seqCst) {
      enrol(event);
    }
    if (members.isEmpty() || !isOverwritten(event)) {
      return true;
    }
    if (event.step.seqCst) {
      BitSet itself = new BitSet();
      include(members.size() - 1, itself);
      if (!link(event, itself, successors(event, false))) {
        return false;
      }
    }
    BitSet fences = new BitSet();
    for (int m = members.size() - 1; m >= 0; m = fences.previousClearBit(m - 1)) {
      if (members.get(m).step.fence && members.get(m).happensBefore(event)) {
        include(m, fences);
      }
    }
    return fences.isEmpty() || link(event, fences, successors(event, true));
  }

  /** Where paths through an overwritten access end. From fence to fence, all of eco counts. */
  private BitSet successors(Event event, boolean fromFence) {
    BitSet found = new BitSet();
    for (int m = 0; m < members.size(); m++) {
      Event member = members.get(m);
      if (member.step.fence
          ? isOvertakenBefore(event, member, fromFence)
          : member.sharesLocationWith(event) && event.isOverwrittenBy(member)) {
        found.set(m);
      }
    }
    return found;
  }

  /** Whether mo or rb, or if asked any eco, leads from an access to one before the fence. */
  private boolean isOvertakenBefore(Event access, Event fence, boolean byReadsToo) {
    for (Event other : graph.accesses(access.step.location)) {
      if (other.happensBefore(fence)
          && (byReadsToo ? access.rank() < other.rank() : access.isOverwrittenBy(other))) {
        return true;
      }
    }
    return false;
  }

  @Override
  boolean leadsTo(Event member, Event newest) {
    if (newest.step.fence) {
      return member.step.fence ? fenceToFence(member, newest) : accessToFence(member, newest);
    }
    return member.step.fence ? fenceToAccess(member, newest) : accessToAccess(member, newest);
  }

  private boolean accessToAccess(Event from, Event to) {
    return isSequenced(from, to)
        || (from.sharesLocationWith(to) && (from.happensBefore(to) || from.isOverwrittenBy(to)))
        || (from.happensBefore(to) && passesElsewhere(from, to));
  }

  /** The path sb\loc ; hb ; sb\loc. */
  private boolean passesElsewhere(Event from, Event to) {
    int reach = 0;
    List<Event> own = graph.eventsOf(to.thread);
    for (int i = to.sequenced - 1; i >= 0; i--) {
      Event entry = own.get(i);
      if (!entry.sharesLocationWith(to)) {
        reach = Math.max(reach, entry.past[from.thread]);
        if (entry.sequenced == entry.index) {
          break;
        }
      }
    }
    List<Event> theirs = graph.eventsOf(from.thread);
    for (int i = from.index + 1; i < reach; i++) {
      if (isSequenced(from, theirs.get(i)) && !from.sharesLocationWith(theirs.get(i))) {
        return true;
      }
    }
    return false;
  }

  private boolean fenceToAccess(Event fence, Event access) {
    if (fence.isIn(graph.knowledgeAfter(access.thread, access.sequenced).seen())) {
      return true;
    }
    for (Event other : graph.accesses(access.step.location)) {
      if (fence.happensBefore(other)
          && (other.happensBefore(access) || other.isOverwrittenBy(access))) {
        return true;
      }
    }
    return false;
  }

  private boolean accessToFence(Event access, Event fence) {
    // What happens before a fence ends, in each other thread, with an event that follows all
    // before.
    if (access.thread == fence.thread || access.index + 1 < fence.past[access.thread]) {
      return true;
    }
    for (Event other : graph.accesses(access.step.location)) {
      if (other.happensBefore(fence)
          && (access.happensBefore(other) || access.isOverwrittenBy(other))) {
        return true;
      }
    }
    return false;
  }

  private boolean fenceToFence(Event from, Event to) {
    if (from.happensBefore(to)) {
      return true;
    }
    List<Event> events = graph.events();
    for (int i = from.number + 1; i < to.number; i++) {
      Event access = events.get(i);
      if (access.step.location >= 0
          && from.happensBefore(access)
          && isOvertakenBefore(access, to, true)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isSequenced(Event one, Event other) {
    return one.thread == other.thread && one.index < other.sequenced;
  }
}
