package org.viewfront.prob.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eventb.core.ast.BoundIdentDecl;
import org.eventb.core.ast.Formula;
import org.eventb.core.ast.FormulaFactory;
import org.eventb.core.ast.FreeIdentifier;
import org.eventb.core.ast.Predicate;
import org.viewfront.refinement.internal.checked.CheckedClause;
import org.viewfront.refinement.internal.checked.CheckedEvent;
import org.viewfront.refinement.internal.checked.CheckedMachine;
import org.viewfront.refinement.internal.checked.CheckedName;

/**
 * State predicates which say that an event's guards are well defined for all its parameters.
 *
 * <p>ProB solves guards for their parameters, and so passes over a value at which {@code f(p)} has
 * no meaning as if the guard were false there. These predicates find such values.
 */
final class GuardConditions {
  private GuardConditions() {}

  /** The conditions of each event that has any, by the name of the property. */
  static Map<String, List<Predicate>> of(CheckedMachine machine) {
    Map<String, List<Predicate>> all = new LinkedHashMap<>();
    machine.events().forEach(event -> all.put(event.name() + "/WD", of(event)));
    all.values().removeIf(List::isEmpty);
    return all;
  }

  private static List<Predicate> of(CheckedEvent event) {
    List<FreeIdentifier> parameters =
        event.parameters().stream().map(CheckedName::identifier).toList();
    List<Predicate> conditions = new ArrayList<>();
    List<Predicate> earlier = new ArrayList<>();
    for (CheckedClause<Predicate> guard : event.guards()) {
      Predicate defined = guard.formula().getWDPredicate();
      if (Stream.of(defined.getFreeIdentifiers()).anyMatch(parameters::contains)) {
        conditions.add(forAll(parameters, earlier, defined));
      }
      earlier.add(guard.formula());
    }
    return conditions;
  }

  private static Predicate forAll(
      List<FreeIdentifier> parameters, List<Predicate> assumed, Predicate claim) {
    FormulaFactory factory = claim.getFactory();
    Predicate body = claim;
    if (!assumed.isEmpty()) {
      Predicate all =
          assumed.size() == 1
              ? assumed.get(0)
              : factory.makeAssociativePredicate(Formula.LAND, assumed, null);
      body = factory.makeBinaryPredicate(Formula.LIMP, all, claim, null);
    }
    List<FreeIdentifier> used =
        Stream.of(body.getFreeIdentifiers()).filter(parameters::contains).toList();
    List<BoundIdentDecl> bound = used.stream().map(FreeIdentifier::asDecl).toList();
    return factory.makeQuantifiedPredicate(Formula.FORALL, bound, body.bindTheseIdents(used), null);
  }
}
