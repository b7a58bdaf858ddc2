package org.viewfront.prob.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eventb.core.ast.AssociativePredicate;
import org.eventb.core.ast.Expression;
import org.eventb.core.ast.Formula;
import org.eventb.core.ast.FreeIdentifier;
import org.eventb.core.ast.IntegerLiteral;
import org.eventb.core.ast.MultiplePredicate;
import org.eventb.core.ast.Predicate;
import org.eventb.core.ast.RelationalPredicate;
import org.eventb.core.ast.SetExtension;
import org.viewfront.refinement.internal.checked.CheckedMachine;
import org.viewfront.refinement.internal.checked.CheckedName;

/**
 * What the axioms in a machine's scope say outright about its sets. Only plain forms are
 * recognised; a fact that is missed costs an {@code unknown}, never a wrong answer.
 */
final class Axioms {
  private final List<CheckedName> sets;
  private final List<CheckedName> constants;
  private final List<Predicate> conjuncts;
  private final List<Map.Entry<Expression, Expression>> equations = new ArrayList<>();
  private final Set<List<Expression>> unequal = new HashSet<>();
  private final Map<String, Partition> partitions = new LinkedHashMap<>();
  private final Map<String, Integer> atLeast = new HashMap<>();

  /** A set as disjoint parts, with the axiom that says so if it is a {@code partition}. */
  record Partition(List<Expression> parts, Optional<Predicate> axiom) {
    boolean isEnumeration() {
      return parts.stream().allMatch(Axioms::isSingleton);
    }
  }

  Axioms(CheckedMachine machine) {
    sets = machine.contexts().stream().flatMap(context -> context.sets().stream()).toList();
    constants = machine.contexts().stream().flatMap(c -> c.constants().stream()).toList();
    conjuncts =
        machine.contexts().stream()
            .flatMap(context -> context.axioms().stream())
            .filter(axiom -> !axiom.theorem())
            .flatMap(axiom -> conjunctsOf(axiom.formula()))
            .toList();
    conjuncts.forEach(this::learn);
    equations.forEach(equation -> learnExtension(equation.getKey(), equation.getValue()));
  }

  List<CheckedName> sets() {
    return sets;
  }

  List<CheckedName> constants() {
    return constants;
  }

  List<Predicate> conjuncts() {
    return conjuncts;
  }

  /** The first partition of each set that has one. */
  Map<String, Partition> partitions() {
    return partitions;
  }

  /** The right sides of the equations that have this name alone on the other. */
  Stream<Expression> definitions(String name) {
    return equations.stream().filter(e -> is(e.getKey(), name)).map(Map.Entry::getValue);
  }

  /** The {@code n} of an axiom {@code card(set) = n}. */
  Optional<Integer> card(String set) {
    return equations.stream()
        .filter(e -> e.getKey().getTag() == Formula.KCARD && is(e.getKey().getChild(0), set))
        .flatMap(e -> number(e.getValue()).stream())
        .findFirst();
  }

  /** A size below which the axioms are false. */
  int minimum(String set) {
    return atLeast.getOrDefault(set, 0);
  }

  static boolean isSingleton(Expression set) {
    return set.getTag() == Formula.SETEXT && set.getChildCount() == 1;
  }

  static Optional<String> name(Formula<?> formula) {
    return formula instanceof FreeIdentifier name ? Optional.of(name.getName()) : Optional.empty();
  }

  private static boolean is(Formula<?> formula, String name) {
    return name(formula).filter(name::equals).isPresent();
  }

  private static Stream<Predicate> conjunctsOf(Predicate predicate) {
    return predicate instanceof AssociativePredicate all && all.getTag() == Formula.LAND
        ? Stream.of(all.getChildren()).flatMap(Axioms::conjunctsOf)
        : Stream.of(predicate);
  }

  private void learn(Predicate axiom) {
    if (axiom instanceof MultiplePredicate partition) {
      List<Expression> all = List.of(partition.getChildren());
      Partition parts = new Partition(all.subList(1, all.size()), Optional.of(axiom));
      // Of several partitions of one set, one that names every element says the most.
      name(all.get(0))
          .ifPresent(
              whole ->
                  partitions.merge(
                      whole,
                      parts,
                      (old, other) -> other.isEnumeration() && !old.isEnumeration() ? other : old));
    } else if (axiom instanceof RelationalPredicate relation) {
      learn(relation.getTag(), relation.getLeft(), relation.getRight());
    } else if (axiom.getTag() == Formula.NOT
        && axiom.getChild(0) instanceof RelationalPredicate equal
        && equal.getTag() == Formula.EQUAL) {
      learn(Formula.NOTEQUAL, equal.getLeft(), equal.getRight());
    }
  }

  private void learn(int relation, Expression left, Expression right) {
    switch (relation) {
      case Formula.EQUAL ->
          equations.addAll(List.of(Map.entry(left, right), Map.entry(right, left)));
      case Formula.NOTEQUAL -> unequal.addAll(List.of(List.of(left, right), List.of(right, left)));
      case Formula.GE -> learnMinimum(left, right, 0);
      case Formula.GT -> learnMinimum(left, right, 1);
      case Formula.LE -> learnMinimum(right, left, 0);
      case Formula.LT -> learnMinimum(right, left, 1);
      default -> {}
    }
  }

  private void learnMinimum(Expression large, Expression small, int gap) {
    if (large.getTag() == Formula.KCARD && large.getChild(0) instanceof FreeIdentifier set) {
      number(small).ifPresent(size -> atLeast.merge(set.getName(), size + gap, Math::max));
    }
  }

  /** {@code S = {a, b}} with {@code a ≠ b} is the older way to write an enumeration. */
  private void learnExtension(Expression left, Expression right) {
    if (!(left instanceof FreeIdentifier set)) {
      return;
    }
    if (right.getTag() == Formula.EMPTYSET) {
      partitions.putIfAbsent(set.getName(), new Partition(List.of(), Optional.empty()));
    } else if (right instanceof SetExtension extension && allDiffer(extension.getMembers())) {
      List<Expression> parts =
          Stream.of(extension.getMembers())
              .<Expression>map(member -> member.getFactory().makeSetExtension(member, null))
              .toList();
      partitions.putIfAbsent(set.getName(), new Partition(parts, Optional.empty()));
    }
  }

  private boolean allDiffer(Expression[] members) {
    for (int i = 0; i < members.length; i++) {
      for (int j = 0; j < i; j++) {
        if (!unequal.contains(List.of(members[i], members[j]))) {
          return false;
        }
      }
    }
    return true;
  }

  /** The value of a literal, or of a constant that is equal to one. */
  private Optional<Integer> number(Expression expression) {
    return Stream.concat(
            Stream.of(expression), name(expression).stream().flatMap(this::definitions))
        .flatMap(e -> e instanceof IntegerLiteral n ? Stream.of(n.getValue()) : Stream.empty())
        .filter(value -> value.signum() >= 0 && value.bitLength() < 25)
        .map(BigInteger::intValue)
        .findFirst();
  }
}
