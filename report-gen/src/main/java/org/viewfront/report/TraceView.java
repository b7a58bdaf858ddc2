package org.viewfront.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.viewfront.core.ExecutionGraph;
import org.viewfront.core.ExecutionGraph.Event;
import org.viewfront.core.Step;
import org.viewfront.core.Trace;

/** The values that the web page shows of a counterexample. Steps count from 1 here. */
final class TraceView {
  private TraceView() {}

  static Map<String, Object> of(Trace trace) {
    Map<String, Object> view = new HashMap<>();
    List<Map<String, Object>> steps = new ArrayList<>();
    for (Step step : trace.steps()) {
      List<String> cells = Wording.cells(step);
      steps.add(
          Map.of(
              "number", steps.size() + 1,
              "actor", cells.get(0),
              "line", step instanceof Step.OfThread move ? Integer.toString(move.line()) : "",
              "text", cells.get(2),
              "effect", cells.get(3)));
    }
    view.put("steps", steps);
    view.put("count", steps.size());
    view.put("state", Wording.equations(trace.finalState()));
    view.put("hasState", !trace.finalState().isEmpty());
    view.put("explanation", trace.graph().flatMap(ExecutionGraph::explanation).orElse(""));
    trace
        .graph()
        .filter(graph -> !steps.isEmpty())
        .ifPresent(
            graph -> {
              view.put("graph", new GraphDrawing(new Diagram(trace, graph)).view());
              if (!graph.initial().isEmpty()) {
                view.put("observable", observable(trace, graph));
              }
            });
    return view;
  }

  private static Map<String, Object> observable(Trace trace, ExecutionGraph graph) {
    List<String> observers = graph.singleMemory() ? List.of("memory") : Wording.threads(trace);
    List<Map<String, Object>> locations = new ArrayList<>();
    for (String location : graph.initial().keySet()) {
      List<Integer> writes = Diagram.writes(graph, location);
      locations.add(
          Map.of(
              "name",
              location,
              "cells",
              observers.stream()
                  .map(observer -> Map.of("writes", cell(trace, graph, observer, location, writes)))
                  .toList()));
    }
    return Map.of(
        "title",
        graph.singleMemory() ? "What is in memory" : "What each thread can observe",
        "observers",
        observers,
        "locations",
        locations);
  }

  /** Each write, with the steps from which and until which this observer can read it. */
  private static List<Map<String, Object>> cell(
      Trace trace, ExecutionGraph graph, String observer, String location, List<Integer> writes) {
    int end = graph.events().size();
    int[] until = new int[writes.size()];
    Arrays.fill(until, end + 1);
    int hidden = 0;
    for (int step = 0; step < end; step++) {
      Event event = graph.events().get(step);
      int oldest = 0;
      if (graph.singleMemory()) {
        oldest = event.access().location().equals(location) ? event.place() : 0;
      } else if (((Step.OfThread) trace.steps().get(step)).thread().equals(observer)) {
        oldest = writes.indexOf(event.view().getOrDefault(location, ExecutionGraph.INITIAL));
      }
      for (; hidden < oldest; hidden++) {
        until[hidden] = step + 1;
      }
    }
    List<Map<String, Object>> cell = new ArrayList<>();
    for (int place = 0; place < writes.size(); place++) {
      int write = writes.get(place);
      long value =
          place == 0
              ? graph.initial().getOrDefault(location, 0L)
              : graph.events().get(write).access().written();
      if (write + 1 < until[place]) {
        cell.add(
            Map.of(
                "value",
                value,
                "from",
                write + 1,
                "until",
                until[place],
                "gone",
                until[place] <= end,
                "origin",
                place == 0 ? "the initial write" : "written in step " + (write + 1)));
      }
    }
    return cell;
  }
}
