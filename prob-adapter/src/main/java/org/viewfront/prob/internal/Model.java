package org.viewfront.prob.internal;

import static org.viewfront.prob.internal.Formulas.identifier;
import static org.viewfront.prob.internal.Formulas.translate;
import static org.viewfront.prob.internal.Terms.atom;
import static org.viewfront.prob.internal.Terms.list;
import static org.viewfront.prob.internal.Terms.node;
import static org.viewfront.prob.internal.Terms.number;
import static org.viewfront.prob.internal.Terms.term;
import static org.viewfront.prob.internal.Terms.variable;

import de.prob.prolog.term.PrologTerm;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eventb.core.ast.Expression;
import org.eventb.core.ast.Formula;
import org.eventb.core.ast.Predicate;
import org.viewfront.prob.internal.Axioms.Partition;
import org.viewfront.refinement.Event.Convergence;
import org.viewfront.refinement.internal.checked.CheckedClause;
import org.viewfront.refinement.internal.checked.CheckedEvent;
import org.viewfront.refinement.internal.checked.CheckedMachine;
import org.viewfront.refinement.internal.checked.CheckedName;
import org.viewfront.refinement.internal.checked.CheckedVariable;

/**
 * A checked machine as the term that loads it into ProB.
 *
 * <p>The search evaluates each invariant in every state itself, so no preference or proof status
 * can skip one. They are in the model all the same: under symmetry ProB disregards a constant that
 * it does not see in use. Abstractions are animated alongside, which checks the refinement, unless
 * they are contained in the machine word for word.
 */
final class Model {
  private static final PrologTerm CONTEXT = atom("all contexts");

  /** A constant of ours. With it ProB always sets up constants in a step of its own. */
  private static final PrologTerm SET_UP = identifier("set up");

  private final List<CheckedMachine> levels = new ArrayList<>();
  private final Axioms axioms;
  private final Sizes sizes;

  Model(CheckedMachine machine, Axioms axioms, Sizes sizes) {
    this.axioms = axioms;
    this.sizes = sizes;
    levels.add(machine);
    for (CheckedMachine level = machine; !containsAbstractions(level); levels.add(level)) {
      level = level.abstraction().orElseThrow();
    }
  }

  PrologTerm load() {
    return term(
        "load_event_b_project",
        list(levels.stream().map(this::machine)),
        list(context()),
        list(term("exporter_version", number(3))),
        variable("Errors"));
  }

  /** The machines with a lexicographic variant, which ProB cannot check. */
  List<String> uncheckedVariants() {
    return levels.stream().filter(m -> m.variants().size() > 1).map(CheckedMachine::name).toList();
  }

  private static boolean containsAbstractions(CheckedMachine machine) {
    return machine
        .abstraction()
        .map(
            above ->
                above.variants().isEmpty()
                    && machine.variables().stream().allMatch(CheckedVariable::isConcrete)
                    && machine.events().stream().allMatch(event -> onlyAdds(event, above))
                    && containsAbstractions(above))
        .orElse(true);
  }

  /** Whether an event has all of its abstract event, and else leaves abstract variables alone. */
  private static boolean onlyAdds(CheckedEvent event, CheckedMachine above) {
    if (event.refined().size() > 1 || !event.witnesses().isEmpty()) {
      return false;
    }
    Set<Formula<?>> guards = formulas(event.refined().stream().flatMap(e -> e.guards().stream()));
    Set<Formula<?>> actions = formulas(event.refined().stream().flatMap(e -> e.actions().stream()));
    Set<String> variables =
        above.variables().stream().map(CheckedVariable::name).collect(Collectors.toSet());
    return formulas(event.guards().stream()).containsAll(guards)
        && formulas(event.actions().stream()).containsAll(actions)
        && event.actions().stream()
            .filter(action -> !actions.contains(action.formula()))
            .flatMap(action -> Stream.of(action.formula().getAssignedIdentifiers()))
            .noneMatch(target -> variables.contains(target.getName()));
  }

  private static Set<Formula<?>> formulas(Stream<? extends CheckedClause<?>> clauses) {
    return clauses.<Formula<?>>map(CheckedClause::formula).collect(Collectors.toSet());
  }

  private PrologTerm machine(CheckedMachine machine) {
    boolean refines = levels.indexOf(machine) < levels.size() - 1;
    List<PrologTerm> clauses = new ArrayList<>();
    clauses.add(node("sees", list(CONTEXT)));
    if (refines) {
      clauses.add(node("refines", atom(machine.abstraction().orElseThrow().name())));
    }
    clauses.add(node("variables", names(machine.concreteVariables())));
    Stream<PrologTerm> invariants =
        Stream.concat(
                refines ? Stream.empty() : machine.abstractInvariants().stream(),
                machine.invariants().stream())
            .map(invariant -> translate(invariant.formula()));
    clauses.add(
        node("invariant", list(Stream.concat(typings(machine.concreteVariables()), invariants))));
    clauses.add(node("theorems", list()));
    if (machine.variants().size() == 1) {
      clauses.add(node("variant", translate(machine.variants().get(0).formula())));
    }
    clauses.add(
        node("events", list(machine.events().stream().map(e -> event(e, machine, refines)))));
    return node("event_b_model", atom(machine.name()), list(clauses.stream()));
  }

  private static PrologTerm event(CheckedEvent event, CheckedMachine machine, boolean refines) {
    boolean measured =
        machine.variants().size() == 1
            && event.refined().stream().noneMatch(e -> e.convergence() == Convergence.CONVERGENT);
    Convergence status = measured ? event.convergence() : Convergence.ORDINARY;
    return node(
        "event",
        atom(event.name()),
        node(status.name().toLowerCase(Locale.ROOT)),
        refines ? list(event.refined().stream().map(above -> atom(above.name()))) : list(),
        names(event.parameters()),
        list(Stream.concat(typings(event.parameters()), guards(event, false))),
        list(guards(event, true)),
        list(event.actions().stream().map(action -> translate(action.formula()))),
        list(
            event.witnesses().stream()
                .map(w -> node("witness", identifier(w.label()), translate(w.formula())))));
  }

  private static Stream<PrologTerm> guards(CheckedEvent event, boolean theorems) {
    return event.guards().stream()
        .filter(guard -> guard.theorem() == theorems)
        .map(guard -> translate(guard.formula()));
  }

  private static PrologTerm names(List<CheckedName> names) {
    return list(names.stream().map(name -> identifier(name.name())));
  }

  private static Stream<PrologTerm> typings(List<CheckedName> names) {
    return names.stream().map(name -> Formulas.typing(name.name(), name.type()));
  }

  private PrologTerm context() {
    Stream<PrologTerm> constants = axioms.constants().stream().map(c -> identifier(c.name()));
    Stream<PrologTerm> typed =
        Stream.concat(
            Stream.of(node("equal", SET_UP, node("boolean_true"))), typings(axioms.constants()));
    return node(
        "event_b_context",
        CONTEXT,
        list(
            node("extends", list()),
            node("constants", list(Stream.concat(Stream.of(SET_UP), constants))),
            node("abstract_constants", list()),
            node("axioms", list(Stream.concat(typed, boundedAxioms()))),
            node("theorems", list()),
            node(
                "sets",
                list(axioms.sets().stream().map(s -> node("deferred_set", atom(s.name())))))));
  }

  private Stream<PrologTerm> boundedAxioms() {
    Map<Predicate, List<PrologTerm>> dealt = new HashMap<>();
    axioms
        .partitions()
        .forEach(
            (whole, partition) ->
                partition
                    .axiom()
                    .ifPresent(
                        axiom -> deal(whole, partition).ifPresent(d -> dealt.put(axiom, d))));
    return Stream.concat(
        sizes.all().entrySet().stream().map(size -> card(size.getKey(), size.getValue())),
        axioms.conjuncts().stream()
            .flatMap(axiom -> dealt.getOrDefault(axiom, List.of(translate(axiom))).stream()));
  }

  private static PrologTerm card(String set, int size) {
    return node("equal", node("card", identifier(set)), node("integer", number(size)));
  }

  /**
   * States a partition as "each part is taken from what the earlier ones left", which is the same
   * when the sizes add up. ProB solves that at once, and times out on {@code partition} with a few
   * dozen elements.
   */
  private Optional<List<PrologTerm>> deal(String whole, Partition partition) {
    List<Integer> known = partition.parts().stream().flatMap(p -> sizes.of(p).stream()).toList();
    if (partition.isEnumeration()
        || known.size() < partition.parts().size()
        || known.stream().mapToInt(n -> n).sum() != sizes.all().getOrDefault(whole, -1)) {
      return Optional.empty();
    }
    List<PrologTerm> steps = new ArrayList<>();
    PrologTerm rest = identifier(whole);
    for (Expression part : partition.parts()) {
      steps.add(node("subset", translate(part), rest));
      rest = node("set_subtraction", rest, translate(part));
    }
    return Optional.of(steps);
  }
}
