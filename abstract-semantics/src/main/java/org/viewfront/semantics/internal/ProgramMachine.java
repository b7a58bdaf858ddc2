package org.viewfront.semantics.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.viewfront.core.CheckResult;
import org.viewfront.program.Model;
import org.viewfront.program.Program;
import org.viewfront.program.internal.flow.Assignment;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Exprs;
import org.viewfront.program.internal.flow.Flow;
import org.viewfront.program.internal.flow.Fragment;
import org.viewfront.program.internal.flow.Origin;
import org.viewfront.program.internal.flow.Point;
import org.viewfront.program.internal.flow.ThreadFlow;
import org.viewfront.program.internal.flow.Transition;
import org.viewfront.program.internal.flow.Transitions;
import org.viewfront.refinement.Context;
import org.viewfront.refinement.Event;
import org.viewfront.refinement.Machine;
import org.viewfront.refinement.Project;
import org.viewfront.semantics.Memory;

/**
 * A program as a refinement of a memory. The memory's variables and events are inherited whole, so
 * the program can only restrict which accesses happen, and when.
 *
 * <p>{@code pc(t0)} counts the locations that are initialised. The other threads wait at 0 until
 * the last one is, and then run from 1.
 */
public final class ProgramMachine {
  private static final Origin DECLARATIONS = new Origin(1, 0, "");

  private final Transitions program;
  private final Flow flow;
  private final Memory memory;
  private final Symbols symbols;
  private final Namespace labels;
  private final Map<ActionKind, Integer> actions;
  private final Map<String, Legend.Entry> events = new HashMap<>();
  private final Map<String, String> properties = new LinkedHashMap<>();
  private final Machine withoutProperties;
  private final Machine machine;

  public ProgramMachine(Program source, Memory memory) {
    this.flow = Flow.of(source);
    Fragment.requireSequenced(flow);
    if (memory.model() != Model.SC) {
      Fragment.requireReleaseAcquire(flow);
    }
    Project above = Project.of(memory.toString(), memory.machine(), memory.context());
    this.program = Transitions.of(flow);
    this.memory = memory;
    this.symbols = new Symbols(program, above);
    this.actions =
        memory.defines("used") ? ActionCounts.of(program, symbols.locations().size()) : Map.of();

    labels =
        new Namespace(
            above.machines().stream()
                .flatMap(m -> m.invariants().stream())
                .map(i -> i.label())
                .toList());
    Map<String, String> claims =
        Claims.of(
            program, "pc(t0) = " + symbols.locations().size(), origin -> formulas(origin, "n"));
    claims.keySet().forEach(name -> properties.put(labels.label(name), name));

    String name = componentName(source.file(), above);
    Machine.Builder builder =
        Machine.named(name).extending(memory.machine()).sees(context(name + "_context"));
    declareVariables(builder);
    initialiseLocations(builder);
    flow.threads().forEach(thread -> addSteps(builder, thread));
    disableUnused(builder);
    withoutProperties = builder.build();
    properties.forEach(
        (label, property) -> builder.invariant(label, claims.getOrDefault(property, "⊥")));
    machine = builder.build();
  }

  /** The value of a thread's counter while it rests at this point. */
  static int pc(int point) {
    return point + 1;
  }

  /** Returns the machine, with the program's properties as invariants. */
  public Machine machine() {
    return machine;
  }

  /** Returns the machine with its typing invariants only: what a refinement proof is about. */
  public Machine withoutProperties() {
    return withoutProperties;
  }

  /** Returns the size that a search should give each set of actions, if the memory uses them up. */
  public Map<String, Integer> cardinalities() {
    Map<String, Integer> sizes = new LinkedHashMap<>();
    actions.forEach((kind, count) -> sizes.put(kind.set(), count));
    return sizes;
  }

  /** Returns for those sets a predicate that is true when one has run out and a step wants it. */
  public Map<String, String> exhaustion() {
    Map<String, String> predicates = new LinkedHashMap<>();
    for (ActionKind kind : actions.keySet()) {
      List<String> wanted = new ArrayList<>();
      if (kind == ActionKind.RELAXED_WRITE) {
        wanted.add("pc(t0) < " + symbols.locations().size());
      }
      for (ThreadFlow thread : flow.threads()) {
        for (Point point : program.points(thread.index())) {
          point.transitions().stream()
              .filter(step -> Access.of(step).filter(access -> access.kind() == kind).isPresent())
              .forEach(step -> wanted.add(mayTake(thread, point, step)));
        }
      }
      if (!wanted.isEmpty()) {
        String any = wanted.stream().distinct().collect(Collectors.joining(") ∨ (", "((", "))"));
        predicates.put(kind.set(), kind.set() + " ⊆ " + memory.expand("used()") + " ∧ " + any);
      }
    }
    return predicates;
  }

  /** Restates the result of a search of this machine in the program's own names and lines. */
  public CheckResult inProgramTerms(CheckResult result, Reteller reteller) {
    return new Legend(flow, events, properties, symbols.visible()).translate(result, reteller);
  }

  private String mayTake(ThreadFlow thread, Point point, Transition step) {
    Formulas formulas = formulas(step.origin(), "n");
    String there = formulas.isAt(thread.index(), List.of(point));
    boolean decided =
        !Exprs.isTrue(step.guard()) && !Exprs.subterms(step.guard()).contains(Exprs.VALUE_READ);
    return decided ? there + " ∧ (" + formulas.predicate(step.guard()) + ")" : there;
  }

  private Formulas formulas(Origin origin, String valueRead) {
    return new Formulas(program, memory, symbols, origin, valueRead);
  }

  /** Components are files, so their names must differ on a disk that ignores case, too. */
  private static String componentName(String file, Project above) {
    String stem =
        file.replaceFirst("^.*[/\\\\]", "")
            .replaceFirst("\\.[^.]*$", "")
            .replaceAll("[^\\p{L}\\p{Nd}_-]", "_");
    boolean taken =
        above.components().stream()
            .anyMatch(
                c ->
                    c.name()
                        .toLowerCase(Locale.ROOT)
                        .replaceFirst("_context$", "")
                        .equalsIgnoreCase(stem));
    return stem.isEmpty() ? "program" : taken ? stem + "_program" : stem;
  }

  private Context context(String name) {
    Context.Builder context = Context.named(name).extending(memory.context());
    if (!actions.isEmpty()) {
      String sizes =
          actions.entrySet().stream()
              .map(e -> "@card " + e.getKey().set() + "=" + e.getValue())
              .collect(Collectors.joining(" "));
      context =
          Context.named(name).comment("Bounds for a search: " + sizes).extending(memory.context());
    }
    Stream.concat(symbols.threads().stream(), symbols.locations().stream())
        .forEach(context::constant);
    return context
        .axiom(
            "threads", partition("T", Stream.concat(Stream.of("t0"), symbols.threads().stream())))
        .axiom("locations", partition("VAR", symbols.locations().stream()))
        .build();
  }

  private static String partition(String set, Stream<String> elements) {
    return elements.collect(Collectors.joining("}, {", "partition(" + set + ", {", "})"));
  }

  private void declareVariables(Machine.Builder builder) {
    Event.Builder initialisation = Event.initialisation().extended(true).then("pc ≔ T × {0}");
    builder.variable("pc").invariant(labels.label("pc_type"), "pc ∈ T → ℕ");
    symbols
        .variables()
        .forEach(
            (variable, name) -> {
              Optional<String> range =
                  variable instanceof Expr.Param param
                      ? Optional.of(values(param))
                      : Optional.empty();
              builder
                  .variable(name)
                  .invariant(labels.label(name + "_type"), name + " ∈ " + range.orElse("ℤ"));
              initialisation.then(name + range.map(values -> " :∈ " + values).orElse(" ≔ 0"));
            });
    builder.event(initialisation);
  }

  private String values(Expr.Param param) {
    return flow.params().get(param.index()).values().stream()
        .map(Arithmetic::literal)
        .collect(Collectors.joining(", ", "{", "}"));
  }

  private void initialiseLocations(Machine.Builder builder) {
    Formulas formulas = formulas(DECLARATIONS, "n");
    List<String> locations = symbols.locations();
    for (int i = 0; i < locations.size(); i++) {
      Expr initial = flow.locations().isEmpty() ? Exprs.ZERO : flow.locations().get(i).initial();
      Event.Builder event =
          Event.named(labels.label("init_" + locations.get(i)))
              .extending("init")
              .where(
                  "pc(t0) = " + i,
                  "x = " + locations.get(i),
                  "n = " + formulas.expression(initial));
      if (i + 1 < locations.size()) {
        event.then("pc(t0) ≔ " + (i + 1));
      } else {
        // Ghosts may start at a param, which INITIALISATION cannot read.
        event.then("pc ≔ ((T ∖ {t0}) × {%d}) ∪ {t0 ↦ %d}".formatted(pc(0), i + 1));
        ConcreteEvents.assign(
            event,
            flow.ghosts().stream().map(g -> new Assignment(g.ghost(), g.initial())).toList(),
            formulas);
      }
      builder.event(event);
    }
  }

  /** Rodin warns of an abstract event that nothing refines; a false guard says that it is meant. */
  private void disableUnused(Machine.Builder builder) {
    Set<String> used =
        events.values().stream()
            .flatMap(entry -> Access.of(entry.step()).stream())
            .map(access -> access.kind().event())
            .collect(Collectors.toSet());
    for (String event : List.of("read", "write", "update")) {
      if (!used.contains(event)) {
        builder.event(Event.named(labels.label("no_" + event)).extending(event).where("⊥"));
      }
    }
  }

  private void addSteps(Machine.Builder builder, ThreadFlow thread) {
    for (Point point : program.points(thread.index())) {
      for (Transition step : point.transitions()) {
        String wish = ConcreteEvents.name(symbols, thread.index(), step);
        String byLine = wish + "_line" + step.line();
        String name = labels.label(Access.of(step).isPresent() ? wish : byLine, byLine);
        Formulas formulas =
            formulas(step.origin(), Access.of(step).map(Access::valueRead).orElse("n"));
        builder.event(ConcreteEvents.event(name, thread.index(), step, formulas));
        events.put(
            name,
            new Legend.Entry(
                thread,
                step,
                point.transitions().indexOf(step),
                program.points(thread.index()).get(step.target()).node()));
      }
    }
  }
}
