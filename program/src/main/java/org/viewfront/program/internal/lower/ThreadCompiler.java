package org.viewfront.program.internal.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Node;
import org.viewfront.program.internal.flow.Ordering;
import org.viewfront.program.internal.flow.Origin;
import org.viewfront.program.internal.flow.Property;
import org.viewfront.program.internal.flow.ThreadFlow;
import org.viewfront.program.internal.syntax.Statement;
import org.viewfront.program.internal.syntax.Term;
import org.viewfront.program.internal.syntax.Tree;

/** Compiles the statements of one thread, inlining the procs that it calls. */
final class ThreadCompiler implements Effects.Inliner {
  /** Where a statement stands: its names, where its jumps lead, and where a returned value goes. */
  private record Frame(
      Map<String, Meaning> scope,
      int onBreak,
      int onContinue,
      int onReturn,
      Expr.@Nullable Register result) {}

  private static final int NO_LOOP = -2;

  private final Context context;
  private final Home home;
  private final Code code;
  private final Effects effects;
  private final Assignments assignments;

  ThreadCompiler(Context context, Home home) {
    this.context = context;
    this.home = home;
    this.code = new Code(context, home.threads.family().body().end());
    this.effects = new Effects(context, home, code, this);
    this.assignments = new Assignments(effects, code);
  }

  ThreadFlow compile() {
    Tree.Family family = home.threads.family();
    List<Property> relies = clauses("rely", family.relies());
    List<Property> guarantees = clauses("guarantee", family.guarantees());
    int end = code.newTarget();
    statement(family.body().code(), new Frame(Map.of(), NO_LOOP, NO_LOOP, end, null));
    code.place(end);
    code.beginStep(family.body().end());
    code.emit(new Node.End(code.site()));
    List<Node> nodes = Resets.insert(new Linker(context, code).link(), home.registers, home.index);
    return new ThreadFlow(
        home.index,
        home.name(),
        family.name().text(),
        home.copy,
        home.usesSelf(),
        List.copyOf(home.registers),
        nodes,
        relies,
        guarantees);
  }

  private List<Property> clauses(String name, List<Statement.Assert> clauses) {
    List<Property> properties = new ArrayList<>();
    for (Statement.Assert clause : clauses) {
      Expr condition = new Assertions(context, home, true).condition(clause.condition(), Map.of());
      properties.add(new Property(name, condition, clause.origin()));
    }
    return List.copyOf(properties);
  }

  private List<Property> asserts(List<Statement.Assert> asserts, Frame frame) {
    List<Property> properties = new ArrayList<>();
    for (Statement.Assert claim : asserts) {
      Expr condition =
          new Assertions(context, home, false).condition(claim.condition(), frame.scope());
      properties.add(new Property(context.listAssert(claim.origin()), condition, claim.origin()));
    }
    return properties;
  }

  /** Returns the frame with the locals that the statements declare. */
  private Frame statements(List<Statement> statements, Frame outer) {
    Frame frame = outer;
    for (Statement statement : statements) {
      if (statement instanceof Statement.Local local) {
        frame = declare(local, frame);
      } else {
        statement(statement, frame);
      }
    }
    return frame;
  }

  /** A local is a temporary that stays taken until the statement around it ends. */
  private Frame declare(Statement.Local local, Frame frame) {
    Expr.Register register = home.temporary(local.name().at());
    int free = home.free;
    code.beginStep(local.origin());
    Term value = local.value();
    assignments.toRegister(register, effects.value(value, frame.scope()), value.at());
    context.spend(frame.scope().size(), local.name().at());
    Map<String, Meaning> scope = new HashMap<>(frame.scope());
    scope.put(local.name().text(), new Meaning.Value(register));
    assignments.ghostUpdates(local.updates(), scope);
    home.free = free;
    return new Frame(scope, frame.onBreak(), frame.onContinue(), frame.onReturn(), frame.result());
  }

  private void statement(Statement labelled, Frame frame) {
    context.enter(code.origin.offset());
    int free = home.free;
    List<String> labels = new ArrayList<>();
    Statement statement = labelled;
    while (statement instanceof Statement.Labelled outer) {
      labels.add(outer.label());
      statement = outer.statement();
    }
    if (statement instanceof Statement.Loop loop) {
      loop(loop, labels, frame);
    } else {
      if (!labels.isEmpty()) {
        code.mark(labels, List.of());
      }
      unlabelled(statement, frame);
    }
    home.free = free;
    context.leave();
  }

  private void unlabelled(Statement statement, Frame frame) {
    if (statement instanceof Statement.Block block) {
      statements(block.statements(), frame);
    } else if (statement instanceof Statement.If conditional) {
      conditional(conditional, frame);
    } else if (statement instanceof Statement.Assert claim) {
      code.mark(List.of(), asserts(List.of(claim), frame));
    } else if (statement instanceof Statement.With with) {
      unlabelled(with.statement(), frame);
      assignments.ghostUpdates(with.updates(), frame.scope());
    } else if (statement instanceof Statement.Assign assign) {
      code.beginStep(assign.origin());
      assignments.assign(assign, frame.scope());
    } else if (statement instanceof Statement.Evaluate evaluate) {
      code.beginStep(evaluate.origin());
      evaluate(evaluate.term(), frame);
    } else if (statement instanceof Statement.Fence fence) {
      code.beginStep(fence.origin());
      Ordering order =
          new Orders(context).any(fence.order().orElse(null), frame.scope(), fence.close());
      code.emit(new Node.Fence(code.site(), order, Item.FOLLOWING));
    } else if (statement instanceof Statement.ControlFence fence) {
      code.beginStep(fence.origin());
      code.emit(new Node.ControlFence(code.site(), Item.FOLLOWING));
    } else if (statement instanceof Statement.Skip skip) {
      skip(skip.origin(), Item.FOLLOWING);
    } else if (statement instanceof Statement.Jump jump) {
      skip(jump.origin(), jump.leavesLoop() ? frame.onBreak() : frame.onContinue());
    } else {
      returning((Statement.Return) statement, frame);
    }
  }

  private void skip(Origin origin, int next) {
    code.beginStep(origin);
    code.emit(new Node.Skip(code.site(), next));
  }

  private void evaluate(Term term, Frame frame) {
    if (term instanceof Term.Access access) {
      effects.accesses.atomic(access, frame.scope(), false);
    } else {
      effects.call((Term.Call) term, frame.scope(), null);
    }
  }

  private void test(Statement.Test test, Frame frame, int otherwise) {
    int free = home.free;
    code.beginStep(test.origin());
    Expr condition = effects.value(test.condition(), frame.scope());
    code.items.add(
        code.unless(effects.real(condition, test.condition().at(), "a branch"), otherwise));
    home.free = free;
  }

  private void conditional(Statement.If conditional, Frame frame) {
    int done = code.newTarget();
    for (Statement.Arm arm : conditional.arms()) {
      int otherwise = code.newTarget();
      test(arm.test(), frame, otherwise);
      statement(arm.body(), frame);
      code.jump(done);
      code.place(otherwise);
    }
    statement(conditional.otherwise(), frame);
    code.place(done);
  }

  /** A loop's labels hold on entry and at each test; its invariants, at each test. */
  private void loop(Statement.Loop loop, List<String> labels, Frame outer) {
    int head = code.newTarget();
    int body = code.newTarget();
    int advance = code.newTarget();
    int done = code.newTarget();
    if (!loop.testsFirst() || !loop.start().isEmpty()) {
      code.mark(labels, List.of());
    }
    Frame frame = statements(loop.start(), outer);
    if (loop.testsFirst()) {
      code.place(head);
      code.mark(labels, asserts(loop.invariants(), frame));
      test(loop.test(), frame, done);
    }
    code.place(body);
    statement(
        loop.body(), new Frame(frame.scope(), done, advance, frame.onReturn(), frame.result()));
    code.place(advance);
    statements(loop.advance(), frame);
    if (!loop.testsFirst()) {
      code.mark(labels, asserts(loop.invariants(), frame));
      test(loop.test(), frame, done);
    }
    code.jump(loop.testsFirst() ? head : body);
    code.place(done);
  }

  private void returning(Statement.Return statement, Frame frame) {
    code.beginStep(statement.origin());
    Expr.Register result = frame.result();
    if (statement.value().isPresent()) {
      Term term = statement.value().get();
      Expr value = effects.value(term, frame.scope());
      if (result != null) {
        assignments.toRegister(result, value, term.at());
        code.jump(frame.onReturn());
        return;
      }
    } else if (result != null) {
      code.items.add(
          new Item.Refusal(
              statement.origin().offset(),
              "this 'return' gives no value, but the caller uses one"));
    }
    code.emit(new Node.Skip(code.site(), frame.onReturn()));
  }

  @Override
  public void inline(
      Tree.Proc proc, Term.Call call, Map<String, Meaning> scope, Expr.@Nullable Register result) {
    Map<String, Meaning> inner = new HashMap<>();
    for (int i = 0; i < call.arguments().size(); i++) {
      String parameter = proc.parameters().get(i).text();
      inner.put(
          parameter,
          argument(call.arguments().get(i), scope, proc.body().assigned().contains(parameter)));
    }
    Origin caller = code.origin;
    int peak = home.peak;
    home.peak = home.free;
    int done = code.newTarget();
    statement(proc.body().code(), new Frame(inner, NO_LOOP, NO_LOOP, done, result));
    if (result != null) {
      code.items.add(
          new Item.Refusal(
              call.at(),
              "'" + call.name() + "' can reach its end without returning a value; add a 'return'"));
    }
    code.place(done);
    // The caller may yet save a value across this call, so it must keep clear of all that was used.
    home.free = home.peak;
    home.peak = Math.max(peak, home.peak);
    code.origin = caller;
    code.accessed = true;
  }

  /** Atomics, arrays, threads and orders are passed as themselves, and the rest by value. */
  private Meaning argument(Term term, Map<String, Meaning> scope, boolean assigned) {
    if (term instanceof Term.Name name) {
      Meaning found = effects.names.find(name.text(), scope);
      Ordering order = Orders.written(name);
      if (order != null && (found == null || found instanceof Meaning.Proc)) {
        return new Meaning.Order(order);
      }
    }
    if (term instanceof Term.Name || term instanceof Term.Element) {
      Names.Reference reference = effects.names.reference(term, scope, Terms.VALUE);
      Meaning meaning = reference.meaning();
      if (meaning instanceof Meaning.Order
          || (reference.index() == null && Names.isArray(meaning))) {
        return meaning;
      } else if (meaning instanceof Meaning.Threads) {
        return new Meaning.Alias(term, scope);
      } else if (meaning instanceof Meaning.Shared shared && shared.atomic()) {
        Expr index = fixed(effects.address(reference, shared).index(), term.at(), false);
        return new Meaning.Shared(shared.address().withIndex(index), false, true, shared.bool());
      }
    }
    return new Meaning.Value(fixed(effects.value(term, scope), term.at(), assigned));
  }

  /** Returns a constant as it is, unless it will be assigned, and anything else in a temporary. */
  private Expr fixed(Expr value, int at, boolean assigned) {
    if (!assigned && (value instanceof Expr.Constant || value instanceof Expr.Param)) {
      return value;
    }
    Expr.Register copy = home.temporary(at);
    code.assign(copy, effects.real(value, at, "an argument"));
    return copy;
  }
}
