package org.viewfront.explorer.internal.plain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.viewfront.program.Model;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Exprs;
import org.viewfront.program.internal.flow.Flow;
import org.viewfront.program.internal.flow.Property;
import org.viewfront.program.internal.flow.ThreadFlow;
import org.viewfront.program.internal.flow.Transition;

/**
 * Says in a sentence which synchronisation an execution lacks.
 *
 * <p>The best answer is a weak link: a read of another thread's write that would have ordered two
 * accesses, had the write released and the read acquired. Failing that, a cycle in sb, rf, mo and
 * from-read shows why no interleaving gives the execution. A run that has neither is wrong for
 * reasons that have nothing to do with memory, and gets no sentence.
 */
final class Diagnosis {
  /** The search for a cycle takes cubic time. */
  private static final int MOST_EVENTS_FOR_CYCLES = 500;

  private final Execution end;
  private final Graph graph;
  private final Edges edges;
  private final List<Transition> taken;
  private final int first;

  Diagnosis(Execution end, Edges edges, List<Transition> taken) {
    this.end = end;
    this.graph = end.graph();
    this.edges = edges;
    this.taken = taken;
    this.first = end.eventOf(0);
  }

  Optional<String> of(String property, List<Integer> race) {
    if (!race.isEmpty()) {
      return Optional.of(race(race.get(0), race.get(1)));
    } else if (graph.model() == Model.SC) {
      return Optional.empty();
    }
    return staleAccess().or(() -> staleView(property)).or(this::cycle);
  }

  private String race(int earlier, int later) {
    BitSet one = new BitSet();
    one.set(earlier);
    return weakLink(one, graph.event(later).hb(), name(later))
        .orElse(
            "Nothing orders "
                + name(earlier)
                + " and "
                + name(later)
                + ", and they are not both atomic.");
  }

  /** An access that is coherence-before one that a weak link failed to pass on. */
  private Optional<String> staleAccess() {
    for (int e = graph.events().size() - 1; e >= first; e--) {
      Event event = graph.event(e);
      Optional<String> found =
          event.location() < 0
              ? Optional.empty()
              : weakLink(newer(event.location(), edges.place(e)), event.hb(), name(e));
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** A property may fail on what a thread could read, with no read made. */
  private Optional<String> staleView(String property) {
    Flow flow = end.program().flow();
    List<Property> claims = new ArrayList<>(flow.invariants());
    claims.addAll(flow.ensures());
    flow.threads().forEach(thread -> claims.addAll(end.point(thread.index()).asserts()));
    if (claims.stream()
        .filter(claim -> claim.name().equals(property))
        .flatMap(claim -> Exprs.subterms(claim.condition()).stream())
        .noneMatch(Expr.Memory.class::isInstance)) {
      return Optional.empty();
    }
    for (ThreadFlow thread : flow.threads()) {
      BitSet past = graph.withPast(graph.eventsOf(thread.index()));
      for (int location = 0; location < first; location++) {
        Optional<String> found =
            weakLink(
                newer(location, graph.view(past, location)),
                past,
                "what " + thread.name() + " does next");
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  /** The accesses that write or read a location beyond this place in its modification order. */
  private BitSet newer(int location, int place) {
    BitSet found = new BitSet();
    for (int e = first; e < graph.events().size(); e++) {
      found.set(e, graph.event(e).location() == location && edges.place(e) > place);
    }
    return found;
  }

  /**
   * Finds a read in a target's past whose write comes after one of the events that the target
   * missed.
   */
  private Optional<String> weakLink(BitSet missed, BitSet past, String target) {
    for (int read = past.length() - 1;
        read >= 0 && !missed.isEmpty();
        read = past.previousSetBit(read - 1)) {
      int write = graph.event(read).source();
      if (write < first || graph.event(write).thread() == graph.event(read).thread()) {
        continue;
      }
      BitSet published = graph.withPast(graph.releasers(write));
      BitSet lost = (BitSet) published.clone();
      lost.or(graph.event(write).hb());
      lost.and(missed);
      lost.andNot(past);
      int witness = preferWrite(lost);
      if (witness >= 0) {
        return Optional.of(
            thread(read)
                + " saw "
                + name(write)
                + ", but nothing orders "
                + name(witness)
                + " before "
                + target
                + ", because "
                + cause(write, published.get(witness), read, acquires(read, past))
                + ".");
      }
    }
    return Optional.empty();
  }

  private int preferWrite(BitSet events) {
    return events.stream().filter(e -> graph.event(e).writes()).max().orElse(events.length() - 1);
  }

  private boolean acquires(int read, BitSet past) {
    Event event = graph.event(read);
    return event.order().acquires()
        || (!event.plain()
            && past.stream()
                .mapToObj(graph::event)
                .anyMatch(e -> e.isFence() && e.order().acquires() && e.sb().get(read)));
  }

  private String cause(int write, boolean releases, int read, boolean acquires) {
    String writer = "the " + access(write) + " is " + weakness(write);
    String reader = "the " + access(read) + " on line " + line(read);
    if (releases || acquires) {
      return releases ? name(read) + " is " + weakness(read) : writer;
    }
    return weakness(write).equals(weakness(read))
        ? writer + " and so is " + reader
        : writer + " and " + reader + " is " + weakness(read);
  }

  private String weakness(int number) {
    Event event = graph.event(number);
    return event.plain()
        ? "plain"
        : (event.order().acquires() || event.order().releases() ? "only " : "") + event.order();
  }

  private Optional<String> cycle() {
    if (graph.events().size() - first > MOST_EVENTS_FOR_CYCLES) {
      return Optional.empty();
    }
    List<Integer> cycle =
        Cycles.shortest(
            IntStream.range(0, graph.events().size()).mapToObj(this::predecessors).toList());
    List<String> clauses = new ArrayList<>();
    for (int i = 0; i < cycle.size(); i++) {
      int from = cycle.get(i);
      int to = cycle.get((i + 1) % cycle.size());
      if (graph.event(to).source() == from && !graph.event(to).sb().get(from)) {
        clauses.add(name(to) + " sees " + name(from));
      } else if (!graph.event(to).sb().get(from)) {
        clauses.add(
            name(from)
                + (graph.event(from).writes() ? " is overwritten by " : " misses ")
                + name(to));
      }
    }
    boolean curable =
        graph.model() == Model.RC11 && cycle.stream().noneMatch(e -> graph.event(e).plain());
    return clauses.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "No interleaving gives this: "
                + String.join(", and ", clauses)
                + "."
                + (curable ? " Making all of these accesses seq_cst would forbid it." : ""));
  }

  /** What an interleaving would have to run before this event. */
  private BitSet predecessors(int number) {
    Event event = graph.event(number);
    BitSet before = (BitSet) event.sb().clone();
    if (event.reads()) {
      before.set(event.source());
    }
    for (int e = first; event.writes() && e < graph.events().size(); e++) {
      if (graph.event(e).location() == event.location() && edges.place(e) < edges.place(number)) {
        before.set(e);
      }
    }
    return before;
  }

  private String name(int event) {
    return thread(event) + "'s " + access(event) + " on line " + line(event);
  }

  private String access(int number) {
    Event event = graph.event(number);
    String noun = !event.writes() ? "load of " : event.reads() ? "update of " : "store to ";
    return noun + end.program().flow().locations().get(event.location()).name();
  }

  private String thread(int event) {
    return end.program().flow().threads().get(graph.event(event).thread()).name();
  }

  private int line(int event) {
    return taken.get(event - first).line();
  }
}
