package org.viewfront.program.internal.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.viewfront.core.InputException;
import org.viewfront.program.internal.flow.Operator;
import org.viewfront.program.internal.flow.Origin;

/** Parses the statements of one thread or proc. */
final class BodyParser {
  private static final Statement NOTHING = new Statement.Block(List.of());
  private static final List<String> KEYWORDS =
      List.of(
          "if",
          "else",
          "while",
          "do",
          "for",
          "break",
          "continue",
          "return",
          "skip",
          "assert",
          "fence",
          "cfence",
          "rely",
          "guarantee");
  private static final List<String> C_TYPES =
      List.of("int", "long", "unsigned", "auto", "var", "let", "bool");

  private final Cursor in;
  private final TermParser terms;
  private final boolean inProc;
  private final Set<String> assigned = new LinkedHashSet<>();
  private final Set<String> labels = new HashSet<>();
  private final List<String> locals = new ArrayList<>();
  private int loops;

  BodyParser(Cursor in, boolean inProc) {
    this.in = in;
    this.terms = new TermParser(in);
    this.inProc = inProc;
  }

  /** Parses what follows the opening brace, with the closing one. */
  Tree.Body body(int open) {
    Statement code = block(open);
    return new Tree.Body(code, in.since(in.position() - 1), assigned, labels, terms.calls());
  }

  /** Parses a keyword, a condition and a semicolon. */
  Statement.Assert claim() {
    int from = in.position();
    in.next();
    Term condition = terms.term();
    Statement.Assert claim = new Statement.Assert(in.since(from), condition);
    in.expect(";");
    return claim;
  }

  private Statement block(int open) {
    int outer = locals.size();
    List<Statement> statements = new ArrayList<>();
    while (!in.accept("}")) {
      if (in.atEnd() || in.peek().is("thread") || in.peek().is("ensure")) {
        throw in.error(open, "this '{' is never closed; add a '}' before " + in.peek().describe());
      }
      if (statements.isEmpty()
          || !(statements.get(statements.size() - 1) instanceof Statement.Assert)) {
        in.statementStarts.add(in.peek().start());
      }
      statements.add(atLocal() ? terminated(local()) : statement());
    }
    locals.subList(outer, locals.size()).clear();
    return new Statement.Block(statements);
  }

  /** The word is special only before a name, so that it can still be one itself. */
  private boolean atLocal() {
    return in.peek().is("local") && Cursor.isName(in.peek(1));
  }

  private Statement local() {
    int from = in.position();
    in.next();
    Term.Name name = in.name("a name");
    if (!in.accept("=")) {
      throw in.error("a local needs a first value, as in 'local " + name.text() + " = 0;'");
    }
    Term value = terms.term();
    locals.add(name.text());
    return new Statement.Local(in.since(from), name, value, updates());
  }

  private Statement statement() {
    in.enter();
    Statement statement =
        Cursor.isName(in.peek()) && in.peek(1).is(":") && !in.peek(2).is(":")
            ? labelled()
            : unlabelled();
    in.leave();
    return statement;
  }

  private Statement labelled() {
    Term.Name label = in.name("a label");
    in.next();
    if (in.peek().is("=")) {
      throw in.error("an assignment is written '=', not ':='");
    }
    if (!labels.add(label.text())) {
      throw in.error(label.at(), "the label '" + label.text() + "' is used twice here; rename one");
    }
    return new Statement.Labelled(label.text(), in.peek().is("}") ? NOTHING : statement());
  }

  private Statement unlabelled() {
    return switch (in.peek().text()) {
      case "{" -> block(in.next().start());
      case ";" -> terminated(NOTHING);
      case "if" -> conditional();
      case "while" -> whileLoop();
      case "do" -> doLoop();
      case "for" -> forLoop();
      case "assert" -> claim();
      case "break", "continue" -> terminated(jump());
      case "return" -> terminated(returning());
      case "else" -> throw in.error("this 'else' has no 'if' before it");
      case "rely", "guarantee" ->
          throw in.error(
              "'"
                  + in.peek().text()
                  + "' belongs at the top of a thread, before its first statement");
      case "invariant" ->
          throw in.error(
              "'invariant' belongs after a loop's condition, or outside all threads; use 'assert' here");
      case "atomic", "plain", "ghost", "const" ->
          throw in.error("a declaration belongs outside all threads and procs");
      default -> terminated(withUpdates(simple()));
    };
  }

  private Statement terminated(Statement statement) {
    in.expect(";");
    return statement;
  }

  private Statement conditional() {
    List<Statement.Arm> arms = new ArrayList<>();
    do {
      arms.add(new Statement.Arm(test("if"), statement()));
      if (!in.accept("else")) {
        return new Statement.If(arms, NOTHING);
      }
    } while (in.peek().is("if"));
    return new Statement.If(arms, statement());
  }

  private Statement.Test test(String keyword) {
    int from = in.position();
    in.expect(keyword);
    in.expect("(");
    Term condition = terms.term();
    in.expect(")");
    return new Statement.Test(in.since(from), condition);
  }

  private Statement whileLoop() {
    return new Statement.Loop(List.of(), true, test("while"), invariants(), loopBody(), List.of());
  }

  private Statement doLoop() {
    in.next();
    Statement body = loopBody();
    return terminated(
        new Statement.Loop(List.of(), false, test("while"), invariants(), body, List.of()));
  }

  private Statement forLoop() {
    int from = in.position();
    in.next();
    in.expect("(");
    int outer = locals.size();
    List<Statement> start = atLocal() ? List.of(terminated(local())) : simples(";");
    Term condition = in.peek().is(";") ? new Term.Literal(in.peek().start(), 1) : terms.term();
    in.expect(";");
    List<Statement> advance = simples(")");
    Statement.Test test = new Statement.Test(in.since(from), condition);
    Statement loop = new Statement.Loop(start, true, test, invariants(), loopBody(), advance);
    locals.subList(outer, locals.size()).clear();
    return loop;
  }

  private List<Statement> simples(String close) {
    List<Statement> statements = new ArrayList<>();
    if (!in.peek().is(close)) {
      do {
        statements.add(simple());
      } while (in.accept(","));
    }
    in.expect(close);
    return statements;
  }

  private List<Statement.Assert> invariants() {
    List<Statement.Assert> invariants = new ArrayList<>();
    while (in.peek().is("invariant")) {
      Statement.Test test = test("invariant");
      invariants.add(new Statement.Assert(test.origin(), test.condition()));
    }
    return invariants;
  }

  private Statement loopBody() {
    loops++;
    Statement body = statement();
    loops--;
    return body;
  }

  private Statement jump() {
    if (loops == 0) {
      throw in.error("'" + in.peek().text() + "' is not inside a loop");
    }
    boolean leavesLoop = in.next().is("break");
    return new Statement.Jump(in.since(in.position() - 1), leavesLoop);
  }

  private Statement returning() {
    int from = in.position();
    in.next();
    if (!inProc && !in.peek().is(";")) {
      throw in.error("a thread returns no value; leave it in a register, which 'ensure' can read");
    }
    Optional<Term> value = in.peek().is(";") ? Optional.empty() : Optional.of(terms.term());
    return new Statement.Return(in.since(from), value);
  }

  private Statement withUpdates(Statement statement) {
    List<Statement.Assign> updates = updates();
    return updates.isEmpty() ? statement : new Statement.With(statement, updates);
  }

  private List<Statement.Assign> updates() {
    if (!in.accept("with")) {
      return List.of();
    }
    List<Statement.Assign> updates = new ArrayList<>();
    do {
      int at = in.peek().start();
      if (!(simple() instanceof Statement.Assign update)) {
        throw in.error(at, "'with' takes assignments to ghosts, as in 'with g = 1, h = 2'");
      }
      updates.add(update);
    } while (in.accept(","));
    return updates;
  }

  private Statement simple() {
    int from = in.position();
    if (in.accept("skip")) {
      return new Statement.Skip(in.since(from));
    } else if (in.accept("cfence")) {
      if (in.accept("(")) {
        in.expect(")");
      }
      return new Statement.ControlFence(in.since(from));
    } else if (in.accept("fence")) {
      in.expect("(");
      Optional<Term> order = in.peek().is(")") ? Optional.empty() : Optional.of(terms.term());
      int close = in.expect(")").start();
      return new Statement.Fence(in.since(from), order, close);
    } else if (in.peek().is("++") || in.peek().is("--")) {
      Token sign = in.next();
      return increment(from, terms.term(), sign);
    } else if (atLocal()) {
      throw in.error("a local belongs directly inside braces, or first in a 'for'");
    } else if (C_TYPES.contains(in.peek().text()) && in.peek(1).kind() == Token.Kind.WORD) {
      throw in.error("a register needs no declaration; leave out '" + in.peek().text() + "'");
    }
    return assignmentOrCall(from);
  }

  private Statement assignmentOrCall(int from) {
    Token first = in.peek();
    Term term = terms.term();
    String symbol = in.peek().text();
    if (symbol.equals("++") || symbol.equals("--")) {
      return increment(from, term, in.next());
    } else if (in.peek().kind() == Token.Kind.SYMBOL && symbol.endsWith("=")) {
      in.next();
      return assignment(from, term, symbol.substring(0, symbol.length() - 1), terms.term());
    } else if (term instanceof Term.Access || (term instanceof Term.Call && !in.peek().is("{"))) {
      return new Statement.Evaluate(in.since(from), term);
    }
    throw notAStatement(first, term);
  }

  private InputException notAStatement(Token first, Term term) {
    String hint = Spelling.hint(first.text(), KEYWORDS);
    if (term instanceof Term.Binary binary
        && binary.operator() == Operator.EQ
        && in.peek().is(";")) {
      hint = "; to assign, write '='";
    }
    return in.error(
        first.start(), "expected a statement: an assignment, an access or a call" + hint);
  }

  private Statement increment(int from, Term target, Token sign) {
    return assignment(from, target, sign.text().substring(1), new Term.Literal(sign.start(), 1));
  }

  private Statement assignment(int from, Term target, String operator, Term value) {
    if (target instanceof Term.Name name && !name.text().equals("self")) {
      if (!locals.contains(name.text())) {
        assigned.add(name.text());
      }
    } else if (!(target instanceof Term.Element)) {
      throw in.error(
          target.at(), "only a thread's own register, a plain location or a ghost can be assigned");
    }
    Origin origin = in.since(from);
    return new Statement.Assign(
        origin, target, Optional.ofNullable(TermParser.operator(operator)), value);
  }
}
