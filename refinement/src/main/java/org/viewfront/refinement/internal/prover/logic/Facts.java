package org.viewfront.refinement.internal.prover.logic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eventb.core.ast.Expression;
import org.eventb.core.ast.Formula;
import org.eventb.core.ast.FreeIdentifier;
import org.eventb.core.ast.IntegerLiteral;
import org.eventb.core.ast.PowerSetType;
import org.eventb.core.ast.Predicate;
import org.eventb.core.ast.Type;
import org.jspecify.annotations.Nullable;
import org.viewfront.refinement.internal.prover.syntax.Formulas;

/** What the hypotheses say outright about identifiers, from which each gets its best encoding. */
public final class Facts {
  private final Set<Expression> functions = new HashSet<>();
  private final Set<Expression> converseFunctions = new HashSet<>();
  private final Map<Expression, Expression> definitions = new HashMap<>();
  private final Map<Type, List<Expression>> enumerations = new HashMap<>();
  private final Map<Type, Integer> sizes = new HashMap<>();

  /** Reads hypotheses, none of which is a conjunction. */
  public Facts(List<Predicate> hypotheses) {
    for (Predicate hypothesis : hypotheses) {
      switch (hypothesis.getTag()) {
        case Formula.IN ->
            membership(Formulas.expression(hypothesis, 0), Formulas.expression(hypothesis, 1));
        case Formula.EQUAL -> {
          equation(Formulas.expression(hypothesis, 0), Formulas.expression(hypothesis, 1));
          equation(Formulas.expression(hypothesis, 1), Formulas.expression(hypothesis, 0));
        }
        case Formula.KPARTITION -> {
          List<Expression> sets = Formulas.expressions(hypothesis);
          sets.subList(1, sets.size()).forEach(part -> enumerate(sets.get(0), part));
        }
        default -> {}
      }
    }
  }

  private void membership(Expression member, Expression set) {
    if (Arrows.FUNCTIONAL.contains(set.getTag())) {
      if (member.getTag() == Formula.CONVERSE) {
        converseFunctions.add(Formulas.expression(member, 0));
      } else {
        functions.add(member);
      }
    }
  }

  private void equation(Expression left, Expression right) {
    if (left.getTag() == Formula.KCARD && right instanceof IntegerLiteral size) {
      if (size.getValue().bitLength() <= 5) {
        sizes.merge(
            Formulas.expression(left, 0).getType().getBaseType(),
            size.getValue().intValue(),
            Math::max);
      }
    } else if (left instanceof FreeIdentifier && left.getType() instanceof PowerSetType) {
      enumerate(left, right);
      if (!left.isATypeExpression() && !dependsOn(right, left, new HashSet<>())) {
        definitions.putIfAbsent(left, right);
      }
    }
  }

  private void enumerate(Expression whole, Expression part) {
    if (part.getTag() == Formula.SETEXT) {
      List<Expression> members =
          enumerations.computeIfAbsent(whole.getType().getBaseType(), type -> new ArrayList<>());
      Formulas.expressions(part).stream().filter(m -> !members.contains(m)).forEach(members::add);
    }
  }

  private boolean dependsOn(Expression expression, Expression identifier, Set<Expression> seen) {
    for (FreeIdentifier used : expression.getFreeIdentifiers()) {
      Expression definition = definitions.get(used);
      if (used.equals(identifier)
          || (definition != null && seen.add(used) && dependsOn(definition, identifier, seen))) {
        return true;
      }
    }
    return false;
  }

  boolean isFunction(FreeIdentifier identifier) {
    return functions.contains(identifier);
  }

  boolean isConverseOfFunction(FreeIdentifier identifier) {
    return converseFunctions.contains(identifier);
  }

  /** Returns what a set is equal to. No definition leads back to the set it defines. */
  @Nullable Expression definition(FreeIdentifier identifier) {
    return definitions.get(identifier);
  }

  /** Returns the members of the type that are listed in defining a set. */
  List<Expression> enumerated(Type type) {
    return enumerations.getOrDefault(type, List.of());
  }

  /** Returns how many members of the type the hypotheses seem to need. */
  int leastSize(Type type) {
    return Math.max(enumerated(type).size(), sizes.getOrDefault(type, 0));
  }
}
