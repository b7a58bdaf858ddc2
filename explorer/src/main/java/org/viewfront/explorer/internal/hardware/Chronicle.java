package org.viewfront.explorer.internal.hardware;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.viewfront.core.ExecutionGraph;
import org.viewfront.core.Step;
import org.viewfront.core.Trace;
import org.viewfront.program.internal.flow.Node;
import org.viewfront.program.internal.flow.ThreadFlow;

/** Tells a run on a processor in the program's own lines, in the order in which things ran. */
final class Chronicle {
  private static final int MOST_NAMED = 4;

  /** What a thread did. */
  record Entry(ThreadFlow thread, Retirement.Outcome how) {
    Node node() {
      return thread.nodes().get(how.node());
    }

    ExecutionGraph.Access access() {
      return how.deed().access();
    }

    List<Integer> overtaken() {
      return how.passed().stream().map(n -> thread.nodes().get(n).line()).distinct().toList();
    }
  }

  private final List<Entry> run;

  Chronicle(List<Entry> run) {
    this.run = run.stream().filter(entry -> !(entry.node() instanceof Node.End)).toList();
  }

  Trace trace(Map<String, Long> memory, Map<String, String> finalState) {
    Map<String, Long> initial = new LinkedHashMap<>();
    Map<String, List<Integer>> orders = new HashMap<>();
    List<ExecutionGraph.Event> events = new ArrayList<>();
    int[] previous = programOrder();
    for (int i = 0; i < run.size(); i++) {
      Entry entry = run.get(i);
      ExecutionGraph.Access access = entry.access();
      List<Integer> order =
          orders.computeIfAbsent(
              access.location(), any -> new ArrayList<>(List.of(ExecutionGraph.INITIAL)));
      int source =
          !access.kind().reads()
              ? ExecutionGraph.NONE
              : entry.how().deed().forwarders().isEmpty()
                  ? order.get(order.size() - 1)
                  : forwarder(i);
      int place = access.kind().writes() ? order.size() : 0;
      if (place > 0) {
        order.add(i);
      }
      initial.computeIfAbsent(access.location(), memory::get);
      events.add(
          new ExecutionGraph.Event(
              access, previous[i], source, place, List.of(), entry.overtaken(), Map.of()));
    }
    return new Trace(
        run.stream().map(Chronicle::step).toList(),
        finalState,
        Optional.of(new ExecutionGraph(initial, events, true, List.of(), explanation())));
  }

  /** The later step at which the waiting store that a load has read reaches memory. */
  private int forwarder(int load) {
    Entry reader = run.get(load);
    List<Integer> stores = reader.how().deed().forwarders();
    return IntStream.range(load + 1, run.size())
        .filter(
            i ->
                run.get(i).thread().index() == reader.thread().index()
                    && run.get(i).how().node() == stores.get(0)
                    && run.get(i).access().location().equals(reader.access().location()))
        .skip(stores.size() - 1L)
        .findFirst()
        .orElse(ExecutionGraph.NONE);
  }

  /** Going backwards, each instruction is put behind those that it passed. */
  private int[] programOrder() {
    Map<Integer, List<Integer>> threads = new HashMap<>();
    for (int i = run.size() - 1; i >= 0; i--) {
      if (run.get(i).how().deed().ran()) {
        List<Integer> later =
            threads.computeIfAbsent(run.get(i).thread().index(), any -> new ArrayList<>());
        int place = 0;
        for (int passed : run.get(i).how().passed()) {
          place += place < later.size() && run.get(later.get(place)).how().node() == passed ? 1 : 0;
        }
        later.add(place, i);
      }
    }
    int[] previous = new int[run.size()];
    Arrays.fill(previous, ExecutionGraph.NONE);
    for (List<Integer> order : threads.values()) {
      order.removeIf(i -> run.get(i).access().kind() == ExecutionGraph.Kind.LOCAL);
      for (int i = 1; i < order.size(); i++) {
        previous[order.get(i)] = order.get(i - 1);
      }
    }
    return previous;
  }

  private Optional<String> explanation() {
    record Overtaken(String thread, List<Integer> lines) {}
    Map<Overtaken, Set<Integer>> early = new LinkedHashMap<>();
    for (Entry entry : run) {
      if (!entry.overtaken().isEmpty() && !entry.access().location().isEmpty()) {
        early
            .computeIfAbsent(
                new Overtaken(entry.thread().name(), entry.overtaken()), any -> new TreeSet<>())
            .add(entry.node().line());
      }
    }
    List<String> clauses =
        early.entrySet().stream()
            .limit(MOST_NAMED)
            .map(
                e ->
                    e.getKey().thread()
                        + " ran "
                        + lines(e.getValue())
                        + " ahead of "
                        + lines(e.getKey().lines()))
            .toList();
    return clauses.isEmpty()
        ? Optional.empty()
        : Optional.of(
            String.join(", and ", clauses)
                + ": no order, fence or dependency makes the processor wait.");
  }

  private static String lines(Collection<Integer> lines) {
    return lines.stream().map(line -> "line " + line).collect(Collectors.joining(" and "));
  }

  private static Step step(Entry entry) {
    Retirement.Outcome how = entry.how();
    List<String> effects =
        new ArrayList<>(how.effect().isEmpty() ? List.of() : List.of(how.effect()));
    if (!how.passed().isEmpty()) {
      effects.add("out of order, ahead of " + lines(entry.overtaken()));
    }
    if (how.core().next() != Core.DONE
        && entry.thread().nodes().get(how.core().next()) instanceof Node.Fault fault) {
      effects.add(fault.message());
    }
    return new Step.OfThread(
        entry.thread().name(),
        entry.node().line(),
        entry.node().text(),
        String.join(", ", effects));
  }
}
