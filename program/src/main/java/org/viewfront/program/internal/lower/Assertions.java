package org.viewfront.program.internal.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.viewfront.program.internal.flow.Address;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Exprs;
import org.viewfront.program.internal.flow.Operator;
import org.viewfront.program.internal.syntax.Spelling;
import org.viewfront.program.internal.syntax.Term;

/** Resolves one assertion. Where it would be undefined it is false, by a conjunct put before it. */
final class Assertions extends Terms {
  static final String THREAD = "a thread";

  /** One of a family's threads. */
  private record Pick(Meaning.Threads threads, Expr copy) {}

  private final @Nullable Home home;
  private final boolean twoStates;
  private final List<Expr> definedness = new ArrayList<>();
  private int quantifiers;

  /** Only a rely or a guarantee is about {@code twoStates}, and may have primes. */
  Assertions(Context context, @Nullable Home home, boolean twoStates) {
    super(context, home);
    this.home = home;
    this.twoStates = twoStates;
  }

  Expr condition(Term term, Map<String, Meaning> scope) {
    Expr value = value(term, scope);
    return Exprs.and(takeDefinedness(0), value);
  }

  /** Removes and conjoins what has been required since there were {@code mark} requirements. */
  Expr takeDefinedness(int mark) {
    List<Expr> recent = definedness.subList(mark, definedness.size());
    Expr all = Exprs.and(recent);
    recent.clear();
    return all;
  }

  @Override
  void require(Expr condition, int at, String otherwise) {
    require(condition, at);
  }

  private void require(Expr condition, int at) {
    if (!Exprs.isTrue(condition)) {
      definedness.add(context.spendOn(condition, at));
    }
  }

  private Expr valueIf(Expr reached, Term term, Map<String, Meaning> scope) {
    int mark = definedness.size();
    Expr value = value(term, scope);
    require(Exprs.binary(Operator.IMPLIES, reached, takeDefinedness(mark)), term.at());
    return value;
  }

  @Override
  Expr binary(Term.Binary term, Map<String, Meaning> scope) {
    Operator operator = term.operator();
    Expr left = value(term.left(), scope);
    if (!operator.isConnective()) {
      return apply(operator, left, value(term.right(), scope), term.right().at());
    }
    Expr reached = operator == Operator.OR ? Exprs.not(left) : left;
    return Exprs.binary(operator, left, valueIf(reached, term.right(), scope));
  }

  @Override
  Expr choice(Term.Choice term, Map<String, Meaning> scope) {
    Expr condition = value(term.condition(), scope);
    Expr then = valueIf(condition, term.then(), scope);
    return Exprs.choice(condition, then, valueIf(Exprs.not(condition), term.otherwise(), scope));
  }

  @Override
  Expr read(Names.Reference reference, Meaning.Shared location) {
    return new Expr.Last(address(reference, location));
  }

  @Override
  Expr special(Term term, Map<String, Meaning> scope) {
    if (term instanceof Term.RegisterOf register) {
      return register(register, scope);
    } else if (term instanceof Term.LabelOf label) {
      return label(label, scope);
    } else if (term instanceof Term.Quantified quantified) {
      return quantified(quantified, scope);
    } else if (term instanceof Term.Primed primed) {
      if (!twoStates) {
        throw context.error(term.at(), "a primed value belongs in a rely or a guarantee");
      }
      return prime(value(primed.operand(), scope), primed.operand(), scope);
    } else if (term instanceof Term.Call call) {
      if (context.globals.get(call.name()) instanceof Meaning.Proc) {
        throw context.error(
            call.at(),
            "'" + call.name() + "' is a proc, which only code can call; use a define here");
      }
      return memory(call, scope);
    }
    throw context.error(
        term.at(),
        "only code can make an access; in an assertion, a location's bare name is its last value");
  }

  /** Primes a variable, or each of those that a dynamic index chooses among. */
  private Expr prime(Expr value, Term operand, Map<String, Meaning> scope) {
    if (value instanceof Expr.Variable || value instanceof Expr.Last) {
      return new Expr.Primed(value);
    }
    Term written = operand;
    Map<String, Meaning> where = scope;
    while (written instanceof Term.Name name
        && where.get(name.text()) instanceof Meaning.Alias alias) {
      written = alias.term();
      where = alias.scope();
    }
    if (value instanceof Expr.Choice c
        && (written instanceof Term.Element || written instanceof Term.RegisterOf)) {
      return new Expr.Choice(
          c.condition(), prime(c.then(), written, where), prime(c.otherwise(), written, where));
    }
    throw context.error(operand.at(), "only a location, a ghost or a register can be primed");
  }

  private Expr quantified(Term.Quantified term, Map<String, Meaning> scope) {
    Expr.Bound variable = new Expr.Bound(quantifiers++, term.variable().text());
    context.spend(scope.size(), term.at());
    Map<String, Meaning> inner = new HashMap<>(scope);
    inner.put(variable.name(), new Meaning.Value(variable));
    int mark = definedness.size();
    Expr body = value(term.body(), inner);
    require(Exprs.quantified(true, variable, takeDefinedness(mark)), term.at());
    quantifiers--;
    return Exprs.quantified(term.universal(), variable, body);
  }

  private Pick thread(Term term, Map<String, Meaning> scope) {
    if (term instanceof Term.Name name) {
      if (scope.get(name.text()) instanceof Meaning.Alias alias) {
        return thread(alias.term(), alias.scope());
      } else if (name.text().equals("self") && home != null) {
        return new Pick(home.threads, home.self());
      }
    }
    Names.Reference reference = names.reference(term, scope, THREAD);
    if (reference.meaning() instanceof Meaning.Threads threads) {
      return new Pick(threads, index(reference, threads.count()));
    }
    throw names.mismatch(reference, THREAD);
  }

  /** Returns the threads that a pick may turn out to be. */
  private static List<Integer> candidates(Pick pick) {
    if (pick.copy() instanceof Expr.Constant copy) {
      return List.of(pick.threads().first() + (int) copy.value());
    }
    List<Integer> all = new ArrayList<>();
    for (int i = 0; i < pick.threads().count(); i++) {
      all.add(pick.threads().first() + i);
    }
    return all;
  }

  private Expr picked(Pick pick, List<Expr> options, int at) {
    return options.size() == 1 ? options.get(0) : select(pick.copy(), options, at);
  }

  private Expr register(Term.RegisterOf term, Map<String, Meaning> scope) {
    Pick pick = thread(term.thread(), scope);
    String name = term.register().text();
    Integer index = pick.threads().registers().get(name);
    if (index == null) {
      String family = pick.threads().family().name().text();
      String hint = Spelling.hint(name, pick.threads().registers().keySet());
      throw context.error(
          term.register().at(),
          "thread " + family + " never assigns a register '" + name + "'" + hint);
    }
    List<Expr> options = new ArrayList<>();
    for (int thread : candidates(pick)) {
      options.add(new Expr.Register(thread, index, name, false));
    }
    return picked(pick, options, term.at());
  }

  private Expr label(Term.LabelOf term, Map<String, Meaning> scope) {
    Pick pick = thread(term.thread(), scope);
    String label = term.label().text();
    if (!pick.threads().labels().contains(label)) {
      String family = pick.threads().family().name().text();
      String hint = Spelling.hint(label, pick.threads().labels());
      throw context.error(
          term.label().at(), "thread " + family + " has no label '" + label + "'" + hint);
    }
    List<Expr> options = new ArrayList<>();
    for (int thread : candidates(pick)) {
      options.add(new Expr.At(thread, label));
    }
    return picked(pick, options, term.at());
  }

  private Expr memory(Term.Call call, Map<String, Meaning> scope) {
    Expr.Memory.Kind kind = memoryAssertion(call.name());
    if (kind == null) {
      throw unknownCall(call);
    }
    checkArity(call, kind.signature().length());
    Pick pick = null;
    List<Address> addresses = new ArrayList<>();
    List<Expr> values = new ArrayList<>();
    for (int i = 0; i < call.arguments().size(); i++) {
      Term argument = call.arguments().get(i);
      switch (kind.signature().charAt(i)) {
        case 't' -> pick = thread(argument, scope);
        case 'x' -> addresses.add(location(argument, scope));
        default -> values.add(value(argument, scope));
      }
    }
    List<Expr> options = new ArrayList<>();
    for (int thread : pick == null ? List.of(-1) : candidates(pick)) {
      options.add(new Expr.Memory(kind, thread, List.copyOf(addresses), List.copyOf(values)));
    }
    return pick == null ? options.get(0) : picked(pick, options, call.at());
  }

  private Address location(Term term, Map<String, Meaning> scope) {
    Names.Reference reference = names.reference(term, scope, LOCATION);
    if (reference.meaning() instanceof Meaning.Shared location) {
      return address(reference, location);
    }
    throw names.mismatch(reference, LOCATION);
  }
}
