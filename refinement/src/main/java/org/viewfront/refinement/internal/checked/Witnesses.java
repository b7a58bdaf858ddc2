package org.viewfront.refinement.internal.checked;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eventb.core.ast.Assignment;
import org.eventb.core.ast.BecomesEqualTo;
import org.eventb.core.ast.Formula;
import org.eventb.core.ast.FreeIdentifier;
import org.eventb.core.ast.Predicate;
import org.viewfront.refinement.Clause;
import org.viewfront.refinement.Event;
import org.viewfront.refinement.internal.checked.Formulas.Fault;

/**
 * Checks an event's witnesses. One is needed for each dropped parameter, and for the after-value of
 * each dropped variable that the abstract event leaves to choice.
 */
final class Witnesses {
  private final Event event;
  private final Scope scope;
  private final Findings findings;
  private final Formulas formulas;
  private final Map<String, FreeIdentifier> needed = new LinkedHashMap<>();

  Witnesses(Event event, Scope scope, Findings findings, Formulas formulas) {
    this.event = event;
    this.scope = scope;
    this.findings = findings;
    this.formulas = formulas;
  }

  List<CheckedClause<Predicate>> check(List<CheckedEvent> refined) {
    refined.forEach(this::collectNeeds);
    needed.values().forEach(scope.types()::add);
    List<CheckedClause<Predicate>> witnesses =
        new ArrayList<>(formulas.predicates("witness", event.witnesses(), this::fault));
    Predicate anything = scope.factory().makeLiteralPredicate(Formula.BTRUE, null);
    for (String label : needed.keySet()) {
      if (witnesses.stream().noneMatch(witness -> witness.label().equals(label))) {
        findings.repaired("there is no witness for " + label + ", so it may be anything");
        witnesses.add(
            new CheckedClause<>(label, anything, false, findings.owner(), Optional.empty()));
      }
    }
    return List.copyOf(witnesses);
  }

  private void collectNeeds(CheckedEvent above) {
    for (CheckedName parameter : above.parameters()) {
      if (scope.symbol(parameter.name()).isEmpty()) {
        needed.put(parameter.name(), parameter.identifier());
      }
    }
    for (CheckedClause<Assignment> action : above.actions()) {
      for (FreeIdentifier variable : action.formula().getAssignedIdentifiers()) {
        if (!(action.formula() instanceof BecomesEqualTo)
            && scope.is(variable.getName(), Scope.Kind.DISAPPEARING)) {
          needed.put(variable.withPrime().getName(), variable.withPrime());
        }
      }
    }
  }

  private Optional<Fault> fault(Clause clause, Predicate witness) {
    if (!needed.containsKey(clause.label())) {
      String wanted = needed.isEmpty() ? "" : ", only for " + String.join(", ", needed.keySet());
      return Optional.of(new Fault(null, "no witness is needed for this label" + wanted));
    }
    for (FreeIdentifier identifier : witness.getFreeIdentifiers()) {
      Optional<Fault> fault =
          identifier.getName().equals(clause.label()) ? Optional.empty() : fault(identifier);
      if (fault.isPresent()) {
        return fault;
      }
    }
    return Optional.empty();
  }

  private Optional<Fault> fault(FreeIdentifier identifier) {
    String name = identifier.getName();
    if (needed.containsKey(name)) {
      // Each witness is shown feasible alone, so two that mention each other could contradict.
      return Fault.at(identifier, name + " may appear in its own witness only");
    }
    if (identifier.isPrimed()) {
      return scope.is(identifier.withoutPrime().getName(), Scope.Kind.VARIABLE)
          ? Optional.empty()
          : Fault.at(identifier, name + " is not the after-value of a variable of this machine");
    }
    boolean variable =
        scope.is(name, Scope.Kind.VARIABLE) || scope.is(name, Scope.Kind.DISAPPEARING);
    if (variable && event.name().equals(Event.INITIALISATION)) {
      return Fault.at(identifier, "variable " + name + " has no value yet; write " + name + "'");
    }
    return formulas.unreadable(new FreeIdentifier[] {identifier}, true);
  }
}
