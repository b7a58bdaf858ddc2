package org.viewfront.explorer.internal.plain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.viewfront.program.MemoryOrder;
import org.viewfront.program.Model;

/**
 * An execution graph under rar, rc11 or sc. Immutable.
 *
 * <p>None of them allows a cycle in sb and rf, so every execution can be built one event at a time,
 * each reading from an earlier one.
 *
 * @param orders for each location, its writes in modification order
 */
public record Graph(Model model, List<Event> events, List<List<Integer>> orders) {
  static Graph initial(Model model, List<Long> values) {
    List<Event> events = new ArrayList<>();
    List<List<Integer>> orders = new ArrayList<>();
    for (long value : values) {
      orders.add(List.of(events.size()));
      events.add(
          new Event(
              -1,
              Event.Kind.WRITE,
              events.size(),
              MemoryOrder.RELAXED,
              false,
              -1,
              value,
              new BitSet(),
              new BitSet()));
    }
    return new Graph(model, events, orders);
  }

  public Event event(int number) {
    return events.get(number);
  }

  /** The events that are sequenced before the thread's next one. */
  BitSet eventsOf(int thread) {
    BitSet own = new BitSet();
    for (int e = 0; e < events.size(); e++) {
      own.set(e, event(e).thread() == thread && event(e).kind() != Event.Kind.LOCAL);
    }
    return own;
  }

  /** These events, and all that happen before one of them. */
  BitSet withPast(BitSet some) {
    BitSet all = new BitSet();
    for (int e = some.length() - 1; e >= 0; e = some.previousSetBit(e - 1)) {
      if (!all.get(e)) {
        all.set(e);
        all.or(event(e).hb());
      }
    }
    return all;
  }

  /**
   * The place in modification order of the latest write that is among these events or read there.
   */
  int view(BitSet known, int location) {
    List<Integer> order = orders.get(location);
    int view = model == Model.SC ? order.size() - 1 : 0;
    for (int e = known.nextSetBit(0); e >= 0; e = known.nextSetBit(e + 1)) {
      if (event(e).location() == location) {
        view = Math.max(view, order.indexOf(event(e).writes() ? e : event(e).source()));
      }
    }
    return view;
  }

  boolean isCovered(int write) {
    for (Event event : events) {
      if (event.kind() == Event.Kind.UPDATE && event.source() == write) {
        return true;
      }
    }
    return false;
  }

  /** The releasing writes and fences with which an acquiring read of this write synchronises. */
  public BitSet releasers(int write) {
    BitSet found = new BitSet();
    // Under rc11 a release sequence runs through updates, and through later writes of one thread.
    for (int w = write;
        w >= 0 && !event(w).plain();
        w = model == Model.RC11 ? event(w).source() : -1) {
      found.set(w, event(w).order().releases());
      BitSet before = model == Model.RC11 ? event(w).sb() : new BitSet();
      for (int e = before.nextSetBit(0); e >= 0; e = before.nextSetBit(e + 1)) {
        Event head = event(e);
        if (head.order().releases()
            && (head.isFence() || (head.writes() && head.location() == event(w).location()))) {
          found.set(e);
        }
      }
    }
    return found;
  }

  /** The events that synchronise with this one. */
  public BitSet synchronisers(Event event) {
    BitSet found = new BitSet();
    if (event.order().acquires() && event.reads()) {
      found.or(releasers(event.source()));
    } else if (event.order().acquires() && event.isFence()) {
      for (int e = event.sb().nextSetBit(0); e >= 0; e = event.sb().nextSetBit(e + 1)) {
        if (event(e).reads() && !event(e).plain()) {
          found.or(releasers(event(e).source()));
        }
      }
    }
    return found;
  }

  /**
   * Adds an event, filling in its happens-before. If it writes, it directly follows a given write.
   */
  Graph with(Event event, int after) {
    event.hb().or(withPast(event.sb()));
    event.hb().or(withPast(synchronisers(event)));
    List<Event> more = new ArrayList<>(events);
    more.add(event);
    List<List<Integer>> newOrders = new ArrayList<>(orders);
    if (event.writes()) {
      List<Integer> order = new ArrayList<>(orders.get(event.location()));
      order.add(order.indexOf(after) + 1, events.size());
      newOrders.set(event.location(), order);
    }
    return new Graph(model, more, newOrders);
  }

  /** Returns the two events of a data race, the earlier first, or nothing. */
  public List<Integer> race() {
    for (int b = orders.size(); b < events.size(); b++) {
      for (int a = orders.size(); a < b; a++) {
        Event one = event(a);
        Event other = event(b);
        if (one.location() == other.location()
            && one.thread() != other.thread()
            && (one.writes() || other.writes())
            && (one.plain() || other.plain())
            && !other.hb().get(a)) {
          return List.of(a, b);
        }
      }
    }
    return List.of();
  }
}
