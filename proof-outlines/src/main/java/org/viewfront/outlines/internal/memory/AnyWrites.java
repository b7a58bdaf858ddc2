package org.viewfront.outlines.internal.memory;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.viewfront.refinement.internal.smt.Quantifiers;
import org.viewfront.refinement.internal.smt.Sort;
import org.viewfront.refinement.internal.smt.Symbol;
import org.viewfront.refinement.internal.smt.Term;
import org.viewfront.refinement.internal.smt.Terms;

/** Any number of writes: those of a location are the elements of a sort of its own. */
public final class AnyWrites implements Universe {
  @Override
  public Writes writes(int location, Collection<Integer> viewed, List<Term> facts) {
    Sort sort = Sort.uninterpreted();
    Symbol time = new Symbol(Sort.REAL);
    Symbol value = new Symbol(Sort.INT);
    Symbol releasing = new Symbol(Sort.BOOL);
    Symbol covered = new Symbol(Sort.BOOL);
    Map<Integer, Symbol> views = new TreeMap<>();
    viewed.forEach(y -> views.put(y, y == location ? time : new Symbol(Sort.REAL)));
    Term one = Terms.variable(sort);
    Term other = Terms.variable(sort);
    Term simultaneous = Terms.equal(time.apply(one), time.apply(other));
    facts.add(
        Quantifiers.forall(
            List.of(one, other), Terms.implies(simultaneous, Terms.equal(one, other))));
    return condition -> {
      Term w = Terms.variable(sort);
      Map<Integer, Term> view = new TreeMap<>();
      views.forEach((y, seen) -> view.put(y, seen.apply(w)));
      Write write =
          new Write(time.apply(w), value.apply(w), releasing.apply(w), covered.apply(w), view);
      return Quantifiers.forall(List.of(w), condition.apply(write));
    };
  }

  @Override
  public Term constraint(Map<Integer, History> histories) {
    return Terms.TRUE;
  }
}
