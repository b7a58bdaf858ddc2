package org.viewfront.refinement.internal.checked;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eventb.core.ast.Assignment;
import org.eventb.core.ast.Formula;
import org.eventb.core.ast.FormulaFactory;
import org.eventb.core.ast.FreeIdentifier;
import org.eventb.core.ast.Predicate;
import org.eventb.core.ast.Type;
import org.viewfront.refinement.Clause;
import org.viewfront.refinement.Event;
import org.viewfront.refinement.Event.Convergence;
import org.viewfront.refinement.Name;
import org.viewfront.refinement.internal.checked.Formulas.Fault;

/** Checks one event, given the abstract events that it refines. */
final class EventChecker {
  private final Event event;
  private final boolean initialisation;
  private final List<CheckedEvent> refined;
  private final List<CheckedVariable> variables;
  private final Scope scope;
  private final Findings findings;
  private final Set<String> labels = new HashSet<>();
  private final Formulas formulas;
  private final List<CheckedName> parameters = new ArrayList<>();
  private final List<CheckedClause<Predicate>> guards = new ArrayList<>();
  private final List<CheckedClause<Assignment>> actions = new ArrayList<>();

  EventChecker(
      Event event,
      List<CheckedEvent> refined,
      List<CheckedVariable> variables,
      Scope scope,
      Findings findings) {
    this.event = event;
    this.initialisation = event.name().equals(Event.INITIALISATION);
    this.refined = refined;
    this.variables = variables;
    this.scope = scope;
    this.findings = findings;
    this.formulas = new Formulas(scope, findings, labels);
  }

  /** Returns the checked event, or nothing if it must be left out. */
  Optional<CheckedEvent> check(boolean hasVariant) {
    boolean extended = event.isExtended() && !refined.isEmpty();
    if (extended && !inherit(refined.get(0))) {
      return Optional.empty();
    }
    checkParametersAndGuards();
    if (!agreesOnParameters()) {
      return Optional.empty();
    }
    for (Clause action : event.actions()) {
      actions.addAll(formulas.actions(List.of(action), (clause, parsed) -> actionFault(parsed)));
    }
    if (initialisation) {
      initialiseTheRest();
    }
    variables.forEach(each -> scope.types().add(each.declaration().identifier().withPrime()));
    List<CheckedClause<Predicate>> witnesses =
        new Witnesses(event, scope, findings, formulas).check(refined);
    Convergence convergence = convergence(hasVariant);
    return Optional.of(
        new CheckedEvent(
            event,
            findings.accurate() && (!extended || refined.get(0).accurate()),
            convergence,
            refined,
            List.copyOf(parameters),
            List.copyOf(guards),
            witnesses,
            List.copyOf(actions),
            scope.types().makeSnapshot()));
  }

  private boolean inherit(CheckedEvent parent) {
    for (CheckedName parameter : parent.parameters()) {
      Optional<Scope.Symbol> taken = scope.symbol(parameter.name());
      if (taken.isPresent()) {
        findings.error("inherited parameter " + parameter.name() + " clashes with " + taken.get());
        return false;
      }
      scope.add(parameter, Scope.Kind.PARAMETER);
      parameters.add(parameter);
    }
    for (CheckedClause<Predicate> guard : parent.guards()) {
      if (guard.theorem() || isInheritable("guard", guard)) {
        guards.add(guard);
      }
      labels.add(guard.label());
    }
    for (CheckedClause<Assignment> action : parent.actions()) {
      if (isInheritable("action", action)) {
        actions.add(action);
      }
      labels.add(action.label());
    }
    return true;
  }

  private boolean isInheritable(String kind, CheckedClause<?> clause) {
    Optional<Fault> fault = formulas.unreadable(clause.formula().getFreeIdentifiers(), false);
    String element = "inherited " + kind + " " + clause.label();
    String text = clause.source().map(Clause::text).orElse("");
    fault.ifPresent(found -> findings.error(element, text, found.at(), found.cause()));
    return fault.isEmpty();
  }

  private void checkParametersAndGuards() {
    if (initialisation) {
      event.parameters().forEach(name -> findings.error("cannot have parameter " + name));
      event.guards().forEach(guard -> findings.error("cannot have guard " + guard.label()));
      return;
    }
    List<Name> declared = scope.declare(event.parameters(), Scope.Kind.PARAMETER, findings);
    guards.addAll(
        formulas.predicates(
            "guard",
            event.guards(),
            (clause, guard) -> formulas.unreadable(guard.getFreeIdentifiers(), clause.theorem())));
    parameters.addAll(scope.typed(declared, Scope.Kind.PARAMETER, "a guard", findings));
  }

  /** An abstract parameter stands for whatever has its name here, so the types must agree. */
  private boolean agreesOnParameters() {
    for (CheckedEvent above : refined) {
      for (CheckedName parameter : above.parameters()) {
        String name = parameter.name();
        Type type = scope.types().getType(name);
        if (type != null && !type.equals(parameter.type())) {
          String abstractOne = "parameter " + name + " of " + above.name();
          findings.error(abstractOne + " has type " + parameter.type() + ", but here " + type);
          return false;
        }
        scope
            .symbol(name)
            .filter(symbol -> symbol.kind() != Scope.Kind.PARAMETER)
            .ifPresent(s -> findings.warning("abstract parameter " + name + " is taken for " + s));
      }
    }
    return true;
  }

  private Optional<Fault> actionFault(Assignment action) {
    Optional<Fault> unreadable = formulas.unreadable(action.getFreeIdentifiers(), false);
    if (unreadable.isPresent()) {
      return unreadable;
    }
    Set<String> assigned = assigned();
    for (FreeIdentifier target : action.getAssignedIdentifiers()) {
      String name = target.getName();
      if (!scope.is(name, Scope.Kind.VARIABLE)) {
        return Fault.at(
            target, name + " is " + scope.symbol(name).orElseThrow() + " and cannot be assigned");
      }
      if (!assigned.add(name)) {
        return Fault.at(target, "variable " + name + " is assigned twice");
      }
    }
    return Arrays.stream(action.getUsedIdentifiers())
        .filter(used -> initialisation && scope.is(used.getName(), Scope.Kind.VARIABLE))
        .findFirst()
        .flatMap(used -> Fault.at(used, "variable " + used + " has no value to read yet"));
  }

  private Set<String> assigned() {
    Set<String> names = new HashSet<>();
    for (CheckedClause<Assignment> action : actions) {
      Arrays.stream(action.formula().getAssignedIdentifiers()).forEach(v -> names.add(v.getName()));
    }
    return names;
  }

  private void initialiseTheRest() {
    Set<String> assigned = assigned();
    List<FreeIdentifier> missed =
        variables.stream()
            .filter(variable -> variable.isConcrete() && !assigned.contains(variable.name()))
            .map(variable -> variable.declaration().identifier())
            .toList();
    if (missed.isEmpty()) {
      return;
    }
    missed.forEach(v -> findings.repaired("variable " + v + " is not set, so it may be anything"));
    FormulaFactory factory = scope.factory();
    Assignment anything =
        factory.makeBecomesSuchThat(
            missed,
            missed.stream().map(FreeIdentifier::asPrimedDecl).toList(),
            factory.makeLiteralPredicate(Formula.BTRUE, null),
            null);
    String label = "GEN";
    for (int number = 1; !labels.add(label); number++) {
      label = "GEN" + number;
    }
    actions.add(new CheckedClause<>(label, anything, false, findings.owner(), Optional.empty()));
  }

  private Convergence convergence(boolean hasVariant) {
    Convergence claimed = event.convergence();
    List<Convergence> above = refined.stream().map(CheckedEvent::convergence).toList();
    if (claimed == Convergence.ORDINARY) {
      if (above.contains(Convergence.ANTICIPATED) && !above.contains(Convergence.ORDINARY)) {
        findings.warning("is ordinary, so the anticipated event that it refines never converges");
      }
      return claimed;
    }
    boolean shownAbove = !above.isEmpty() && !above.contains(Convergence.ANTICIPATED);
    if (initialisation) {
      findings.repaired("is taken as ordinary, since it happens only once");
    } else if (above.contains(Convergence.ORDINARY)) {
      findings.repaired("is taken as ordinary, since it refines an ordinary event");
    } else if (claimed == Convergence.CONVERGENT && !shownAbove && !hasVariant) {
      findings.repaired("is taken as ordinary, since the machine has no variant");
    } else {
      return claimed;
    }
    return Convergence.ORDINARY;
  }
}
