package org.viewfront.explorer.internal.graphs;

import java.util.ArrayList;
import java.util.List;
import org.viewfront.program.Model;

/**
 * An execution graph that grows by one event at a time, and shrinks in the reverse order. A new
 * event happens before no other, so its clocks are final when it is added.
 */
final class Graph {
  /** The empty clock. */
  private final int[] nothing;

  /** What a step observes that accesses no location. */
  final Write noWrite;

  private final boolean releaseSequences;
  private final Knowledge ignorance;
  private final List<Event> events = new ArrayList<>();
  private final List<List<Event>> byThread = new ArrayList<>();
  private final List<List<Event>> byLocation = new ArrayList<>();
  private final List<List<Write>> orders = new ArrayList<>();

  Graph(Model model, int threads, long[] initial) {
    releaseSequences = model == Model.RC11;
    nothing = new int[threads];
    noWrite = new Write(-1, 0, false, nothing);
    ignorance = new Knowledge(nothing, nothing, nothing);
    for (int thread = 0; thread < threads; thread++) {
      byThread.add(new ArrayList<>());
    }
    for (long value : initial) {
      byLocation.add(new ArrayList<>());
      orders.add(new ArrayList<>(List.of(new Write(-1, value, false, nothing))));
    }
  }

  List<Event> events() {
    return events;
  }

  /** The thread's memory events, in program order. */
  List<Event> eventsOf(int thread) {
    return byThread.get(thread);
  }

  /** The accesses to a location, in the order in which they were added. */
  List<Event> accesses(int location) {
    return byLocation.get(location);
  }

  /** The writes to a location, in modification order. */
  List<Write> writes(int location) {
    return orders.get(location);
  }

  Write last(int location) {
    List<Write> order = writes(location);
    return order.get(order.size() - 1);
  }

  /** Whether the location has been written by the event with this number, or a later one. */
  boolean isWrittenSince(int location, int number) {
    List<Event> accesses = accesses(location);
    for (int i = accesses.size() - 1; i >= 0 && accesses.get(i).number >= number; i--) {
      if (accesses.get(i).step.writes) {
        return true;
      }
    }
    return false;
  }

  boolean isCovered(int location, int place) {
    List<Write> order = writes(location);
    return place + 1 < order.size() && order.get(place + 1).isUpdate;
  }

  Knowledge knowledge(int thread) {
    return knowledgeAfter(thread, eventsOf(thread).size());
  }

  /** What a thread knew after so many of its memory events. */
  Knowledge knowledgeAfter(int thread, int count) {
    return count <= 0 ? ignorance : eventsOf(thread).get(count - 1).knowledge;
  }

  /** What happens before the thread's next step through program order. */
  int[] inherited(int thread, Step step) {
    return knowledgeAfter(thread, eventsOf(thread).size() - step.unordered).seen();
  }

  /** The place of the latest write that is in the clock, or is read there. */
  int view(int[] clock, int location) {
    List<Event> accesses = accesses(location);
    int last = writes(location).size() - 1;
    int view = 0;
    for (int i = accesses.size() - 1; i >= 0 && view < last; i--) {
      Event access = accesses.get(i);
      if (access.isIn(clock)) {
        view = Math.max(view, access.write.place);
      }
    }
    return view;
  }

  /** Works out the event of a step, without adding it. Coherence is the caller's business. */
  Event next(int thread, Step step, Write observed, long value) {
    Knowledge before = knowledge(thread);
    if (!step.isMemory()) {
      return new Event(events.size(), thread, step, nothing, observed, observed, before);
    }
    int[] offered = step.reads && !step.plain ? observed.released : nothing;
    int[] past = inherited(thread, step);
    if (step.acquires) {
      past = Clocks.join(past, step.fence ? before.acquirable() : offered);
    }
    int[] seen = (step.unordered == 0 ? past : Clocks.join(past, before.seen())).clone();
    seen[thread] = eventsOf(thread).size() + 1;
    Knowledge after =
        new Knowledge(
            seen,
            step.acquires ? before.acquirable() : Clocks.join(before.acquirable(), offered),
            step.fence && step.releases ? seen : before.fenced());
    Write write =
        step.writes
            ? new Write(events.size(), value, step.reads, released(thread, step, after, offered))
            : observed;
    return new Event(events.size(), thread, step, past, observed, write, after);
  }

  /** A release sequence runs through updates, and through later writes of one thread. */
  private int[] released(int thread, Step step, Knowledge after, int[] continued) {
    if (step.plain || !releaseSequences) {
      return step.releases && !step.plain ? after.seen() : nothing;
    } else if (step.releases) {
      return Clocks.join(after.seen(), continued);
    }
    int[] released = Clocks.join(continued, after.fenced());
    List<Event> accesses = accesses(step.location);
    for (int i = accesses.size() - 1; i >= 0; i--) {
      Event own = accesses.get(i);
      if (own.thread == thread && own.step.writes && !own.step.plain) {
        if (own.step.releases) {
          return Clocks.join(released, own.knowledge.seen());
        } else if (!own.step.reads || Clocks.includes(released, own.write.released)) {
          // It has looked further back already, and has nothing from other threads to add.
          return Clocks.join(released, own.write.released);
        }
      }
    }
    return released;
  }

  void add(Event event) {
    events.add(event);
    Step step = event.step;
    if (step.isMemory()) {
      eventsOf(event.thread).add(event);
    }
    if (step.location >= 0) {
      accesses(step.location).add(event);
    }
    if (step.writes) {
      int place = event.observed.place + 1;
      writes(step.location).add(place, event.write);
      renumber(writes(step.location), place);
    }
  }

  Event removeLast() {
    Event event = events.remove(events.size() - 1);
    Step step = event.step;
    if (step.isMemory()) {
      eventsOf(event.thread).remove(event.index);
    }
    if (step.location >= 0) {
      accesses(step.location).remove(accesses(step.location).size() - 1);
    }
    if (step.writes) {
      writes(step.location).remove(event.write.place);
      renumber(writes(step.location), event.write.place);
    }
    return event;
  }

  private static void renumber(List<Write> order, int from) {
    for (int place = from; place < order.size(); place++) {
      order.get(place).place = place;
    }
  }

  /** Whether the newest event, an access, races with an earlier one. */
  boolean races(Event event) {
    for (Event other : accesses(event.step.location)) {
      if (other.thread != event.thread
          && (other.step.plain || event.step.plain)
          && (other.step.writes || event.step.writes)
          && !other.happensBefore(event)) {
        return true;
      }
    }
    return false;
  }
}
