package org.viewfront.refinement.internal.obligations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eventb.core.ast.Assignment;
import org.eventb.core.ast.BecomesEqualTo;
import org.eventb.core.ast.Expression;
import org.eventb.core.ast.Formula;
import org.eventb.core.ast.FreeIdentifier;
import org.eventb.core.ast.Predicate;
import org.eventb.core.ast.RelationalPredicate;
import org.viewfront.refinement.internal.checked.CheckedClause;
import org.viewfront.refinement.internal.checked.CheckedEvent;
import org.viewfront.refinement.internal.checked.CheckedMachine;
import org.viewfront.refinement.internal.checked.CheckedVariable;

/**
 * What an event says about primed variables and dropped parameters. Whatever it determines is
 * substituted, all at once; whatever it leaves to choice stays free, under a local hypothesis.
 */
final class Transition {
  private final Set<FreeIdentifier> concreteTargets = new HashSet<>();
  private final Set<FreeIdentifier> abstractTargets = new HashSet<>();
  private final Map<FreeIdentifier, Expression> primes = new HashMap<>();
  private final Map<FreeIdentifier, Expression> concreteValues = new HashMap<>();
  private final Map<FreeIdentifier, Expression> values = new HashMap<>();
  private final Map<FreeIdentifier, Expression> parameterValues = new HashMap<>();
  private final Map<Assignment, Predicate> choices = new LinkedHashMap<>();
  private final Map<String, Predicate> looseWitnesses = new LinkedHashMap<>();
  private final CheckedEvent event;

  Transition(CheckedMachine machine, CheckedEvent event) {
    this.event = event;
    for (CheckedClause<Assignment> action : event.actions()) {
      addConcrete(action.formula());
    }
    abstractActions()
        .forEach(a -> Collections.addAll(abstractTargets, a.formula().getAssignedIdentifiers()));
    Set<FreeIdentifier> dropped = new HashSet<>();
    for (CheckedVariable variable : machine.variables()) {
      FreeIdentifier identifier = variable.declaration().identifier();
      primes.put(identifier, identifier.withPrime());
      if (!variable.isConcrete()) {
        dropped.add(identifier);
      }
      if (!(variable.isConcrete() ? concreteTargets : abstractTargets).contains(identifier)) {
        concreteValues.put(identifier.withPrime(), identifier);
      }
    }
    values.putAll(concreteValues);
    event.witnesses().forEach(this::addWitness);
    abstractActions().forEach(action -> addAbstract(action.formula(), dropped));
  }

  private void addConcrete(Assignment action) {
    FreeIdentifier[] targets = action.getAssignedIdentifiers();
    Collections.addAll(concreteTargets, targets);
    if (action instanceof BecomesEqualTo equal) {
      for (int i = 0; i < targets.length; i++) {
        concreteValues.put(targets[i].withPrime(), equal.getExpressions()[i]);
      }
    } else {
      choices.put(action, action.getBAPredicate());
    }
  }

  private void addWitness(CheckedClause<Predicate> witness) {
    Optional<RelationalPredicate> definition = definition(witness);
    if (definition.isEmpty()) {
      looseWitnesses.put(witness.label(), afterActions(witness.formula()));
      return;
    }
    FreeIdentifier subject = (FreeIdentifier) definition.get().getLeft();
    Expression value = afterActions(definition.get().getRight());
    values.put(subject, value);
    if (!subject.isPrimed()) {
      parameterValues.put(subject, value);
    }
  }

  private void addAbstract(Assignment action, Set<FreeIdentifier> dropped) {
    if (action instanceof BecomesEqualTo equal) {
      FreeIdentifier[] targets = equal.getAssignedIdentifiers();
      for (int i = 0; i < targets.length; i++) {
        if (dropped.contains(targets[i])) {
          Expression value = equal.getExpressions()[i].substituteFreeIdents(parameterValues);
          values.put(targets[i].withPrime(), value);
        }
      }
    }
  }

  /** The witness as {@code label = E}, if it has that form and E does not mention the label. */
  static Optional<RelationalPredicate> definition(CheckedClause<Predicate> witness) {
    return witness.formula() instanceof RelationalPredicate equation
            && equation.getTag() == Formula.EQUAL
            && equation.getLeft() instanceof FreeIdentifier subject
            && subject.getName().equals(witness.label())
            && !freeNames(equation.getRight()).contains(witness.label())
        ? Optional.of(equation)
        : Optional.empty();
  }

  /** Merged events all have the same actions; a new event refines one with none. */
  List<CheckedClause<Assignment>> abstractActions() {
    return event.refined().isEmpty() ? List.of() : event.refined().get(0).actions();
  }

  boolean assignsOnlyConcretely(FreeIdentifier variable) {
    return concreteTargets.contains(variable) && !abstractTargets.contains(variable);
  }

  /** Tells whether the event or its abstraction assigns a variable of this formula. */
  boolean touches(Formula<?> formula) {
    return Arrays.stream(formula.getFreeIdentifiers())
        .anyMatch(each -> concreteTargets.contains(each) || abstractTargets.contains(each));
  }

  /** A formula about one state, read in the state after the event. */
  <F extends Formula<F>> F inNextState(F formula) {
    return resolved(formula.substituteFreeIdents(primes));
  }

  /** A formula with all that actions and witnesses determine put in. */
  <F extends Formula<F>> F resolved(F formula) {
    return formula.substituteFreeIdents(values);
  }

  /** A formula with all that the concrete actions determine put in. */
  <F extends Formula<F>> F afterActions(F formula) {
    return formula.substituteFreeIdents(concreteValues);
  }

  /** The witnesses for what is free in the goal, and the choices that either depends on. */
  List<Predicate> localHypotheses(Predicate goal) {
    Set<String> free = freeNames(goal);
    List<Predicate> local = new ArrayList<>();
    looseWitnesses.forEach(
        (label, witness) -> {
          if (free.contains(label)) {
            local.add(witness);
          }
        });
    local.addAll(choicesIn(Sink.join(List.of(goal), local)));
    return local;
  }

  /** The before-after predicates of the choices whose outcome these formulas mention. */
  List<Predicate> choicesIn(List<Predicate> formulas) {
    Set<String> free = new HashSet<>();
    formulas.forEach(formula -> free.addAll(freeNames(formula)));
    return choices.entrySet().stream()
        .filter(
            choice ->
                Arrays.stream(choice.getKey().getAssignedIdentifiers())
                    .anyMatch(target -> free.contains(target.withPrime().getName())))
        .map(Map.Entry::getValue)
        .toList();
  }

  /**
   * What a concrete action may assume because the abstract event is feasible. That is nothing if a
   * parameter's witness looks at the after-state: the argument would then go round in a circle.
   */
  List<Predicate> abstractFeasibility() {
    List<Predicate> known = new ArrayList<>();
    for (CheckedClause<Predicate> witness : event.witnesses()) {
      if (witness.label().endsWith("'")) {
        continue;
      }
      if (freeNames(witness.formula()).stream().anyMatch(name -> name.endsWith("'"))) {
        return List.of();
      }
      if (definition(witness).isEmpty()) {
        known.add(witness.formula());
      }
    }
    for (CheckedClause<Assignment> action : abstractActions()) {
      if (!(action.formula() instanceof BecomesEqualTo)) {
        known.add(action.formula().getBAPredicate().substituteFreeIdents(parameterValues));
      }
    }
    return known;
  }

  private static Set<String> freeNames(Formula<?> formula) {
    Set<String> names = new HashSet<>();
    Arrays.stream(formula.getFreeIdentifiers()).forEach(each -> names.add(each.getName()));
    return names;
  }
}
