package org.viewfront.refinement.internal.smt;

import static org.viewfront.refinement.internal.smt.Terms.and;
import static org.viewfront.refinement.internal.smt.Terms.minus;
import static org.viewfront.refinement.internal.smt.Terms.not;
import static org.viewfront.refinement.internal.smt.Terms.or;
import static org.viewfront.refinement.internal.smt.Terms.plus;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.viewfront.refinement.internal.smt.Term.Op;

/**
 * Makes quantified formulas with as few variables as it can, since a solver must guess each one. A
 * variable that an equation determines is replaced (the one-point rule), and a disjunction is split
 * when that brings such an equation to light.
 */
public final class Quantifiers {
  /** Into how many cases one quantifier may be split. */
  private static final int CASES = 400;

  /** How large those cases may be together. */
  private static final int NODES = 200_000;

  private Quantifiers() {}

  public static Term forall(List<Term> variables, Term body) {
    return not(exists(variables, not(body)));
  }

  public static Term exists(List<Term> variables, Term body) {
    return exists(variables, body, Math.min(CASES, NODES / body.size()));
  }

  private static Term exists(List<Term> variables, Term body, int cases) {
    List<Term> used = new ArrayList<>(variables);
    used.removeIf(variable -> !body.mentions(variable));
    if (used.isEmpty()) {
      return body;
    }
    if (body.is(Op.OR)) {
      return or(body.arguments().stream().map(part -> exists(used, part, cases)).toList());
    }
    List<Term> outside = new ArrayList<>();
    List<Term> inside = new ArrayList<>();
    for (Term part : conjuncts(body)) {
      (used.stream().anyMatch(part::mentions) ? inside : outside).add(part);
    }
    outside.add(
        outside.isEmpty() ? eliminate(used, inside, cases) : exists(used, and(inside), cases));
    return and(outside);
  }

  private static Term eliminate(List<Term> variables, List<Term> parts, int cases) {
    for (Term part : parts) {
      for (Term variable : variables) {
        Term value = solve(part, variable);
        if (value != null) {
          return exists(variables, substitute(and(parts), Map.of(variable, value)), cases);
        }
      }
    }
    for (int i = 0; i < parts.size(); i++) {
      Term part = parts.get(i);
      if (part.is(Op.EXISTS)) {
        // Copies of one quantifier share their variables, so these are renamed on the way out.
        List<Term> fresh = copies(part.bound());
        List<Term> all = new ArrayList<>(variables);
        all.addAll(fresh);
        return exists(all, replacing(parts, i, open(part, fresh)), cases);
      }
    }
    for (int i = 0; i < parts.size(); i++) {
      Term part = parts.get(i);
      int count = part.arguments().size();
      if (part.is(Op.OR) && count <= cases && variables.stream().anyMatch(v -> fixes(part, v))) {
        List<Term> branches = new ArrayList<>();
        for (Term branch : part.arguments()) {
          branches.add(exists(variables, replacing(parts, i, branch), cases / count));
        }
        return or(branches);
      }
    }
    return splitTruths(variables, and(parts), cases);
  }

  private static Term splitTruths(List<Term> variables, Term body, int cases) {
    List<Term> truths = variables.stream().filter(v -> v.sort().equals(Sort.BOOL)).toList();
    if (truths.isEmpty() || truths.size() > 4 || cases < 2) {
      return bind(Op.EXISTS, variables, body);
    }
    Term first = truths.get(0);
    return or(
        exists(variables, substitute(body, Map.of(first, Terms.TRUE)), cases / 2),
        exists(variables, substitute(body, Map.of(first, Terms.FALSE)), cases / 2));
  }

  private static Term replacing(List<Term> parts, int index, Term part) {
    List<Term> changed = new ArrayList<>(parts);
    changed.set(index, part);
    return and(changed);
  }

  /** Tells whether some case of the formula has an equation for the variable. */
  private static boolean fixes(Term formula, Term variable) {
    if (!formula.mentions(variable)) {
      return false;
    }
    return switch (formula.op()) {
      case AND, OR -> formula.arguments().stream().anyMatch(part -> fixes(part, variable));
      case EXISTS -> fixes(formula.body(), variable);
      default -> solve(formula, variable) != null;
    };
  }

  /** Returns the only value of the variable that can make the formula true, if that is plain. */
  private static @Nullable Term solve(Term formula, Term variable) {
    if (formula.is(Op.ALIKE)) {
      return solve(formula.argument(0), variable);
    } else if (!formula.is(Op.EQUAL)) {
      return null;
    }
    Term left = formula.argument(0);
    Term right = formula.argument(1);
    if (left.mentions(variable) == right.mentions(variable)) {
      return null;
    }
    return left.mentions(variable)
        ? isolate(left, right, variable)
        : isolate(right, left, variable);
  }

  private static @Nullable Term isolate(Term side, Term value, Term variable) {
    if (side.equals(variable)) {
      return value;
    } else if (!side.is(Op.PLUS) && !side.is(Op.MINUS)) {
      return null;
    }
    Term left = side.argument(0);
    Term right = side.argument(1);
    boolean sum = side.is(Op.PLUS);
    if (!right.mentions(variable)) {
      return isolate(left, sum ? minus(value, right) : plus(value, right), variable);
    } else if (!left.mentions(variable)) {
      return isolate(right, sum ? minus(value, left) : minus(left, value), variable);
    }
    return null;
  }

  /** Returns the parts of a conjunction, or else the formula alone. */
  public static List<Term> conjuncts(Term formula) {
    return formula.is(Op.AND) ? formula.arguments() : List.of(formula);
  }

  /** Returns the term with values in place of free variables. */
  public static Term substitute(Term term, Map<Term, Term> values) {
    return substitute(term, values, new HashMap<>());
  }

  private static Term substitute(Term term, Map<Term, Term> values, Map<Term, Term> done) {
    if (term.isClosed() || values.keySet().stream().noneMatch(term::mentions)) {
      return term;
    }
    Term result = values.getOrDefault(term, done.get(term));
    if (result != null) {
      return result;
    }
    if (term.isQuantifier()) {
      // Renaming keeps the values' own variables from being captured.
      List<Term> fresh = copies(term.bound());
      Map<Term, Term> inner = new HashMap<>(values);
      inner.putAll(pairs(term.bound(), fresh));
      result = bind(term.op(), fresh, substitute(term.body(), inner));
    } else {
      List<Term> arguments = new ArrayList<>();
      term.arguments().forEach(argument -> arguments.add(substitute(argument, values, done)));
      result = Terms.rebuild(term, arguments);
    }
    done.put(term, result);
    return result;
  }

  /**
   * Returns a key that two terms share just when they differ only in the names of variables.
   *
   * @param free all free variables of the term, in the order in which they correspond
   */
  public static Object shape(Term term, List<Term> free) {
    List<Object> tokens = new ArrayList<>();
    free.forEach(variable -> tokens.add(variable.sort()));
    spell(term, new ArrayList<>(free), tokens);
    return tokens;
  }

  private static void spell(Term term, List<Term> scope, List<Object> tokens) {
    if (term.is(Op.VARIABLE)) {
      tokens.add(term.sort());
      tokens.add(scope.lastIndexOf(term));
      return;
    }
    int depth = scope.size();
    if (term.isQuantifier()) {
      scope.addAll(term.bound());
    }
    tokens.add(term.label());
    tokens.add(term.arguments().size());
    term.arguments().forEach(argument -> spell(argument, scope, tokens));
    scope.subList(depth, scope.size()).clear();
  }

  static Term bind(Op op, List<Term> variables, Term body) {
    List<Term> arguments = new ArrayList<>(variables);
    arguments.removeIf(variable -> !body.mentions(variable));
    arguments.add(body);
    return arguments.size() == 1 ? body : new Term(op, Sort.BOOL, null, arguments);
  }

  private static Term open(Term quantifier, List<Term> values) {
    return substitute(quantifier.body(), pairs(quantifier.bound(), values));
  }

  private static List<Term> copies(List<Term> variables) {
    return variables.stream().map(variable -> Terms.variable(variable.sort())).toList();
  }

  private static Map<Term, Term> pairs(List<Term> keys, List<Term> values) {
    Map<Term, Term> pairs = new HashMap<>();
    for (int i = 0; i < keys.size(); i++) {
      pairs.put(keys.get(i), values.get(i));
    }
    return pairs;
  }
}
