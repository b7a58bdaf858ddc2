package org.viewfront.program.internal.lower;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.viewfront.core.InputException;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Exprs;
import org.viewfront.program.internal.flow.Origin;
import org.viewfront.program.internal.flow.Source;
import org.viewfront.program.internal.syntax.Limits;
import org.viewfront.program.internal.syntax.Term;

/**
 * What the compilation of one program shares: its global names, and how much of each limit is left.
 */
final class Context {
  final Source source;
  final Map<String, Meaning> globals = new HashMap<>();

  /** The name {@code assert:LINE} of each line that has an assert or can fault. */
  final Map<Integer, String> assertNames = new TreeMap<>();

  /** The procs and defines that have been compiled at a call. */
  final Set<String> expanded = new HashSet<>();

  private final Map<String, Integer> declaredAt = new HashMap<>();
  private int size;
  private int depth;
  private int instructions;

  Context(Source source) {
    this.source = source;
  }

  void declare(Term.Name name, Meaning meaning) {
    Integer other = declaredAt.put(name.text(), name.at());
    if (other != null) {
      throw duplicate(name, other);
    }
    globals.put(name.text(), meaning);
  }

  InputException duplicate(Term.Name name, int other) {
    int line = source.line(Math.min(other, name.at()));
    return error(
        Math.max(other, name.at()),
        "'" + name.text() + "' is already declared on line " + line + "; rename one");
  }

  /** Lists the property of an origin's line, and returns its name. */
  String listAssert(Origin origin) {
    String name = assertName(origin);
    assertNames.put(origin.line(), name);
    return name;
  }

  static String assertName(Origin origin) {
    return "assert:" + origin.line();
  }

  void enter(int at) {
    spend(1, at);
    if (++depth > Limits.EXPANDED_NESTING) {
      throw error(
          at,
          "with defines and procs expanded, this is nested deeper than the limit of "
              + Limits.EXPANDED_NESTING
              + " levels");
    }
  }

  void leave() {
    depth--;
  }

  void spend(int amount, int at) {
    size += amount;
    if (size > Limits.EXPANDED_SIZE) {
      throw tooLarge(at, Limits.EXPANDED_SIZE + " terms");
    }
  }

  /** Accounts for an expression that repeats its subterms, and returns it. */
  Expr spendOn(Expr e, int at) {
    spend(Exprs.size(e, Limits.EXPANDED_SIZE - size), at);
    return e;
  }

  void countInstruction(int at) {
    if (++instructions > Limits.INSTRUCTIONS) {
      throw tooLarge(at, Limits.INSTRUCTIONS + " instructions");
    }
  }

  private InputException tooLarge(int at, String limit) {
    return error(
        at,
        "with thread copies, defines and procs expanded, the program is larger than the limit of "
            + limit);
  }

  InputException error(int at, String message) {
    return source.error(at, message);
  }
}
