package org.viewfront.outlines.internal;

import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.viewfront.program.internal.flow.Address;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Exprs;

/**
 * The part of memory that a triple speaks of. The rest is left out of the question; a counter-model
 * extends to it with the initial writes alone.
 */
record Footprint(NavigableSet<Integer> locations, NavigableSet<Integer> observers) {
  static Footprint of(Triple triple, Outline outline) {
    Footprint footprint = new Footprint(new TreeSet<>(), new TreeSet<>());
    footprint.add(triple.goals());
    footprint.add(outline.invariants());
    triple
        .resting()
        .forEach((t, points) -> points.forEach(p -> footprint.add(outline.at(t, p.number()))));
    if (triple.move().isPresent()) {
      Move move = triple.move().get();
      footprint.observers.add(move.thread());
      Move.location(move.transition()).ifPresent(footprint.locations::add);
      move.transition().assignments().forEach(assignment -> footprint.add(assignment.value()));
    }
    return footprint;
  }

  /** Returns the locations that an address may pick. */
  static IntStream locations(Address address) {
    return address.isConstant()
        ? IntStream.of(address.location())
        : IntStream.range(address.first(), address.first() + address.length());
  }

  private void add(List<Claim> claims) {
    claims.forEach(claim -> add(claim.condition()));
  }

  private void add(Expr e) {
    for (Expr term : Exprs.subterms(e)) {
      if (term instanceof Expr.Last last) {
        locations(last.address()).forEach(locations::add);
      } else if (term instanceof Expr.Memory assertion) {
        assertion.addresses().forEach(address -> locations(address).forEach(locations::add));
        if (assertion.thread() >= 0) {
          observers.add(assertion.thread());
        }
      }
    }
  }
}
