package org.viewfront.program.internal.litmus;

import java.util.ArrayList;
import java.util.List;
import org.viewfront.program.internal.flow.Origin;

/** Parses the statements of one thread. */
final class BodyParser {
  private final Tokens in;
  private final ThreadText thread;
  private final TermParser terms;

  BodyParser(Tokens in, ThreadText thread) {
    this.in = in;
    this.thread = thread;
    this.terms = new TermParser(in, thread);
  }

  Statement block() {
    Token open = in.expect("{");
    List<Statement> statements = new ArrayList<>();
    while (!in.accept("}")) {
      if (in.at("")) {
        throw in.error(open, "this brace is never closed");
      }
      statements.add(statement());
    }
    return new Statement.Block(statements);
  }

  private Statement statement() {
    in.enter();
    Statement statement =
        switch (in.peek().text()) {
          case "{" -> block();
          case "if" -> conditional();
          case "while" -> whileLoop();
          case "do" -> doLoop();
          case "for" -> forLoop();
          case "break", "continue", "return" -> jump();
          default -> simple(";");
        };
    in.leave();
    return statement;
  }

  private Statement conditional() {
    int start = in.position();
    Term condition = condition("if");
    Origin origin = in.since(start);
    Statement then = statement();
    return new Statement.If(
        origin, condition, then, in.accept("else") ? statement() : Statement.NOTHING);
  }

  private Statement whileLoop() {
    int start = in.position();
    Term condition = condition("while");
    return new Statement.Loop(in.since(start), condition, true, statement(), Statement.NOTHING);
  }

  private Statement doLoop() {
    in.take();
    Statement body = statement();
    int start = in.position();
    Term condition = condition("while");
    Origin origin = in.since(start);
    in.expect(";");
    return new Statement.Loop(origin, condition, false, body, Statement.NOTHING);
  }

  private Statement forLoop() {
    int start = in.position();
    in.take();
    in.expect("(");
    Statement first = simple(";");
    Term condition = in.at(";") ? Term.number(in.peek(), 1) : terms.expression();
    in.expect(";");
    Statement step = simple(")");
    Statement loop = new Statement.Loop(in.since(start), condition, true, statement(), step);
    return new Statement.Block(List.of(first, loop));
  }

  private Term condition(String keyword) {
    in.expect(keyword);
    in.expect("(");
    Term condition = terms.expression();
    in.expect(")");
    return condition;
  }

  private Statement jump() {
    int start = in.position();
    Token word = in.take();
    Statement jump = new Statement.Jump(in.since(start), word);
    if (word.is("return")) {
      return new Statement.Block(List.of(simple(";"), jump));
    }
    in.expect(";");
    return jump;
  }

  /** A declaration, an expression or nothing, with the token that ends it. */
  private Statement simple(String closer) {
    Statement statement = Statement.NOTHING;
    if (in.isType(0)) {
      statement = declaration();
    } else if (!in.at(closer)) {
      int start = in.position();
      Term term = terms.expression();
      statement = new Statement.Evaluate(in.since(start), term);
    }
    in.expect(closer);
    return statement;
  }

  private Statement declaration() {
    List<Statement> assignments = new ArrayList<>();
    do {
      in.skipType();
      int start = in.position();
      Token name = terms.name("a variable's name");
      thread.assigned.add(name.text());
      if (in.at("[")) {
        throw in.error(name, "a thread has no arrays of its own; declare it in the initial state");
      }
      if (in.at("=")) {
        Term term =
            terms.assign(
                Term.Kind.ASSIGN, in.take(), Term.of(Term.Kind.NAME, name), terms.assignment());
        assignments.add(new Statement.Evaluate(in.since(start), term));
      }
    } while (in.accept(","));
    return new Statement.Block(assignments);
  }
}
