package org.viewfront.refinement.internal.obligations;

import java.util.List;
import java.util.stream.Stream;
import org.eventb.core.ast.Formula;
import org.eventb.core.ast.ITypeEnvironment;
import org.eventb.core.ast.Predicate;
import org.eventb.core.ast.RelationalPredicate;
import org.viewfront.refinement.internal.prover.Sequent;

/** Takes the obligations of one component or event, whose names start with the prefix. */
record Sink(List<NamedSequent> all, String component, String prefix, ITypeEnvironment types) {
  void add(String name, List<Predicate> hypotheses, Predicate goal) {
    all.add(new NamedSequent(component, prefix + name, new Sequent(types, hypotheses, goal)));
  }

  void addUnlessTrivial(String name, List<Predicate> hypotheses, Predicate goal) {
    if (!isTrivial(goal)) {
      add(name, hypotheses, goal);
    }
  }

  /** Tells whether a predicate says no more than the type checker has found already. */
  static boolean isTrivial(Predicate predicate) {
    int tag = predicate.getTag();
    return tag == Formula.BTRUE
        || ((tag == Formula.IN || tag == Formula.SUBSETEQ)
            && ((RelationalPredicate) predicate).getRight().isATypeExpression());
  }

  static List<Predicate> join(List<Predicate> first, List<Predicate> second) {
    return second.isEmpty()
        ? first
        : List.copyOf(Stream.concat(first.stream(), second.stream()).toList());
  }
}
