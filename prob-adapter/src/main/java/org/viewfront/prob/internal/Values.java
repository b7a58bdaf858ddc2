package org.viewfront.prob.internal;

import org.eventb.core.ast.FormulaFactory;
import org.eventb.core.ast.IParseResult;
import org.viewfront.refinement.internal.notation.Ascii;

/** Turns the values that ProB prints, such as {@code {(1|->{})}}, into Event-B notation. */
final class Values {
  private Values() {}

  /** An infinite set that ProB describes in a way of its own keeps that description. */
  static String inEventB(String printed) {
    String text = Ascii.toUnicode(printed.replace("{}", "∅"));
    IParseResult parsed = FormulaFactory.getDefault().parseExpression(text, null);
    return parsed.hasProblem() ? text : parsed.getParsedExpression().toString();
  }
}
