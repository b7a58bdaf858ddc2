package org.viewfront.outlines.internal.memory;

import static org.viewfront.refinement.internal.smt.Terms.constant;
import static org.viewfront.refinement.internal.smt.Terms.equal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.viewfront.refinement.internal.smt.Sort;
import org.viewfront.refinement.internal.smt.Term;
import org.viewfront.refinement.internal.smt.Terms;

/**
 * A write to one location.
 *
 * @param covered whether an update has read it, so that nothing may come directly after it
 * @param view for each location, a timestamp there: what its thread had seen. For the write's own
 *     location that is its own time. Empty in a model without views
 */
public record Write(Term time, Term value, Term releasing, Term covered, Map<Integer, Term> view) {
  /** Returns a write of which nothing is known, with a view of the given locations. */
  static Write unknown(int location, Collection<Integer> viewed) {
    Term time = constant(Sort.REAL);
    Map<Integer, Term> view = new TreeMap<>();
    viewed.forEach(y -> view.put(y, y == location ? time : constant(Sort.REAL)));
    return new Write(time, constant(Sort.INT), constant(Sort.BOOL), constant(Sort.BOOL), view);
  }

  public Term view(int location) {
    return Objects.requireNonNull(view.get(location));
  }

  Term has(Term number) {
    return equal(value, number);
  }

  Term isAt(Term timestamp) {
    return equal(time, timestamp);
  }

  Term sameAs(Write other) {
    List<Term> parts = new ArrayList<>(List.of(isAt(other.time), has(other.value)));
    parts.add(equal(releasing, other.releasing));
    parts.add(equal(covered, other.covered));
    view.forEach((location, seen) -> parts.add(equal(seen, other.view(location))));
    return Terms.and(parts);
  }

  Write coveredIf(Term condition) {
    return new Write(time, value, releasing, Terms.or(covered, condition), view);
  }
}
