package org.viewfront.refinement.internal.checked;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eventb.core.ast.Expression;
import org.eventb.core.ast.Formula;
import org.eventb.core.ast.Predicate;
import org.viewfront.refinement.Event;
import org.viewfront.refinement.Machine;
import org.viewfront.refinement.Name;

/** Checks one machine, given its checked abstraction and contexts. */
final class MachineChecker {
  private final Machine machine;
  private final Optional<CheckedMachine> abstraction;
  private final Scope scope;
  private final Findings findings;
  private final Map<String, CheckedVariable> variables = new LinkedHashMap<>();
  private final List<CheckedClause<Predicate>> abstractInvariants = new ArrayList<>();

  MachineChecker(
      Machine machine, Optional<CheckedMachine> abstraction, Scope scope, Findings findings) {
    this.machine = machine;
    this.abstraction = abstraction;
    this.scope = scope;
    this.findings = findings;
  }

  CheckedMachine check(List<CheckedContext> targets) {
    Imports imports = new Imports(scope, findings);
    abstraction.ifPresent(above -> inherit(above, imports, targets));
    List<CheckedContext> seen = imports.add(targets);

    List<Name> declared = scope.declare(machine.variables(), Scope.Kind.VARIABLE, findings);
    Formulas formulas = new Formulas(scope, findings, new HashSet<>());
    List<CheckedClause<Predicate>> invariants =
        formulas.predicates(
            "invariant",
            machine.invariants(),
            (clause, invariant) -> formulas.unreadable(invariant.getFreeIdentifiers(), true));
    for (CheckedName own : scope.typed(declared, Scope.Kind.VARIABLE, "an invariant", findings)) {
      variables.put(own.name(), new CheckedVariable(own, variables.containsKey(own.name()), true));
    }
    List<CheckedClause<Expression>> variants =
        formulas.expressions(
            "variant",
            machine.variants(),
            (clause, variant) -> formulas.unreadable(variant.getFreeIdentifiers(), false));

    List<CheckedEvent> events = events(!variants.isEmpty());
    checkCoverage(invariants);
    return new CheckedMachine(
        machine,
        findings.accurate()
            && seen.stream().allMatch(CheckedContext::accurate)
            && abstraction.map(CheckedMachine::accurate).orElse(true),
        abstraction,
        seen,
        imports.all(),
        List.copyOf(variables.values()),
        List.copyOf(abstractInvariants),
        invariants,
        variants,
        events,
        scope.types().makeSnapshot());
  }

  private void inherit(CheckedMachine above, Imports imports, List<CheckedContext> targets) {
    imports.add(above.contexts());
    List<String> visible =
        targets.stream().flatMap(Imports::withAncestors).map(CheckedContext::name).toList();
    for (CheckedContext context : above.seen()) {
      if (!visible.contains(context.name())) {
        findings.warning("does not see " + context.name() + ", which " + above.name() + " sees");
      }
    }
    for (CheckedVariable variable : above.variables()) {
      scope.add(
          variable.declaration(),
          variable.isConcrete() ? Scope.Kind.DISAPPEARING : Scope.Kind.GONE);
      variables.put(
          variable.name(),
          new CheckedVariable(variable.declaration(), variable.isConcrete(), false));
    }
    abstractInvariants.addAll(above.abstractInvariants());
    abstractInvariants.addAll(above.invariants());
  }

  private List<CheckedEvent> events(boolean hasVariant) {
    List<CheckedEvent> events = new ArrayList<>();
    List<CheckedVariable> state = List.copyOf(variables.values());
    Set<String> names = new HashSet<>();
    for (Event event : machine.events()) {
      if (event.name().isBlank()) {
        findings.error("an event has no name");
      } else if (!names.add(event.name())) {
        findings.error("two events are named " + event.name());
      } else {
        Findings own = findings.about(Owner.of(machine, event));
        Optional<CheckedEvent> checked =
            new Abstractions(event, abstraction, own)
                .resolve()
                .flatMap(
                    refined ->
                        new EventChecker(event, refined, state, scope.copy(), own)
                            .check(hasVariant));
        checked.ifPresentOrElse(events::add, findings::leftOut);
      }
    }
    return List.copyOf(events);
  }

  private void checkCoverage(List<CheckedClause<Predicate>> invariants) {
    if (machine.event(Event.INITIALISATION).isEmpty()) {
      // Without it nothing would ask for the invariants to be established.
      if (variables.isEmpty() && invariants.stream().allMatch(CheckedClause::theorem)) {
        findings.warning("there is no INITIALISATION");
      } else {
        findings.error("there is no INITIALISATION to establish the invariants");
      }
    }
    Set<String> refined = new HashSet<>(Set.of(Event.INITIALISATION));
    machine.events().forEach(e -> e.refined().forEach(target -> refined.add(target.text())));
    for (CheckedEvent event : abstraction.map(CheckedMachine::events).orElse(List.of())) {
      boolean disabled =
          event.guards().stream().anyMatch(guard -> guard.formula().getTag() == Formula.BFALSE);
      if (!disabled && !refined.contains(event.name())) {
        findings.warning("abstract event " + event.name() + " is not refined, so it never happens");
      }
    }
  }
}
