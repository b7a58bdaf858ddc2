package org.viewfront.report;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.viewfront.core.ExecutionGraph;
import org.viewfront.core.ExecutionGraph.Access;
import org.viewfront.core.ExecutionGraph.Event;
import org.viewfront.core.ExecutionGraph.Kind;
import org.viewfront.core.Step;
import org.viewfront.core.Trace;

/**
 * An execution graph as labelled nodes and arrows, whatever draws it. A step's node has the step's
 * number, and the initial writes follow those.
 */
final class Diagram {
  /** When several relations join two nodes, the arrow looks like the first of them. */
  enum Relation {
    RACE,
    SW,
    RF,
    MO,
    SB;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * A step or an initial write.
   *
   * @param column 0 for an initial write, and then one for each thread
   * @param row its step; for an initial write, the first step that accesses the location
   */
  record Node(int column, int row, String label, String detail, boolean local) {}

  record Arrow(int from, int to, Set<Relation> relations) {
    Relation look() {
      return relations.iterator().next();
    }

    String fullLabel() {
      return relations.stream().map(Relation::toString).collect(Collectors.joining(", "));
    }

    /** Leaves out sb, which an arrow straight down a column says by itself. */
    String label() {
      return relations.stream()
          .filter(r -> r != Relation.SB)
          .map(Relation::toString)
          .collect(Collectors.joining(", "));
    }
  }

  private static final int LONGEST_LABEL = 28;
  private static final int MOST_IN_SIGHT = 12;

  private final ExecutionGraph graph;
  private final List<String> threads;
  private final List<Node> nodes = new ArrayList<>();
  private final Map<String, Integer> initial = new HashMap<>();
  private final Map<List<Integer>, Arrow> arrows = new LinkedHashMap<>();

  Diagram(Trace trace, ExecutionGraph graph) {
    this.graph = graph;
    List<Step.OfThread> steps = trace.steps().stream().map(Step.OfThread.class::cast).toList();
    threads = Wording.threads(trace);
    for (int i = 0; i < steps.size(); i++) {
      nodes.add(node(i, steps.get(i), graph.events().get(i)));
    }
    for (int i = 0; i < steps.size(); i++) {
      String location = graph.events().get(i).access().location();
      if (!location.isEmpty() && initial.putIfAbsent(location, nodes.size()) == null) {
        nodes.add(new Node(0, i, location + " = " + graph.initial().get(location), "", false));
      }
      joinToEarlier(i);
    }
    for (String location : graph.initial().keySet()) {
      List<Integer> writes = writes(graph, location);
      for (int i = 1; i < writes.size(); i++) {
        join(nodeOf(writes.get(i - 1), location), writes.get(i), Relation.MO);
      }
    }
    if (!graph.race().isEmpty()) {
      join(graph.race().get(0), graph.race().get(1), Relation.RACE);
    }
  }

  /** The writes to a location in modification order, from the initial one. */
  static List<Integer> writes(ExecutionGraph graph, String location) {
    Map<Integer, Integer> order = new TreeMap<>(Map.of(0, ExecutionGraph.INITIAL));
    for (int i = 0; i < graph.events().size(); i++) {
      Event event = graph.events().get(i);
      if (event.access().kind().writes() && event.access().location().equals(location)) {
        order.put(event.place(), i);
      }
    }
    return List.copyOf(order.values());
  }

  List<String> threads() {
    return threads;
  }

  List<Node> nodes() {
    return nodes;
  }

  List<Arrow> arrows() {
    return List.copyOf(arrows.values());
  }

  boolean races(int node) {
    return graph.race().contains(node);
  }

  boolean overtakes(int node) {
    return node < graph.events().size() && !graph.events().get(node).overtaken().isEmpty();
  }

  private Node node(int number, Step.OfThread step, Event event) {
    Access access = event.access();
    String label =
        switch (access.kind()) {
          case LOCAL -> shortened(step.text());
          case FENCE -> "fence";
          case READ -> "read " + access.location() + " = " + access.read();
          case WRITE -> "write " + access.location() + " = " + access.written();
          case UPDATE ->
              "update " + access.location() + " " + access.read() + " → " + access.written();
        };
    boolean headingsScrollAway = graph.events().size() > MOST_IN_SIGHT;
    boolean forwarded = access.kind().reads() && event.source() == ExecutionGraph.NONE;
    String detail =
        (headingsScrollAway ? step.thread() + " · " : "")
            + "line "
            + step.line()
            + (access.order().isEmpty() ? "" : " · " + access.order())
            + (event.overtaken().isEmpty() ? "" : " · early")
            + (forwarded ? " · own store" : "");
    return new Node(
        1 + threads.indexOf(step.thread()), number, label, detail, access.kind() == Kind.LOCAL);
  }

  private static String shortened(String text) {
    return Wording.width(text) <= LONGEST_LABEL
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST_LABEL - 1)) + "…";
  }

  private void joinToEarlier(int step) {
    Event event = graph.events().get(step);
    join(event.previous(), step, Relation.SB);
    join(nodeOf(event.source(), event.access().location()), step, Relation.RF);
    event.synchronisers().forEach(releaser -> join(releaser, step, Relation.SW));
  }

  private int nodeOf(int write, String location) {
    return write == ExecutionGraph.INITIAL
        ? initial.getOrDefault(location, ExecutionGraph.NONE)
        : write;
  }

  private void join(int from, int to, Relation relation) {
    if (from != ExecutionGraph.NONE) {
      arrows
          .computeIfAbsent(
              List.of(from, to), ends -> new Arrow(from, to, EnumSet.noneOf(Relation.class)))
          .relations()
          .add(relation);
    }
  }
}
