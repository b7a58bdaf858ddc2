package org.viewfront.refinement.internal.prover.logic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eventb.core.ast.BooleanType;
import org.eventb.core.ast.Expression;
import org.eventb.core.ast.FreeIdentifier;
import org.eventb.core.ast.GivenType;
import org.eventb.core.ast.Predicate;
import org.eventb.core.ast.ProductType;
import org.eventb.core.ast.Type;
import org.viewfront.refinement.internal.prover.syntax.Scope;
import org.viewfront.refinement.internal.prover.values.Element;
import org.viewfront.refinement.internal.prover.values.Maplet;
import org.viewfront.refinement.internal.prover.values.Valuation;
import org.viewfront.refinement.internal.smt.Session;
import org.viewfront.refinement.internal.smt.Term;

/** The search for values that make predicates true while all sets are small. */
public final class SmallInstance {
  private final Facts facts;
  private final SmallUniverse universe;
  private final Map<GivenType, Term> sizes = new LinkedHashMap<>();
  private final Map<FreeIdentifier, Value> unknowns = new LinkedHashMap<>();
  private final List<Term> formulas = new ArrayList<>();

  /**
   * Encodes the predicates, or throws {@link Untranslatable}.
   *
   * @param scale how many members a set may have, unless the facts call for more
   */
  public SmallInstance(List<Predicate> predicates, Facts facts, int scale) {
    this.facts = facts;
    universe = new SmallUniverse(facts, scale);
    Translator translator = new Translator(universe, facts, false);
    for (Predicate predicate : predicates) {
      predicate.getGivenTypes().stream()
          .sorted(Comparator.comparing(GivenType::getName))
          .forEach(carrier -> sizes.put(carrier, universe.size(carrier)));
      for (FreeIdentifier identifier : predicate.getFreeIdentifiers()) {
        if (!identifier.isATypeExpression()) {
          unknowns.put(identifier, translator.value(identifier, Scope.empty()));
        }
      }
      formulas.add(translator.formula(predicate, Scope.empty()));
    }
    formulas.addAll(universe.axioms());
  }

  public List<Term> formulas() {
    return List.copyOf(formulas);
  }

  /** Reads the values from the model that the session has just found for the formulas. */
  public Valuation read(Session session) {
    Map<String, Integer> carriers = new LinkedHashMap<>();
    sizes.forEach(
        (carrier, size) -> carriers.put(carrier.getName(), session.integer(size).intValueExact()));
    Map<String, Object> values = new LinkedHashMap<>();
    unknowns.forEach(
        (identifier, value) ->
            values.put(identifier.getName(), read(identifier.getType(), value, session)));
    List<String> labels =
        sizes.keySet().stream()
            .flatMap(carrier -> facts.enumerated(carrier).stream())
            .filter(member -> member instanceof FreeIdentifier)
            .map(Expression::toString)
            .toList();
    return new Valuation(carriers, values, labels);
  }

  private static Object read(Type type, Value value, Session session) {
    if (type instanceof ProductType product) {
      return new Maplet(
          read(product.getLeft(), value.left(), session),
          read(product.getRight(), value.right(), session));
    } else if (value instanceof SetValue set) {
      Set<Object> members = new LinkedHashSet<>();
      for (SetValue.Entry entry : Objects.requireNonNull(set.listing())) {
        if (session.isTrue(entry.condition())) {
          members.add(read(set.element(), entry.value(), session));
        }
      }
      return members;
    } else if (type instanceof GivenType carrier) {
      return new Element(carrier.getName(), session.integer(value.term()).intValueExact());
    }
    return type instanceof BooleanType
        ? session.isTrue(value.term())
        : session.integer(value.term());
  }
}
