package org.viewfront.program.internal.lower;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.viewfront.program.internal.flow.Address;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Ordering;
import org.viewfront.program.internal.syntax.Term;
import org.viewfront.program.internal.syntax.Tree;

/** What a name stands for. */
sealed interface Meaning {
  /** Says what it is, to follow "is" in a message. */
  default String describe() {
    if (this instanceof Value value) {
      return value.expr() instanceof Expr.Param
          ? "a param"
          : value.expr() instanceof Expr.Constant ? "a constant" : "a variable";
    } else if (this instanceof Shared shared) {
      return shared.atomic() ? "an atomic location" : "a plain location";
    } else if (this instanceof Ghosts) {
      return "a ghost";
    } else if (this instanceof Threads) {
      return "a thread";
    } else if (this instanceof Order) {
      return "a memory order";
    }
    return this instanceof Proc ? "a proc" : this instanceof Define ? "a define" : "a value";
  }

  /** A const, a param, a bound variable, a register, or a value passed to a proc. */
  record Value(Expr expr) implements Meaning {}

  /** A location; or, if {@code array}, a whole array, whose address has yet to get its index. */
  record Shared(Address address, boolean array, boolean atomic, boolean bool) implements Meaning {}

  /** A ghost, or an array of them. */
  record Ghosts(List<Expr.Ghost> elements, boolean array, boolean bool) implements Meaning {}

  /** A thread or its copies, with their named registers' indices and their labels. */
  record Threads(
      Tree.Family family, int first, int count, Map<String, Integer> registers, Set<String> labels)
      implements Meaning {}

  /** A memory order passed to a proc. */
  record Order(Ordering ordering) implements Meaning {}

  /** An argument passed by name, which is resolved at each use in the scope of the call. */
  record Alias(Term term, Map<String, Meaning> scope) implements Meaning {}

  /** A define. */
  record Define(Tree.Define declaration) implements Meaning {}

  /** A proc. */
  record Proc(Tree.Proc declaration) implements Meaning {}
}
