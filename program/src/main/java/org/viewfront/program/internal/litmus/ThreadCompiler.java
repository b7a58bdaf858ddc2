package org.viewfront.program.internal.litmus;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.viewfront.program.internal.flow.Exprs;
import org.viewfront.program.internal.flow.Node;
import org.viewfront.program.internal.flow.Source;
import org.viewfront.program.internal.flow.ThreadFlow;
import org.viewfront.program.internal.lower.Resets;

/** Turns a thread's statements into its graph. */
final class ThreadCompiler {
  /** The jumps out of a loop's body that wait for their targets. */
  private record Exits(List<Integer> breaks, List<Integer> continues) {}

  private final Code code;
  private final TermCompiler terms;
  private final List<Integer> returns = new ArrayList<>();

  private ThreadCompiler(Code code, Layout layout) {
    this.code = code;
    this.terms = new TermCompiler(code, layout);
  }

  static ThreadFlow compile(Source source, ThreadText text, Layout layout, int room) {
    Set<String> names = new LinkedHashSet<>(text.assigned);
    for (String name : text.mentioned) {
      if (layout.find(name) == null) {
        names.add(name);
      }
    }
    Code code = new Code(source, text, names, room);
    for (String name : names) {
      Layout.Variable variable = text.parameters.contains(name) ? layout.find(name) : null;
      int initial =
          text.initial.getOrDefault(name, variable == null ? 0 : layout.pointerTo(variable));
      if (initial != 0) {
        code.assign(Objects.requireNonNull(code.register(name)), Exprs.constant(initial));
      }
    }
    ThreadCompiler compiler = new ThreadCompiler(code, layout);
    compiler.statement(text.body, null);
    code.aimHere(compiler.returns);
    code.beginStatement(text.origin);
    code.emit(new Node.End(code.site()));
    List<Node> nodes = Resets.insert(code.nodes, code.registers, text.index);
    String name = text.origin.text();
    return new ThreadFlow(
        text.index, name, name, 0, false, List.copyOf(code.registers), nodes, List.of(), List.of());
  }

  private void statement(Statement statement, @Nullable Exits exits) {
    if (statement instanceof Statement.Block block) {
      for (Statement inner : block.statements()) {
        statement(inner, exits);
      }
    } else if (statement instanceof Statement.Evaluate evaluate) {
      code.beginStatement(evaluate.origin());
      terms.effect(evaluate.term());
    } else if (statement instanceof Statement.If choice) {
      conditional(choice, exits);
    } else if (statement instanceof Statement.Loop loop) {
      loop(loop);
    } else if (statement instanceof Statement.Jump jump) {
      code.beginStatement(jump.origin());
      if (jump.word().is("return")) {
        returns.add(code.jump());
      } else if (exits == null) {
        throw code.error(jump.word(), "`" + jump.word().text() + "` stands outside any loop");
      } else {
        (jump.word().is("break") ? exits.breaks() : exits.continues()).add(code.jump());
      }
    }
  }

  private void conditional(Statement.If choice, @Nullable Exits exits) {
    code.beginStatement(choice.origin());
    int skip = code.jumpUnless(terms.value(choice.condition()));
    statement(choice.then(), exits);
    if (!(choice.otherwise() instanceof Statement.Block block && block.statements().isEmpty())) {
      int skipThen = skip;
      skip = code.jump();
      code.aim(skipThen, code.here());
      statement(choice.otherwise(), exits);
    }
    code.aim(skip, code.here());
  }

  private void loop(Statement.Loop loop) {
    Exits exits = new Exits(new ArrayList<>(), new ArrayList<>());
    int head = code.here();
    if (loop.testsFirst()) {
      test(loop, exits);
    }
    statement(loop.body(), exits);
    code.aimHere(exits.continues());
    statement(loop.step(), null);
    if (!loop.testsFirst()) {
      test(loop, exits);
    }
    code.beginStatement(loop.origin());
    code.aim(code.jump(), head);
    code.aimHere(exits.breaks());
  }

  private void test(Statement.Loop loop, Exits exits) {
    code.beginStatement(loop.origin());
    exits.breaks().add(code.jumpUnless(terms.value(loop.condition())));
  }
}
