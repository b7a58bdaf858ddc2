package org.viewfront.program.internal.litmus;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Exprs;
import org.viewfront.program.internal.flow.Operator;
import org.viewfront.program.internal.flow.Source;
import org.viewfront.program.internal.flow.ThreadFlow;
import org.viewfront.program.internal.litmus.LitmusTest.Column;
import org.viewfront.program.internal.litmus.Proposition.Name;

/** Resolves propositions about the final state, and spells them as herd does. */
final class Conditions {
  private final Source source;
  private final Layout layout;
  private final List<Map<String, Expr>> registers = new ArrayList<>();

  Conditions(Source source, Layout layout, List<ThreadFlow> threads) {
    this.source = source;
    this.layout = layout;
    for (ThreadFlow thread : threads) {
      Map<String, Expr> byName = new TreeMap<>();
      for (Expr.Register register : thread.registers()) {
        byName.put(register.name(), register);
      }
      registers.add(byName);
    }
  }

  /** Lists each name once: registers by thread and name, then locations, then elements. */
  List<Column> columns(List<Name> names) {
    Map<String, Column> sorted = new TreeMap<>();
    for (Name name : names) {
      int group =
          name.thread() >= 0 ? name.thread() : registers.size() + (name.index() < 0 ? 0 : 1);
      String key = (char) group + name.token().text() + ' ' + (char) (name.index() + 1);
      if (!sorted.containsKey(key)) {
        sorted.put(key, column(name));
      }
    }
    return List.copyOf(sorted.values());
  }

  private Column column(Name name) {
    Layout.Variable variable = name.thread() < 0 ? layout.declare(name.token()) : null;
    if (variable == null || !variable.array || name.index() >= 0) {
      return new Column(label(name), List.of(resolve(name)), false);
    }
    List<Expr> elements = new ArrayList<>();
    for (int i = 0; i < variable.initial.length; i++) {
      elements.add(new Expr.Last(variable.element(Exprs.constant(i))));
    }
    return new Column(variable.name, elements, true);
  }

  private Expr resolve(Name name) {
    if (name.thread() >= 0) {
      return registers.get(name.thread()).getOrDefault(name.token().text(), Exprs.ZERO);
    }
    Layout.Variable variable = layout.declare(name.token());
    if (name.index() >= variable.initial.length) {
      throw source.error(name.token().at(), variable.name + " has no element " + name.index());
    } else if (variable.array && name.index() < 0) {
      throw source.error(
          name.token().at(), variable.name + " is an array; name one of its elements");
    }
    return new Expr.Last(variable.element(Exprs.constant(Math.max(0, name.index()))));
  }

  Expr resolve(Proposition p) {
    if (p instanceof Proposition.Has has) {
      return Exprs.binary(Operator.EQ, resolve(has.name()), Exprs.constant(has.value()));
    } else if (p instanceof Proposition.Same same) {
      return Exprs.binary(Operator.EQ, resolve(same.left()), resolve(same.right()));
    } else if (p instanceof Proposition.Not not) {
      return Exprs.not(resolve(not.operand()));
    } else if (p instanceof Proposition.Joined joined) {
      Operator operator =
          switch (joined.connective()) {
            case "/\\" -> Operator.AND;
            case "\\/" -> Operator.OR;
            default -> Operator.IMPLIES;
          };
      return balanced(operator, joined.operands());
    }
    return ((Proposition.Truth) p).value() ? Exprs.ONE : Exprs.ZERO;
  }

  private Expr balanced(Operator operator, List<Proposition> operands) {
    int half = operands.size() / 2;
    return half == 0
        ? resolve(operands.get(0))
        : Exprs.binary(
            operator,
            balanced(operator, operands.subList(0, half)),
            balanced(operator, operands.subList(half, operands.size())));
  }

  static void print(Proposition p, StringBuilder out) {
    if (p instanceof Proposition.Has has) {
      out.append(label(has.name())).append('=').append(has.text());
    } else if (p instanceof Proposition.Same same) {
      out.append(label(same.left())).append('=').append(label(same.right()));
    } else if (p instanceof Proposition.Not not) {
      print(not.operand(), out.append("not ("));
      out.append(')');
    } else if (p instanceof Proposition.Joined joined) {
      for (int i = 0; i < joined.operands().size(); i++) {
        Proposition operand = joined.operands().get(i);
        boolean brackets =
            operand instanceof Proposition.Joined inner
                && needsBrackets(joined.connective(), i, inner.connective());
        out.append(i == 0 ? "" : " " + joined.connective() + " ").append(brackets ? "(" : "");
        print(operand, out);
        out.append(brackets ? ")" : "");
      }
    } else {
      out.append(((Proposition.Truth) p).value());
    }
  }

  private static boolean needsBrackets(String outer, int position, String inner) {
    if (outer.equals("=>")) {
      return position == 0 || !inner.equals("=>");
    }
    return inner.equals("=>") || (outer.equals("/\\") && inner.equals("\\/"));
  }

  private static String label(Name name) {
    String word = name.token().text();
    if (name.thread() >= 0) {
      return name.thread() + ":" + word;
    }
    return name.index() < 0 ? "[" + word + "]" : word + "[" + name.index() + "]";
  }
}
