package org.viewfront.explorer.internal.plain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.viewfront.core.ExecutionGraph;
import org.viewfront.program.Model;
import org.viewfront.program.internal.flow.Flow;

/** Restates a graph as the public {@link ExecutionGraph}, whose events are numbered by step. */
final class Edges {
  private final Graph graph;
  private final Flow flow;
  private final int first;
  private final int[] places;

  Edges(Execution end) {
    graph = end.graph();
    flow = end.program().flow();
    first = end.eventOf(0);
    places = new int[graph.events().size()];
    for (List<Integer> order : graph.orders()) {
      for (int place = 0; place < order.size(); place++) {
        places[order.get(place)] = place;
      }
    }
  }

  /** Steps beyond the last event, which tell of threads that hang, are local. */
  ExecutionGraph graph(int steps, List<Integer> race, Optional<String> explanation) {
    Map<String, Long> initial = new LinkedHashMap<>();
    List<ExecutionGraph.Event> events = new ArrayList<>();
    for (int e = first; e < first + steps; e++) {
      boolean local = e >= places.length || graph.event(e).kind() == Event.Kind.LOCAL;
      events.add(local ? ExecutionGraph.Event.LOCAL : event(e));
      if (!local && !graph.event(e).isFence()) {
        int location = graph.event(e).location();
        initial.put(name(location), graph.event(location).value());
      }
    }
    return new ExecutionGraph(
        initial,
        events,
        graph.model() == Model.SC,
        race.stream().map(this::step).toList(),
        explanation);
  }

  /** The place in modification order of what an access writes, or else of what it reads. */
  int place(int access) {
    return places[write(access)];
  }

  private int write(int access) {
    return graph.event(access).writes() ? access : graph.event(access).source();
  }

  private ExecutionGraph.Event event(int number) {
    Event event = graph.event(number);
    ExecutionGraph.Access access =
        new ExecutionGraph.Access(
            ExecutionGraph.Kind.valueOf(event.kind().name()),
            event.isFence() ? "" : name(event.location()),
            event.plain() ? "plain" : event.order().toString(),
            event.reads() ? graph.event(event.source()).value() : 0,
            event.value());
    return new ExecutionGraph.Event(
        access,
        event.sb().isEmpty() ? ExecutionGraph.NONE : step(event.sb().length() - 1),
        event.reads() ? step(event.source()) : ExecutionGraph.NONE,
        places[number],
        synchronisers(event),
        List.of(),
        graph.model() == Model.SC ? Map.of() : view(number));
  }

  /** Of each other thread only the last, since the earlier ones happen before that. */
  private List<Integer> synchronisers(Event event) {
    Map<Integer, Integer> last = new LinkedHashMap<>();
    graph.synchronisers(event).stream().forEach(e -> last.put(graph.event(e).thread(), step(e)));
    last.remove(event.thread());
    return List.copyOf(last.values());
  }

  private Map<String, Integer> view(int number) {
    BitSet known = graph.withPast(graph.eventsOf(graph.event(number).thread()).get(0, number + 1));
    Map<String, Integer> view = new LinkedHashMap<>();
    int[] newest = new int[first];
    for (int e = known.nextSetBit(0); e >= 0; e = known.nextSetBit(e + 1)) {
      int location = graph.event(e).location();
      if (location >= 0 && place(e) > newest[location]) {
        newest[location] = place(e);
        view.put(name(location), step(write(e)));
      }
    }
    return view;
  }

  private int step(int event) {
    return Math.max(ExecutionGraph.INITIAL, event - first);
  }

  private String name(int location) {
    return flow.locations().get(location).name();
  }
}
