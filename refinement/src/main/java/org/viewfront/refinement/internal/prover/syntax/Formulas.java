package org.viewfront.refinement.internal.prover.syntax;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eventb.core.ast.BoundIdentDecl;
import org.eventb.core.ast.Expression;
import org.eventb.core.ast.Formula;
import org.eventb.core.ast.Predicate;
import org.eventb.core.ast.ProductType;
import org.eventb.core.ast.Type;

/** Uniform access to the parts of Rodin's formulas and types. */
public final class Formulas {
  private Formulas() {}

  public static Expression expression(Formula<?> parent, int index) {
    return (Expression) parent.getChild(index);
  }

  public static Predicate predicate(Formula<?> parent, int index) {
    return (Predicate) parent.getChild(index);
  }

  public static List<Expression> expressions(Formula<?> parent) {
    return IntStream.range(0, parent.getChildCount()).mapToObj(i -> expression(parent, i)).toList();
  }

  public static List<Predicate> predicates(Formula<?> parent) {
    return IntStream.range(0, parent.getChildCount()).mapToObj(i -> predicate(parent, i)).toList();
  }

  /** Returns the parts of nested conjunctions, without ⊤. */
  public static List<Predicate> conjuncts(Predicate predicate) {
    return switch (predicate.getTag()) {
      case Formula.BTRUE -> List.of();
      case Formula.LAND ->
          predicates(predicate).stream().flatMap(p -> conjuncts(p).stream()).toList();
      default -> List.of(predicate);
    };
  }

  /** Tells whether one of the operators occurs in the formula. */
  public static boolean uses(Formula<?> formula, Set<Integer> tags) {
    boolean found = tags.contains(formula.getTag());
    for (int i = 0; !found && i < formula.getChildCount(); i++) {
      found = uses(formula.getChild(i), tags);
    }
    return found;
  }

  public static List<Type> types(BoundIdentDecl[] declarations) {
    return Arrays.stream(declarations).map(BoundIdentDecl::getType).toList();
  }

  public static Type left(Type product) {
    return ((ProductType) product).getLeft();
  }

  public static Type right(Type product) {
    return ((ProductType) product).getRight();
  }

  public static Type product(Type left, Type right) {
    return left.getFactory().makeProductType(left, right);
  }

  public static Type powerSet(Type element) {
    return element.getFactory().makePowerSetType(element);
  }
}
