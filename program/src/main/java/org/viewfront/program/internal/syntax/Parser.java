package org.viewfront.program.internal.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.viewfront.program.Model;
import org.viewfront.program.internal.flow.Source;

/** Parses the declarations of a program, by recursive descent, and stops at the first mistake. */
public final class Parser {
  private static final List<String> KEYWORDS =
      List.of(
          "program",
          "model",
          "const",
          "param",
          "atomic",
          "plain",
          "ghost",
          "define",
          "proc",
          "thread",
          "invariant",
          "ensure");

  private final Cursor in;
  private final TermParser terms;
  private Optional<String> name = Optional.empty();
  private Optional<Model> model = Optional.empty();
  private final List<Tree.Const> consts = new ArrayList<>();
  private final List<Tree.Param> params = new ArrayList<>();
  private final List<Tree.Variable> variables = new ArrayList<>();
  private final List<Tree.Define> defines = new ArrayList<>();
  private final List<Tree.Proc> procs = new ArrayList<>();
  private final List<Tree.Family> families = new ArrayList<>();
  private final List<Tree.Claim> invariants = new ArrayList<>();
  private final List<Tree.Claim> ensures = new ArrayList<>();

  private Parser(Source source) {
    this.in = new Cursor(source);
    this.terms = new TermParser(in);
  }

  public static Tree parse(Source source) {
    return new Parser(source).program();
  }

  /** Returns where each statement of a block begins, but for those that an assert speaks of. */
  public static List<Integer> statementStarts(Source source) {
    Parser parser = new Parser(source);
    parser.program();
    return List.copyOf(parser.in.statementStarts);
  }

  /** Checks that a text is one expression and nothing more, and returns it on one line. */
  public static String expression(String text) {
    Parser parser = new Parser(new Source("\"" + text + "\"", text));
    parser.terms.term();
    return parser.whole();
  }

  /** Checks that a text is one name and nothing more, and returns it. */
  public static String name(String text) {
    Parser parser = new Parser(new Source("\"" + text + "\"", text));
    parser.in.name("a name");
    return parser.whole();
  }

  private String whole() {
    if (!in.atEnd()) {
      throw in.error("expected the end of the text but found " + in.peek().describe());
    }
    return in.since(0).text();
  }

  private Tree program() {
    while (!in.atEnd()) {
      declaration();
    }
    if (families.isEmpty()) {
      throw in.error("the program has no thread; add one, as in 'thread t { ... }'");
    }
    return new Tree(
        name, model, consts, params, variables, defines, procs, families, invariants, ensures);
  }

  private void declaration() {
    Token keyword = in.next();
    switch (keyword.text()) {
      case "program" -> programName(keyword);
      case "model" -> model(keyword);
      case "const" -> consts();
      case "param" -> params();
      case "atomic" -> variables(Tree.Storage.ATOMIC);
      case "plain" -> variables(Tree.Storage.PLAIN);
      case "ghost" -> variables(Tree.Storage.GHOST);
      case "define" -> define();
      case "proc" -> proc();
      case "thread" -> family();
      case "invariant" -> invariants.add(claim(keyword));
      case "ensure" -> ensures.add(claim(keyword));
      case ";" -> {}
      default ->
          throw in.error(
              keyword.start(),
              "expected a declaration but found " + keyword.describe() + advice(keyword.text()));
    }
  }

  private static String advice(String word) {
    String hint =
        switch (word) {
          case "int", "long", "bool", "volatile", "atomic_int", "atomic_bool", "std", "shared" ->
              "; declare a location with 'atomic' or 'plain'";
          case "void" -> "; declare code with 'thread' or 'proc'";
          case "assert" -> "; outside a thread, use 'invariant name: ...' or 'ensure name: ...'";
          case "}" -> "; it closes nothing";
          default -> Spelling.hint(word, KEYWORDS);
        };
    return hint.isEmpty() ? "; one starts with " + String.join(", ", KEYWORDS) : hint;
  }

  private void programName(Token keyword) {
    if (name.isPresent()) {
      throw in.error(keyword.start(), "the program is named twice; remove one 'program'");
    }
    name = Optional.of(in.name("the program's name").text());
    in.expect(";");
  }

  private void model(Token keyword) {
    if (model.isPresent()) {
      throw in.error(keyword.start(), "the model is named twice; remove one 'model'");
    }
    Term.Name word = in.name("a memory model");
    model = Model.named(word.text());
    if (model.isEmpty()) {
      List<String> known = new ArrayList<>();
      for (Model each : Model.values()) {
        known.add(each.toString());
      }
      throw in.error(
          word.at(),
          "unknown model '"
              + word.text()
              + "': the models are "
              + String.join(", ", known)
              + Spelling.hint(word.text(), known));
    }
    in.expect(";");
  }

  private void consts() {
    do {
      Term.Name constant = declaredName("the constant's name");
      in.expect("=");
      consts.add(new Tree.Const(constant, terms.term()));
    } while (in.accept(","));
    in.expect(";");
  }

  private void params() {
    do {
      Term.Name param = in.name("the param's name");
      in.expect("in");
      in.expect("{");
      List<Tree.Range> values = new ArrayList<>();
      do {
        Term from = terms.term();
        values.add(new Tree.Range(from, in.accept("..") ? terms.term() : from));
      } while (in.accept(","));
      in.expect("}");
      params.add(new Tree.Param(param, values));
    } while (in.accept(","));
    in.expect(";");
  }

  private void variables(Tree.Storage storage) {
    boolean bool = in.accept("bool");
    do {
      Term.Name variable = declaredName("a name");
      Optional<Term> length = bracketed();
      List<Term> initial = List.of();
      boolean listed = false;
      if (in.accept("=")) {
        listed = in.peek().is("{");
        if (listed && length.isEmpty()) {
          throw in.error(
              "only an array takes a list of values; give '"
                  + variable.text()
                  + "' a length in [ ]");
        }
        initial = listed ? braced() : List.of(terms.term());
      }
      variables.add(new Tree.Variable(variable, storage, bool, length, initial, listed));
    } while (in.accept(","));
    in.expect(";");
  }

  private Term.Name declaredName(String what) {
    if (in.peek().is("<") || (in.peek().is("int") && Cursor.isName(in.peek(1)))) {
      throw in.error("all values are integers; leave out the type");
    }
    return in.name(what);
  }

  private List<Term> braced() {
    in.expect("{");
    List<Term> values = terms.list("}");
    in.expect("}");
    return values;
  }

  private Optional<Term> bracketed() {
    if (!in.accept("[")) {
      return Optional.empty();
    }
    Term length = terms.term();
    in.expect("]");
    return Optional.of(length);
  }

  private void define() {
    Term.Name define = in.name("the define's name");
    List<Term.Name> parameters = in.peek().is("=") ? List.of() : parameters();
    in.expect("=");
    TermParser body = new TermParser(in);
    defines.add(new Tree.Define(define, parameters, body.term(), body.calls()));
    in.expect(";");
  }

  private void proc() {
    Term.Name proc = in.name("the proc's name");
    List<Term.Name> parameters = parameters();
    procs.add(
        new Tree.Proc(proc, parameters, new BodyParser(in, true).body(in.expect("{").start())));
  }

  private List<Term.Name> parameters() {
    List<Term.Name> parameters = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    in.expect("(");
    if (!in.peek().is(")")) {
      do {
        Term.Name parameter = declaredName("a parameter");
        if (!seen.add(parameter.text())) {
          throw in.error(
              parameter.at(),
              "the parameter '" + parameter.text() + "' is declared twice; rename one");
        }
        parameters.add(parameter);
      } while (in.accept(","));
    }
    in.expect(")");
    return parameters;
  }

  private void family() {
    Term.Name family = in.name("the thread's name");
    Optional<Term> copies = bracketed();
    int open = in.expect("{").start();
    BodyParser body = new BodyParser(in, false);
    List<Statement.Assert> relies = new ArrayList<>();
    List<Statement.Assert> guarantees = new ArrayList<>();
    while (in.peek().is("rely") || in.peek().is("guarantee")) {
      List<Statement.Assert> clauses = in.peek().is("rely") ? relies : guarantees;
      clauses.add(body.claim());
    }
    families.add(new Tree.Family(family, copies, relies, guarantees, body.body(open)));
  }

  private Tree.Claim claim(Token keyword) {
    int from = in.position() - 1;
    if (!in.peek(1).is(":")) {
      throw in.error("a property needs a name, as in '" + keyword.text() + " safe: ...;'");
    }
    Term.Name claim = in.name("the property's name");
    in.next();
    Term condition = terms.term();
    Tree.Claim parsed = new Tree.Claim(claim, in.since(from), condition);
    in.expect(";");
    return parsed;
  }
}
