package org.viewfront.refinement.internal.obligations;

import static org.viewfront.refinement.internal.obligations.ObligationGenerator.formulas;
import static org.viewfront.refinement.internal.obligations.Sink.isTrivial;
import static org.viewfront.refinement.internal.obligations.Sink.join;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eventb.core.ast.Assignment;
import org.eventb.core.ast.BecomesEqualTo;
import org.eventb.core.ast.Formula;
import org.eventb.core.ast.FormulaFactory;
import org.eventb.core.ast.FreeIdentifier;
import org.eventb.core.ast.Predicate;
import org.viewfront.refinement.internal.checked.CheckedClause;
import org.viewfront.refinement.internal.checked.CheckedEvent;
import org.viewfront.refinement.internal.checked.CheckedMachine;
import org.viewfront.refinement.internal.checked.CheckedName;
import org.viewfront.refinement.internal.checked.CheckedVariable;

/** The obligations of one event. What the abstract event has shown is not asked for again. */
final class EventObligations {
  private final CheckedMachine machine;
  private final CheckedEvent event;
  private final Sink sink;
  private final FormulaFactory factory;
  private final Transition transition;
  private final List<Predicate> before;
  private final List<Predicate> guards;
  private final List<Predicate> enabled;

  /** {@code before} is what is known of the state before the event, guards aside. */
  EventObligations(CheckedMachine machine, CheckedEvent event, List<Predicate> before, Sink sink) {
    this.machine = machine;
    this.event = event;
    this.sink = sink;
    this.factory = event.types().getFormulaFactory();
    this.transition = new Transition(machine, event);
    this.before = before;
    this.guards = formulas(event.guards());
    this.enabled = join(before, guards);
  }

  void generate(Variants variants) {
    guards();
    event.witnesses().forEach(this::witness);
    if (event.refined().size() == 1) {
      strengthening(event.refined().get(0));
    } else if (event.refined().size() > 1) {
      merge();
    }
    invariants();
    actions();
    simulation();
    frame();
    variants.ofEvent(event, transition, enabled, sink);
  }

  private void add(String name, Predicate goal) {
    sink.add(name, join(enabled, transition.localHypotheses(goal)), goal);
  }

  /** WD and THM: a guard may rely on those before it. */
  private void guards() {
    for (int i = 0; i < guards.size(); i++) {
      CheckedClause<Predicate> guard = event.guards().get(i);
      List<Predicate> earlier = guards.subList(0, i);
      List<CheckedClause<Predicate>> twins = abstractTwins(guard.formula(), earlier);
      if (twins.isEmpty()) {
        Predicate defined = guard.formula().getWDPredicate();
        sink.addUnlessTrivial(guard.label() + "/WD", join(before, earlier), defined);
      }
      if (guard.theorem() && twins.stream().noneMatch(CheckedClause::theorem)) {
        sink.addUnlessTrivial(guard.label() + "/THM", join(before, earlier), guard.formula());
      }
    }
  }

  /** The same guard in abstract events, where it relied on no more than these earlier ones. */
  private List<CheckedClause<Predicate>> abstractTwins(Predicate guard, List<Predicate> earlier) {
    List<CheckedClause<Predicate>> twins = new ArrayList<>();
    for (CheckedEvent above : event.refined()) {
      List<Predicate> theirs = formulas(above.guards());
      int index = theirs.indexOf(guard);
      if (index >= 0 && earlier.containsAll(theirs.subList(0, index))) {
        twins.add(above.guards().get(index));
      }
    }
    return twins;
  }

  /** WWD and WFIS. */
  private void witness(CheckedClause<Predicate> witness) {
    Predicate predicate = witness.formula();
    Predicate defined = predicate.getWDPredicate();
    if (!isTrivial(defined)) {
      addAboutWitness(witness.label() + "/WWD", defined);
    }
    if (Transition.definition(witness).isEmpty() && !isTrivial(predicate)) {
      Predicate feasible =
          Arrays.stream(predicate.getFreeIdentifiers())
              .filter(free -> free.getName().equals(witness.label()))
              .findFirst()
              .map(subject -> exists(subject, predicate))
              .orElse(predicate);
      addAboutWitness(witness.label() + "/WFIS", feasible);
    }
  }

  private Predicate exists(FreeIdentifier subject, Predicate body) {
    return factory.makeQuantifiedPredicate(
        Formula.EXISTS,
        List.of(factory.makeBoundIdentDecl(subject.getName(), null, subject.getType())),
        body.bindTheseIdents(List.of(subject)),
        null);
  }

  private void addAboutWitness(String name, Predicate claim) {
    Predicate goal = transition.afterActions(claim);
    sink.add(name, join(enabled, transition.choicesIn(List.of(goal))), goal);
  }

  /** GRD: the abstract event is enabled whenever the concrete one is. */
  private void strengthening(CheckedEvent above) {
    for (CheckedClause<Predicate> guard : guardsToShow(above)) {
      add(guard.label() + "/GRD", transition.resolved(guard.formula()));
    }
  }

  /** MRG: one of the merged events is enabled. */
  private void merge() {
    List<Predicate> branches = new ArrayList<>();
    for (CheckedEvent above : event.refined()) {
      List<Predicate> branch = formulas(guardsToShow(above));
      if (branch.isEmpty()) {
        return;
      }
      branches.add(connect(Formula.LAND, branch));
    }
    add("MRG", transition.resolved(connect(Formula.LOR, branches)));
  }

  private List<CheckedClause<Predicate>> guardsToShow(CheckedEvent above) {
    return above.guards().stream()
        .filter(g -> !g.theorem() && !isTrivial(g.formula()) && !guards.contains(g.formula()))
        .toList();
  }

  private Predicate connect(int operator, List<Predicate> parts) {
    return parts.size() == 1
        ? parts.get(0)
        : factory.makeAssociativePredicate(operator, parts, null);
  }

  /** INV: the invariants hold afterwards. */
  private void invariants() {
    for (CheckedClause<Predicate> invariant : machine.invariants()) {
      Predicate predicate = invariant.formula();
      if (!invariant.theorem()
          && !isTrivial(predicate)
          && (event.isInitialisation() || transition.touches(predicate))) {
        add(invariant.label() + "/INV", transition.inNextState(predicate));
      }
    }
  }

  /** WD and FIS. */
  private void actions() {
    List<Predicate> assumed = transition.abstractFeasibility();
    List<Predicate> hypotheses = join(enabled, assumed);
    for (CheckedClause<Assignment> action : event.actions()) {
      boolean repeated = contains(transition.abstractActions(), action.formula());
      if (!repeated) {
        sink.addUnlessTrivial(
            action.label() + "/WD", hypotheses, action.formula().getWDPredicate());
      }
      if (!repeated || assumed.isEmpty()) {
        Predicate feasible = action.formula().getFISPredicate();
        sink.addUnlessTrivial(action.label() + "/FIS", hypotheses, feasible);
      }
    }
  }

  /** SIM: the abstract actions allow what the concrete ones do. */
  private void simulation() {
    for (CheckedClause<Assignment> action : transition.abstractActions()) {
      if (!contains(event.actions(), action.formula())) {
        effectToShow(action.formula())
            .filter(effect -> !isTrivial(effect))
            .ifPresent(effect -> add(action.label() + "/SIM", transition.resolved(effect)));
      }
    }
  }

  /** A deterministic action defines the next value of a dropped variable, so that part holds. */
  private Optional<Predicate> effectToShow(Assignment action) {
    if (!(action instanceof BecomesEqualTo equal)) {
      return Optional.of(action.getBAPredicate());
    }
    List<String> kept = machine.concreteVariables().stream().map(CheckedName::name).toList();
    FreeIdentifier[] targets = equal.getAssignedIdentifiers();
    List<Predicate> equations = new ArrayList<>();
    for (int i = 0; i < targets.length; i++) {
      if (kept.contains(targets[i].getName())) {
        equations.add(
            factory.makeRelationalPredicate(
                Formula.EQUAL, targets[i].withPrime(), equal.getExpressions()[i], null));
      }
    }
    return equations.isEmpty() ? Optional.empty() : Optional.of(connect(Formula.LAND, equations));
  }

  /** EQL: a kept variable that the abstract event leaves alone does not change. */
  private void frame() {
    for (CheckedVariable variable : machine.variables()) {
      FreeIdentifier name = variable.declaration().identifier();
      if (variable.isAbstract() && transition.assignsOnlyConcretely(name)) {
        Predicate same =
            factory.makeRelationalPredicate(Formula.EQUAL, name.withPrime(), name, null);
        add(variable.name() + "/EQL", transition.resolved(same));
      }
    }
  }

  private static boolean contains(List<CheckedClause<Assignment>> actions, Assignment action) {
    return actions.stream().anyMatch(each -> each.formula().equals(action));
  }
}
