package org.viewfront.refinement.internal.obligations;

import static org.viewfront.refinement.internal.obligations.Sink.join;

import java.util.ArrayList;
import java.util.List;
import org.eventb.core.ast.Predicate;
import org.viewfront.refinement.internal.checked.CheckedClause;
import org.viewfront.refinement.internal.checked.CheckedContext;
import org.viewfront.refinement.internal.checked.CheckedEvent;
import org.viewfront.refinement.internal.checked.CheckedMachine;
import org.viewfront.refinement.internal.checked.CheckedProject;

/**
 * Generates the proof obligations of a project. Hypotheses come in layers: axioms, abstract
 * invariants, the machine's invariants, the event's guards, and what one goal needs to know about
 * witnesses and choices. All sequents share the checker's predicate objects.
 */
public final class ObligationGenerator {
  private ObligationGenerator() {}

  /** Returns all obligations: those of contexts, then of machines, abstract ones first. */
  public static List<NamedSequent> generate(CheckedProject project) {
    List<NamedSequent> all = new ArrayList<>();
    for (CheckedContext context : project.contexts()) {
      Sink sink = new Sink(all, context.name(), "", context.types());
      predicates(context.axioms(), axioms(context.ancestors()), sink);
    }
    project.machines().forEach(machine -> machine(machine, all));
    return List.copyOf(all);
  }

  private static void machine(CheckedMachine machine, List<NamedSequent> all) {
    Sink sink = new Sink(all, machine.name(), "", machine.types());
    List<Predicate> axioms = axioms(machine.contexts());
    List<Predicate> inherited = join(axioms, formulas(machine.abstractInvariants()));
    List<Predicate> invariants = join(inherited, formulas(machine.invariants()));
    predicates(machine.invariants(), inherited, sink);
    Variants variants = new Variants(machine.variants());
    variants.ofMachine(invariants, sink);
    for (CheckedEvent event : machine.events()) {
      Sink own = new Sink(all, machine.name(), event.name() + "/", event.types());
      List<Predicate> before = event.isInitialisation() ? axioms : invariants;
      new EventObligations(machine, event, before, own).generate(variants);
    }
  }

  /** WD and THM: each axiom or invariant may rely on those before it. */
  private static void predicates(
      List<CheckedClause<Predicate>> clauses, List<Predicate> inherited, Sink sink) {
    List<Predicate> known = new ArrayList<>(inherited);
    for (CheckedClause<Predicate> clause : clauses) {
      sink.addUnlessTrivial(clause.label() + "/WD", known, clause.formula().getWDPredicate());
      if (clause.theorem()) {
        sink.addUnlessTrivial(clause.label() + "/THM", known, clause.formula());
      }
      known.add(clause.formula());
    }
  }

  private static List<Predicate> axioms(List<CheckedContext> contexts) {
    return formulas(contexts.stream().flatMap(context -> context.axioms().stream()).toList());
  }

  static List<Predicate> formulas(List<CheckedClause<Predicate>> clauses) {
    return clauses.stream().map(CheckedClause::formula).toList();
  }
}
