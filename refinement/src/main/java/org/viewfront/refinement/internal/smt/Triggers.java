package org.viewfront.refinement.internal.smt;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.viewfront.refinement.internal.smt.Term.Op;

/**
 * Chooses the patterns on which a quantifier is instantiated. Z3 takes a single combination when no
 * one term has all the variables, which loses proofs about composed relations; this takes them all.
 */
final class Triggers {
  private static final int MOST = 8;

  private Triggers() {}

  /** Returns the patterns, or none if Z3's own choice will do. */
  static List<List<Term>> of(Term quantifier) {
    Set<Term> found = new LinkedHashSet<>();
    collect(quantifier.body(), quantifier.bound(), found, new HashSet<>());
    List<Term> candidates = found.stream().limit(12).toList();
    List<List<Term>> patterns = new ArrayList<>();
    for (int size = 1; size <= 4 && patterns.isEmpty(); size++) {
      combine(candidates, List.of(), size, quantifier.bound(), patterns);
    }
    return patterns.isEmpty() || patterns.get(0).size() == 1 ? List.of() : patterns;
  }

  private static void collect(Term term, List<Term> bound, Set<Term> found, Set<Term> seen) {
    if (term.isQuantifier() || bound.stream().noneMatch(term::mentions) || !seen.add(term)) {
      return;
    }
    if (term.is(Op.APPLY) && isMatchable(term)) {
      found.add(term);
    }
    term.arguments().forEach(argument -> collect(argument, bound, found, seen));
  }

  private static boolean isMatchable(Term term) {
    return (term.is(Op.APPLY) || term.is(Op.VARIABLE) || term.is(Op.NUMBER))
        && term.arguments().stream().allMatch(Triggers::isMatchable);
  }

  private static void combine(
      List<Term> rest, List<Term> chosen, int size, List<Term> bound, List<List<Term>> patterns) {
    if (chosen.size() == size) {
      if (covers(chosen, bound)) {
        patterns.add(chosen);
      }
      return;
    }
    for (int i = 0; i < rest.size() && patterns.size() < MOST; i++) {
      List<Term> more = new ArrayList<>(chosen);
      more.add(rest.get(i));
      combine(rest.subList(i + 1, rest.size()), more, size, bound, patterns);
    }
  }

  private static boolean covers(Collection<Term> terms, List<Term> bound) {
    return bound.stream().allMatch(v -> terms.stream().anyMatch(term -> term.mentions(v)));
  }
}
