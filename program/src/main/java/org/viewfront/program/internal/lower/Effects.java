package org.viewfront.program.internal.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.viewfront.program.internal.flow.Address;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Exprs;
import org.viewfront.program.internal.flow.Operator;
import org.viewfront.program.internal.syntax.Term;
import org.viewfront.program.internal.syntax.Tree;

/**
 * Resolves the expressions of code. Accesses, calls and checks are emitted from left to right, and
 * what is returned is the pure remainder, over registers and temporaries.
 */
final class Effects extends Terms {
  /** Inlines a call; a result register says that its value is wanted. */
  interface Inliner {
    void inline(
        Tree.Proc proc, Term.Call call, Map<String, Meaning> scope, Expr.@Nullable Register result);
  }

  /** A value, with the place in the code and the count of calls at which it was computed. */
  record Held(Expr value, int position, int calls) {}

  final Accesses accesses;

  /** Why no access or call may stand here, if none may. */
  @Nullable String pureBecause;

  private final Home home;
  private final Code code;
  private final Inliner inliner;
  private int calls;
  private int effects;

  Effects(Context context, Home home, Code code, Inliner inliner) {
    super(context, home);
    this.home = home;
    this.code = code;
    this.inliner = inliner;
    this.accesses = new Accesses(this, home, code);
  }

  /**
   * Refuses a value that depends on a ghost, since it is about to reach the program's real state.
   */
  Expr real(Expr value, int at, String sink) {
    for (Expr term : Exprs.subterms(value)) {
      if (term instanceof Expr.Ghost ghost) {
        throw context.error(
            at,
            "the ghost '"
                + ghost.name()
                + "' flows into "
                + sink
                + "; a ghost may be read only by assertions and by assignments to ghosts");
      }
    }
    return value;
  }

  /** Notes an access or a call. */
  void effect(int at) {
    if (pureBecause != null) {
      throw context.error(at, pureBecause);
    }
    effects++;
  }

  Held hold(Expr value) {
    return new Held(value, code.size(), calls);
  }

  /**
   * Returns a held value as it was: a proc called since may have assigned its registers, and then
   * it is saved before the call. Several values are taken back last first.
   */
  Expr takeBack(Held held, int at) {
    if (held.calls() == calls || held.value() instanceof Expr.Constant) {
      return held.value();
    }
    Expr.Register saved = home.temporary(at);
    code.items.add(
        held.position(),
        code.assignment(saved, real(held.value(), at, "a register, to be kept during a call")));
    return saved;
  }

  List<Expr> takeBack(List<Held> held, int at) {
    Expr[] values = new Expr[held.size()];
    for (int i = values.length - 1; i >= 0; i--) {
      values[i] = takeBack(held.get(i), at);
    }
    return new ArrayList<>(List.of(values));
  }

  @Override
  void require(Expr condition, int at, String otherwise) {
    if (!Exprs.isTrue(condition)) {
      code.faultUnless(context.spendOn(condition, at), at, otherwise);
    }
  }

  @Override
  Expr binary(Term.Binary term, Map<String, Meaning> scope) {
    Operator operator = term.operator();
    Expr left = value(term.left(), scope);
    if (!operator.isConnective()) {
      return combine(operator, left, term.right(), scope);
    }
    int before = code.size();
    int effectsBefore = effects;
    Expr right = value(term.right(), scope);
    if (code.size() == before) {
      return Exprs.binary(operator, left, right);
    }
    Expr reached = operator == Operator.OR ? Exprs.not(left) : left;
    Expr shortcut = operator == Operator.AND ? Exprs.ZERO : Exprs.ONE;
    return branch(
        term, reached, before, Exprs.truth(right), code.size(), shortcut, effects > effectsBefore);
  }

  /** Applies an operator to a value that is already resolved and a term that is not. */
  Expr combine(Operator operator, Expr left, Term right, Map<String, Meaning> scope) {
    Held held = hold(left);
    Expr resolved = value(right, scope);
    return apply(operator, takeBack(held, right.at()), resolved, right.at());
  }

  @Override
  Expr choice(Term.Choice term, Map<String, Meaning> scope) {
    Expr condition = value(term.condition(), scope);
    int before = code.size();
    int effectsBefore = effects;
    boolean accessedBefore = code.accessed;
    Expr then = value(term.then(), scope);
    int between = code.size();
    boolean thenAccessed = code.accessed;
    code.accessed = accessedBefore;
    Expr otherwise = value(term.otherwise(), scope);
    code.accessed |= thenAccessed;
    if (code.size() == before) {
      return Exprs.choice(condition, then, otherwise);
    }
    return branch(term, condition, before, then, between, otherwise, effects > effectsBefore);
  }

  /**
   * Makes the code from {@code before} to {@code between}, and that after it, two arms of a branch.
   */
  private Expr branch(
      Term term,
      Expr condition,
      int before,
      Expr then,
      int between,
      Expr otherwise,
      boolean hasEffects) {
    int second = code.newTarget();
    int done = code.newTarget();
    Expr result;
    if (hasEffects) {
      // A later step must not test the condition again: a call may have changed its registers.
      String sink = "the choice of an access or a call";
      Expr.Register chosen = home.temporary(term.at());
      real(condition, term.at(), sink);
      code.assign(chosen, real(otherwise, term.at(), sink));
      code.items.add(between, code.assignment(chosen, real(then, term.at(), sink)));
      code.items.addAll(between + 1, List.of(new Item.Jump(done), new Item.Target(second)));
      result = chosen;
    } else {
      code.items.addAll(between, List.of(new Item.Jump(done), new Item.Target(second)));
      result = Exprs.choice(context.spendOn(condition, term.at()), then, otherwise);
    }
    code.items.add(before, code.unless(condition, second));
    code.place(done);
    return result;
  }

  @Override
  Address address(Names.Reference reference, Meaning.Shared location) {
    Address address = super.address(reference, location);
    real(address.index(), reference.name().at(), "an index");
    return address;
  }

  @Override
  Expr read(Names.Reference reference, Meaning.Shared location) {
    Term.Name name = reference.name();
    if (location.atomic()) {
      throw new AccessRules(context, names).bareRead(reference);
    }
    return accesses.plainLoad(address(reference, location), name.at());
  }

  @Override
  Expr expand(Tree.Define define, Term.Call call, Map<String, Meaning> scope) {
    String outer = pureBecause;
    pureBecause =
        "an access or a call cannot be part of the define '"
            + call.name()
            + "' or its arguments; use a proc";
    Expr value = super.expand(define, call, scope);
    pureBecause = outer;
    return value;
  }

  @Override
  Expr special(Term term, Map<String, Meaning> scope) {
    if (term instanceof Term.Access access) {
      return accesses.atomic(access, scope, true);
    } else if (term instanceof Term.Call call) {
      Expr.Register result = home.temporary(call.at());
      call(call, scope, result);
      return result;
    } else if (term instanceof Term.RegisterOf member) {
      if (names.reference(member.thread(), scope, LOCATION).meaning() instanceof Meaning.Shared) {
        throw context.error(
            member.register().at(), "an access needs parentheses, as in x.load(order)");
      }
      throw context.error(
          term.at(),
          "code can read only its own registers, by their bare names; share a value through a location");
    }
    String what =
        term instanceof Term.LabelOf
            ? "'@'"
            : term instanceof Term.Primed ? "a prime" : "a quantifier";
    throw context.error(term.at(), what + " belongs in an assertion, not in code");
  }

  void call(Term.Call call, Map<String, Meaning> scope, Expr.@Nullable Register result) {
    Meaning meaning = context.globals.get(call.name());
    if (meaning instanceof Meaning.Proc proc) {
      effect(call.at());
      checkArity(call, proc.declaration().parameters().size());
      context.expanded.add(call.name());
      inliner.inline(proc.declaration(), call, scope, result);
      calls++;
    } else if (meaning instanceof Meaning.Define || memoryAssertion(call.name()) != null) {
      throw context.error(
          call.at(),
          "'" + call.name() + "' is an assertion, which code cannot run; use it after 'assert'");
    } else {
      throw unknownCall(call);
    }
  }
}
