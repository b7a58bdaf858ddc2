package org.viewfront.refinement.internal.prover.logic;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.eventb.core.ast.Formula;
import org.eventb.core.ast.Type;
import org.jspecify.annotations.Nullable;
import org.viewfront.refinement.internal.prover.syntax.Formulas;
import org.viewfront.refinement.internal.smt.Term;

/**
 * A set, known by its test of membership. The rest is optional knowledge that makes for smaller
 * formulas.
 *
 * @param element the type of the members
 * @param test gives the condition under which a value is a member
 * @param origin the operator that made the set, on which the laws of counting depend
 * @param pick for a relation: given any point of its domain, something that it relates the point to
 * @param listing all possible members, perhaps with repeats
 * @param name a term of the solver's logic that stands for the whole set
 */
record SetValue(
    Type element,
    Function<Value, Term> test,
    Origin origin,
    @Nullable UnaryOperator<Value> pick,
    @Nullable List<Entry> listing,
    @Nullable Term name)
    implements Value {

  /** A value that is a member if the condition is true. */
  record Entry(Term condition, Value value) {}

  /** An operator, as its tag in Rodin's formulas, and its operands. */
  record Origin(int tag, List<Value> operands) {
    /** In place of a tag: the first operand if the third is true, and else the second. */
    static final int EITHER = -1;

    static final Origin UNKNOWN = new Origin(Formula.NO_TAG, List.of());
  }

  static SetValue of(Type element, Function<Value, Term> test) {
    return new SetValue(element, test, Origin.UNKNOWN, null, null, null);
  }

  Term has(Value value) {
    return test.apply(value);
  }

  Term relates(Value from, Value to) {
    return has(Value.pair(from, to));
  }

  Type source() {
    return Formulas.left(element);
  }

  Type target() {
    return Formulas.right(element);
  }

  int tag() {
    return origin.tag();
  }

  SetValue operand(int index) {
    return origin.operands().get(index).set();
  }

  SetValue madeBy(int tag, Value... operands) {
    return new SetValue(element, test, new Origin(tag, List.of(operands)), pick, listing, name);
  }

  SetValue picking(UnaryOperator<Value> choice) {
    return new SetValue(element, test, origin, choice, listing, name);
  }

  SetValue listedAs(List<Entry> entries) {
    return new SetValue(element, test, origin, pick, entries, name);
  }

  SetValue named(Term term) {
    return new SetValue(element, test, origin, pick, listing, term);
  }
}
