package org.viewfront.program.internal.lower;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.viewfront.program.internal.flow.Address;
import org.viewfront.program.internal.flow.Assignment;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Exprs;
import org.viewfront.program.internal.flow.Node;
import org.viewfront.program.internal.flow.Operator;
import org.viewfront.program.internal.syntax.Statement;
import org.viewfront.program.internal.syntax.Term;

/** Emits assignments to registers, plain locations and ghosts. */
final class Assignments {
  private final Effects effects;
  private final Context context;
  private final Code code;

  Assignments(Effects effects, Code code) {
    this.effects = effects;
    this.context = effects.context;
    this.code = code;
  }

  void assign(Statement.Assign statement, Map<String, Meaning> scope) {
    Names.Reference target = effects.names.reference(statement.target(), scope, "an array");
    Meaning meaning = target.meaning();
    Term.Name name = target.name();
    if (meaning instanceof Meaning.Value value && value.expr() instanceof Expr.Register register) {
      toRegister(register, value(statement, register, scope), statement.value().at());
    } else if (meaning instanceof Meaning.Ghosts ghosts) {
      code.emit(
          new Node.Assign(code.site(), toGhost(statement, target, ghosts, scope), Item.FOLLOWING));
    } else if (meaning instanceof Meaning.Shared location && !location.atomic()) {
      toPlain(statement, target, location, scope);
    } else if (meaning instanceof Meaning.Shared) {
      throw new AccessRules(context, effects.names).bareWrite(target, statement);
    } else {
      throw context.error(
          name.at(),
          "'" + name.text() + "' is " + meaning.describe() + ", which cannot be assigned");
    }
  }

  private Expr value(Statement.Assign statement, Expr old, Map<String, Meaning> scope) {
    return statement.operator().isPresent()
        ? effects.combine(statement.operator().get(), old, statement.value(), scope)
        : effects.value(statement.value(), scope);
  }

  /** Assigns a register; the access that has just read the value does so itself. */
  void toRegister(Expr.Register register, Expr value, int at) {
    Node.Access last = code.lastAccess();
    if (last != null
        && value instanceof Expr.Register read
        && read.temporary()
        && isResult(read, last)) {
      code.replaceLast(Accesses.extended(last, code.site(), Optional.of(register), List.of()));
    } else {
      code.assign(register, effects.real(value, at, "a register"));
    }
  }

  private static boolean isResult(Expr.Register register, Node.Access access) {
    return access.result().isPresent() && access.result().get().index() == register.index();
  }

  private void toPlain(
      Statement.Assign statement,
      Names.Reference target,
      Meaning.Shared location,
      Map<String, Meaning> scope) {
    int at = target.name().at();
    Address address = effects.address(target, location);
    Effects.Held index = effects.hold(address.index());
    Expr old =
        statement.operator().isPresent() ? effects.accesses.plainLoad(address, at) : Exprs.ZERO;
    Expr value = effects.real(value(statement, old, scope), statement.value().at(), Terms.LOCATION);
    address = address.withIndex(effects.takeBack(index, at));
    effects.accesses.plainStore(address, location.bool() ? Exprs.truth(value) : value, at);
  }

  /** A dynamic index assigns every element: the new value to one, and their own to the rest. */
  private List<Assignment> toGhost(
      Statement.Assign statement,
      Names.Reference target,
      Meaning.Ghosts ghosts,
      Map<String, Meaning> scope) {
    int at = target.name().at();
    List<Expr.Ghost> elements = ghosts.elements();
    Effects.Held held = effects.hold(effects.index(target, elements.size()));
    Expr value = value(statement, effects.select(held.value(), elements, at), scope);
    value = ghosts.bool() ? Exprs.truth(value) : value;
    Expr index = effects.takeBack(held, at);
    if (index instanceof Expr.Constant constant) {
      return List.of(new Assignment(elements.get((int) constant.value()), value));
    }
    List<Assignment> all = new ArrayList<>();
    for (int i = 0; i < elements.size(); i++) {
      Expr chosen = Exprs.binary(Operator.EQ, index, Exprs.constant(i));
      all.add(
          new Assignment(
              elements.get(i), context.spendOn(Exprs.choice(chosen, value, elements.get(i)), at)));
    }
    return List.copyOf(all);
  }

  /**
   * Emits the updates after {@code with}, in order, as part of the access before them if they can
   * be.
   */
  void ghostUpdates(List<Statement.Assign> updates, Map<String, Meaning> scope) {
    effects.pureBecause =
        "a ghost update cannot make an access or a call; read the value into a register first";
    for (Statement.Assign update : updates) {
      Names.Reference target = effects.names.reference(update.target(), scope, "a ghost");
      if (!(target.meaning() instanceof Meaning.Ghosts ghosts)) {
        Term.Name name = target.name();
        throw context.error(
            name.at(), "'with' can assign only ghosts; declare it as 'ghost " + name.text() + ";'");
      }
      List<Assignment> assignments = toGhost(update, target, ghosts, scope);
      Node.Access last = code.lastAccess();
      if (last != null && isIndependent(assignments, last.ghostUpdates(), update.target().at())) {
        List<Assignment> all = new ArrayList<>(last.ghostUpdates());
        all.addAll(assignments);
        code.replaceLast(Accesses.extended(last, last.site(), last.result(), all));
      } else {
        code.emit(new Node.Assign(code.site(), assignments, Item.FOLLOWING));
      }
    }
    effects.pureBecause = null;
  }

  private boolean isIndependent(List<Assignment> later, List<Assignment> earlier, int at) {
    context.spend(earlier.size(), at);
    BitSet assigned = new BitSet();
    for (Assignment assignment : earlier) {
      assigned.set(((Expr.Ghost) assignment.target()).index());
    }
    for (Assignment assignment : later) {
      List<Expr> touched = Exprs.subterms(assignment.value());
      touched.add(assignment.target());
      for (Expr term : touched) {
        if (term instanceof Expr.Ghost ghost && assigned.get(ghost.index())) {
          return false;
        }
      }
    }
    return true;
  }
}
