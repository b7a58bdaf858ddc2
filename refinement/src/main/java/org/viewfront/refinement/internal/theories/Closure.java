package org.viewfront.refinement.internal.theories;

import org.eventb.core.ast.Expression;
import org.eventb.core.ast.ExtendedExpression;
import org.eventb.core.ast.FormulaFactory;
import org.eventb.core.ast.Predicate;
import org.eventb.core.ast.Type;
import org.eventb.core.ast.extension.ICompatibilityMediator;
import org.eventb.core.ast.extension.IExpressionExtension;
import org.eventb.core.ast.extension.IExtendedFormula;
import org.eventb.core.ast.extension.IExtensionKind;
import org.eventb.core.ast.extension.IPriorityMediator;
import org.eventb.core.ast.extension.ITypeCheckMediator;
import org.eventb.core.ast.extension.ITypeMediator;
import org.eventb.core.ast.extension.IWDMediator;
import org.eventb.core.ast.extension.StandardGroup;
import org.jspecify.annotations.Nullable;

/** {@code cls(r)}, the transitive closure of a relation on one set. It adds no identity pairs. */
final class Closure implements IExpressionExtension {
  static final String THEORY = "closure";
  static final String SYMBOL = "cls";

  /** Event-B's mathematical language with this operator. */
  static final FormulaFactory LANGUAGE = FormulaFactory.getInstance(new Closure());

  private Closure() {}

  @Override
  public @Nullable Type synthesizeType(
      Expression[] operands, Predicate[] none, ITypeMediator mediator) {
    Type type = operands[0].getType();
    return type != null && verifyType(type, operands, none) ? type : null;
  }

  @Override
  public boolean verifyType(Type proposed, Expression[] operands, Predicate[] none) {
    return proposed.equals(operands[0].getType())
        && proposed.getSource() != null
        && proposed.getSource().equals(proposed.getTarget());
  }

  @Override
  public Type typeCheck(ExtendedExpression expression, ITypeCheckMediator mediator) {
    Type element = mediator.newTypeVariable();
    Type relation = mediator.makeRelationalType(element, element);
    mediator.sameType(expression.getChildExpressions()[0].getType(), relation);
    return relation;
  }

  @Override
  public boolean isATypeConstructor() {
    return false;
  }

  @Override
  public String getSyntaxSymbol() {
    return SYMBOL;
  }

  @Override
  public Predicate getWDPredicate(IExtendedFormula formula, IWDMediator mediator) {
    return mediator.makeTrueWD();
  }

  @Override
  public boolean conjoinChildrenWD() {
    return true;
  }

  @Override
  public String getId() {
    return THEORY + "." + SYMBOL;
  }

  @Override
  public String getGroupId() {
    return StandardGroup.CLOSED.getId();
  }

  @Override
  public IExtensionKind getKind() {
    return PARENTHESIZED_UNARY_EXPRESSION;
  }

  @Override
  public @Nullable Object getOrigin() {
    return null;
  }

  @Override
  public void addCompatibilities(ICompatibilityMediator mediator) {
    // Its brackets leave nothing to settle.
  }

  @Override
  public void addPriorities(IPriorityMediator mediator) {
    // Its brackets leave nothing to settle.
  }
}
