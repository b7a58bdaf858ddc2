package org.viewfront.program.internal.lower;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.viewfront.core.InputException;
import org.viewfront.core.Problem;
import org.viewfront.program.internal.flow.Address;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Exprs;
import org.viewfront.program.internal.flow.Flow;
import org.viewfront.program.internal.syntax.Limits;
import org.viewfront.program.internal.syntax.Spelling;
import org.viewfront.program.internal.syntax.Term;
import org.viewfront.program.internal.syntax.Tree;

/** Declares a program's data: consts, then params, then locations and ghosts. */
final class Declarations {
  final List<Flow.Parameter> params = new ArrayList<>();
  final List<Flow.Location> locations = new ArrayList<>();
  final List<Flow.GhostVariable> ghosts = new ArrayList<>();

  private final Context context;
  private long combinations = 1;

  Declarations(Context context) {
    this.context = context;
  }

  void consts(List<Tree.Const> consts, Map<String, Long> overrides) {
    Set<String> declared = new LinkedHashSet<>();
    for (Tree.Const constant : consts) {
      long value = constant(constant.value());
      value = overrides.getOrDefault(constant.name().text(), value);
      context.declare(constant.name(), new Meaning.Value(Exprs.constant(value)));
      declared.add(constant.name().text());
    }
    for (String name : new TreeSet<>(overrides.keySet())) {
      if (!declared.contains(name)) {
        String has =
            declared.isEmpty() ? "it declares none" : "it declares " + String.join(", ", declared);
        String message = "cannot set '" + name + "': the program has no such const (" + has + ")";
        throw new InputException(
            Problem.error(context.source.file(), message + Spelling.hint(name, declared)));
      }
    }
  }

  void param(Tree.Param declaration) {
    Term.Name name = declaration.name();
    Set<Long> values = new LinkedHashSet<>();
    for (Tree.Range range : declaration.values()) {
      long from = constant(range.from());
      long to = constant(range.to());
      if (from > to) {
        throw context.error(
            range.from().at(),
            "the range " + from + ".." + to + " is empty; put the smaller bound first");
      }
      long value = from;
      do {
        context.spend(1, name.at());
        values.add(value);
        if (values.size() > Limits.ARRAY_LENGTH) {
          throw context.error(
              name.at(), "the param has more than the limit of " + Limits.ARRAY_LENGTH + " values");
        }
      } while (value++ != to);
    }
    countParam(name, values.size());
    Expr.Param param = new Expr.Param(params.size(), name.text());
    params.add(new Flow.Parameter(param, List.copyOf(values)));
    context.declare(name, new Meaning.Value(param));
  }

  private void countParam(Term.Name name, int values) {
    combinations *= values;
    if (params.size() == Limits.PARAMS) {
      throw context.error(
          name.at(), "the program has more than the limit of " + Limits.PARAMS + " params");
    } else if (combinations > Limits.PARAM_COMBINATIONS) {
      throw context.error(
          name.at(),
          "the params have more than the limit of "
              + Limits.PARAM_COMBINATIONS
              + " combinations of values; narrow a range, or make one a const");
    }
  }

  void variable(Tree.Variable variable) {
    Term.Name name = variable.name();
    boolean array = variable.length().isPresent();
    int length =
        array ? count(variable.length().get(), "the length of an array", Limits.ARRAY_LENGTH) : 1;
    if (locations.size() + ghosts.size() + length > Limits.LOCATIONS) {
      throw context.error(
          name.at(),
          "the program has more than the limit of " + Limits.LOCATIONS + " locations and ghosts");
    }
    List<Expr> initial = initialValues(variable, length);
    boolean atomic = variable.storage() == Tree.Storage.ATOMIC;
    Address address = new Address(name.text(), locations.size(), length, Exprs.ZERO);
    List<Expr.Ghost> elements = new ArrayList<>();
    for (int i = 0; i < length; i++) {
      String element = array ? name.text() + "[" + i + "]" : name.text();
      if (variable.storage() == Tree.Storage.GHOST) {
        elements.add(new Expr.Ghost(ghosts.size(), element));
        ghosts.add(new Flow.GhostVariable(elements.get(i), variable.bool(), initial.get(i)));
      } else {
        locations.add(
            new Flow.Location(locations.size(), element, atomic, variable.bool(), initial.get(i)));
      }
    }
    context.declare(
        name,
        elements.isEmpty()
            ? new Meaning.Shared(address, array, atomic, variable.bool())
            : new Meaning.Ghosts(elements, array, variable.bool()));
  }

  private List<Expr> initialValues(Tree.Variable variable, int length) {
    if (variable.initial().size() > length) {
      throw context.error(
          variable.initial().get(length).at(),
          "too many values: '" + variable.name().text() + "' has length " + length);
    }
    List<Expr> values = new ArrayList<>();
    for (Term term : variable.initial()) {
      Expr value = fixed(term, true);
      values.add(variable.bool() ? Exprs.truth(value) : value);
    }
    Expr rest = variable.listed() || values.isEmpty() ? Exprs.ZERO : values.get(0);
    while (values.size() < length) {
      values.add(context.spendOn(rest, variable.name().at()));
    }
    return values;
  }

  /** Evaluates a constant that must lie between 1 and a limit. */
  int count(Term term, String what, int limit) {
    long count = constant(term);
    if (count < 1 || count > limit) {
      throw context.error(
          term.at(), what + " must be between 1 and the limit of " + limit + ", but is " + count);
    }
    return (int) count;
  }

  private long constant(Term term) {
    if (fixed(term, false) instanceof Expr.Constant constant) {
      return constant.value();
    }
    throw context.error(term.at(), "this value does not fit in 64 bits");
  }

  /** Resolves a value that is fixed before the program runs. */
  private Expr fixed(Term term, boolean overParams) {
    Assertions terms = new Assertions(context, null, false);
    Expr value = terms.value(term, Map.of());
    for (Expr part : Exprs.subterms(value)) {
      boolean operator =
          part instanceof Expr.Binary || part instanceof Expr.Not || part instanceof Expr.Choice;
      if (!(operator
          || part instanceof Expr.Constant
          || (overParams && part instanceof Expr.Param))) {
        throw context.error(
            term.at(),
            "this must be made of numbers and consts" + (overParams ? " and params" : ""));
      }
    }
    if (!alwaysHolds(terms.takeDefinedness(0), term.at())) {
      throw context.error(
          term.at(), "this is undefined: it divides by zero or shifts by a negative count");
    }
    return value;
  }

  private boolean alwaysHolds(Expr condition, int at) {
    for (Expr part : Exprs.subterms(context.spendOn(condition, at))) {
      if (part instanceof Expr.Param param) {
        context.enter(at);
        boolean holds = true;
        for (long value : params.get(param.index()).values()) {
          holds =
              holds
                  && alwaysHolds(
                      Exprs.substitute(
                          context.spendOn(condition, at), Map.of(param, Exprs.constant(value))),
                      at);
        }
        context.leave();
        return holds;
      }
    }
    return Exprs.isTrue(condition);
  }
}
