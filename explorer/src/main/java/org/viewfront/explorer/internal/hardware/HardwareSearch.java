package org.viewfront.explorer.internal.hardware;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.viewfront.core.CheckResult;
import org.viewfront.core.Cut;
import org.viewfront.core.PropertyResult;
import org.viewfront.core.Step;
import org.viewfront.core.Trace;
import org.viewfront.explorer.internal.Cuts;
import org.viewfront.explorer.internal.Evaluation;
import org.viewfront.explorer.internal.Task;
import org.viewfront.explorer.internal.hardware.Retirement.Outcome;
import org.viewfront.explorer.internal.plain.Judge;
import org.viewfront.program.Processor;
import org.viewfront.program.internal.flow.Flow;
import org.viewfront.program.internal.flow.Instructions;
import org.viewfront.program.internal.flow.Node;
import org.viewfront.program.internal.flow.Property;

/**
 * A breadth-first search of a program on a processor that reorders.
 *
 * <p>A thread may run ahead of a branch on a bet, and a run in which a bet is lost is no run at
 * all. So a broken property is carried along in the state, and counts once no bet is open.
 */
public final class HardwareSearch {

  /** A state takes up to about this many bytes for each thread. */
  private static final long BYTES_PER_THREAD = 1_500;

  private static final long MOST_STATES = 500_000;

  /** An instruction of a thread that ran while an earlier one was waiting; both are nodes. */
  public record Reordering(int thread, int earlier, int later) {}

  private record State(List<Core> cores, Store store, Set<String> broken) {}

  private record Visit(State state, @Nullable Visit parent, int thread, @Nullable Outcome how) {}

  private final Task task;
  private final Flow flow;
  private final List<String> properties;
  private final List<Pipeline> pipelines;
  private final Set<Cut> cuts = new LinkedHashSet<>();
  private final Map<String, Trace> violations = new HashMap<>();
  private final Set<Reordering> reorderings = new HashSet<>();
  private final Set<State> seen = new HashSet<>();
  private final Deque<Visit> queue = new ArrayDeque<>();

  public HardwareSearch(Task task, Processor processor) {
    Instructions.admit(task.flow(), processor.name());
    this.task = task;
    this.flow = task.flow();
    this.properties = task.properties();
    this.pipelines =
        flow.threads().stream().map(t -> new Pipeline(flow, t, processor, cuts::add)).toList();
  }

  public CheckResult run() {
    long start = System.nanoTime();
    try {
      explore();
    } catch (ArithmeticException overflow) {
      cuts.add(Cuts.overflow());
    }
    boolean complete = cuts.isEmpty() && !isDecided();
    List<PropertyResult> results =
        properties.stream()
            .map(
                name ->
                    Optional.ofNullable(violations.get(name))
                        .map(trace -> PropertyResult.violated(name, trace))
                        .orElse(PropertyResult.unbroken(name, complete)))
            .toList();
    return new CheckResult(
        "native",
        results,
        List.copyOf(cuts),
        List.of(),
        seen.size(),
        Duration.ofNanos(System.nanoTime() - start));
  }

  /** Returns what the search has reordered, of the instructions whose time matters to anyone. */
  public Set<Reordering> reorderings() {
    return Set.copyOf(reorderings);
  }

  private boolean isDecided() {
    return !violations.isEmpty() && (!task.all() || violations.size() == properties.size());
  }

  private void explore() {
    for (List<Long> params : task.paramValues()) {
      Store store = Store.initial(flow, params);
      reach(
          pipelines.stream().map(pipeline -> pipeline.start(store)).toList(),
          store,
          null,
          -1,
          null);
    }
    long room =
        Runtime.getRuntime().maxMemory() / 2 / BYTES_PER_THREAD / Math.max(1, pipelines.size());
    long limit = Math.min(room, task.hasNoLimit() ? MOST_STATES : task.maxStates());
    for (long visited = 1; !queue.isEmpty() && !isDecided(); visited++) {
      Optional<Cut> spent = task.budget().spent();
      if (spent.isPresent() || seen.size() > limit) {
        cuts.add(spent.orElseGet(() -> tooMany(limit == room)));
        return;
      }
      if (visited % 10_000 == 0) {
        task.budget().report(seen.size() + " states");
      }
      expand(queue.remove());
    }
  }

  private Cut tooMany(boolean memory) {
    Trace deepest = trace(queue.getLast());
    Map<String, Long> counts =
        deepest.steps().stream()
            .map(Step.OfThread.class::cast)
            .collect(
                Collectors.groupingBy(
                    s -> s.thread() + ", line " + s.line(), Collectors.counting()));
    String loop =
        counts.entrySet().stream()
            .filter(e -> e.getValue() > 2)
            .max(Map.Entry.comparingByValue())
            .map(e -> "; the loop at " + e.getKey() + " keeps growing")
            .orElse("");
    return new Cut(
        memory ? Cut.Reason.MEMORY : Cut.Reason.BOUND,
        "the search stopped after "
            + seen.size()
            + " states, at runs of "
            + deepest.steps().size()
            + " steps"
            + loop
            + (memory ? "; give Java more memory" : "; raise --max-states"));
  }

  private void expand(Visit visit) {
    State state = visit.state();
    for (int t = 0; t < pipelines.size(); t++) {
      List<Node> nodes = flow.threads().get(t).nodes();
      for (Outcome outcome : pipelines.get(t).steps(state.cores().get(t), state.store())) {
        for (int earlier : outcome.passed()) {
          if (Instructions.isShared(nodes.get(earlier))
              && Instructions.isShared(nodes.get(outcome.node()))) {
            reorderings.add(new Reordering(t, earlier, outcome.node()));
          }
        }
        reach(Store.replaced(state.cores(), t, outcome.core()), outcome.store(), visit, t, outcome);
      }
    }
  }

  private void reach(
      List<Core> arrived, Store store, @Nullable Visit parent, int thread, @Nullable Outcome how) {
    Picture picture = new Picture(flow, arrived, store);
    Set<String> broken = new HashSet<>(parent == null ? Set.of() : parent.state().broken());
    for (Property claim : due(picture)) {
      if (!Evaluation.holds(flow, claim, picture)) {
        broken.add(claim.name());
      }
    }
    broken.removeAll(violations.keySet());
    List<Core> cores =
        arrived.stream()
            .map(
                core ->
                    core.owing(
                        core.owed().stream().filter(p -> Unknowns.occurIn(p.condition())).toList()))
            .toList();
    boolean certain = cores.stream().noneMatch(Core::isSpeculating);
    Visit visit =
        new Visit(new State(cores, store, certain ? Set.of() : broken), parent, thread, how);
    if (seen.add(visit.state())) {
      queue.add(visit);
      if (properties.contains(Task.NO_HANG)
          && !violations.containsKey(Task.NO_HANG)
          && hangs(picture)) {
        broken.add(Task.NO_HANG);
      }
    }
    if (certain) {
      broken.forEach(name -> violations.put(name, trace(visit)));
    }
  }

  /**
   * An invariant on a thread's registers or labels speaks of the states in which they can be told.
   */
  private List<Property> due(Picture picture) {
    List<Core> cores = picture.cores();
    List<Property> due = new ArrayList<>();
    cores.forEach(
        core ->
            core.owed().stream().filter(p -> !Unknowns.occurIn(p.condition())).forEach(due::add));
    flow.invariants().stream()
        .filter(
            p ->
                Watchers.threads(p).stream()
                    .allMatch(t -> pipelines.get(t).isSettled(cores.get(t))))
        .forEach(due::add);
    if (IntStream.range(0, cores.size()).allMatch(picture::hasFinished)) {
      due.addAll(flow.ensures());
    }
    return due;
  }

  private boolean hangs(Picture picture) {
    int[] running =
        IntStream.range(0, pipelines.size()).filter(t -> !picture.hasFinished(t)).toArray();
    return running.length > 0
        && picture.cores().stream().allMatch(core -> core.waiting().isEmpty())
        && IntStream.of(running).allMatch(t -> spins(picture, t));
  }

  /** Runs a thread alone and in order, until it comes round or changes a location. */
  private boolean spins(Picture picture, int thread) {
    Set<Core> visited = new HashSet<>();
    Core core = picture.cores().get(thread).owing(List.of());
    while (visited.add(core)) {
      Optional<Outcome> step =
          pipelines.get(thread).steps(core, picture.store()).stream()
              .filter(o -> o.core().waiting().isEmpty())
              .findFirst();
      if (step.isEmpty()
          || visited.size() > Judge.LONGEST_SPIN
          || !step.get().store().memory().equals(picture.store().memory())) {
        return false;
      }
      core = step.get().core().owing(List.of());
    }
    return true;
  }

  private Trace trace(Visit last) {
    List<Chronicle.Entry> run = new ArrayList<>();
    Visit visit = last;
    for (; visit.parent() != null && visit.how() != null; visit = visit.parent()) {
      run.add(new Chronicle.Entry(flow.threads().get(visit.thread()), visit.how()));
    }
    Collections.reverse(run);
    Map<String, Long> initial = new HashMap<>();
    for (Flow.Location location : flow.locations()) {
      initial.put(location.name(), visit.state().store().memory().get(location.index()));
    }
    return new Chronicle(run)
        .trace(initial, new Picture(flow, last.state().cores(), last.state().store()).values());
  }
}
