package org.viewfront.refinement.internal.smt;

import com.microsoft.z3.Native;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Builds terms in a Z3 context. It works on raw handles, which live as long as the context: Z3's
 * Java objects are freed when the collector pleases, which would change the solver's search.
 */
final class Z3Terms {
  private final long context;
  private final Map<Sort, Long> sorts = new HashMap<>();
  private final Map<Object, Long> symbols = new HashMap<>();
  private final Map<Term, Long> terms = new HashMap<>();
  private int names;

  Z3Terms(long context) {
    this.context = context;
    sorts.put(Sort.BOOL, Native.mkBoolSort(context));
    sorts.put(Sort.INT, Native.mkIntSort(context));
    sorts.put(Sort.REAL, Native.mkRealSort(context));
  }

  long of(Term term) {
    Long known = terms.get(term);
    if (known == null) {
      known = term.isQuantifier() ? quantifier(term) : build(term, all(term.arguments()));
      terms.put(term, known);
    }
    return known;
  }

  private long[] all(List<Term> list) {
    long[] handles = new long[list.size()];
    for (int i = 0; i < handles.length; i++) {
      handles[i] = of(list.get(i));
    }
    return handles;
  }

  private long build(Term term, long[] of) {
    return switch (term.op()) {
      case TRUE -> Native.mkTrue(context);
      case FALSE -> Native.mkFalse(context);
      case NUMBER -> Native.mkNumeral(context, term.number().toString(), sort(term.sort()));
      case VARIABLE, APPLY -> Native.mkApp(context, symbol(term), of.length, of);
      case NOT -> Native.mkNot(context, of[0]);
      case AND, ALIKE -> Native.mkAnd(context, of.length, of);
      case OR -> Native.mkOr(context, of.length, of);
      case EQUAL -> Native.mkEq(context, of[0], of[1]);
      case IF -> Native.mkIte(context, of[0], of[1], of[2]);
      case AT_MOST -> Native.mkLe(context, of[0], of[1]);
      case PLUS -> Native.mkAdd(context, 2, of);
      case MINUS -> Native.mkSub(context, 2, of);
      case TIMES -> Native.mkMul(context, 2, of);
      case DIV -> Native.mkDiv(context, of[0], of[1]);
      case MOD -> Native.mkMod(context, of[0], of[1]);
      case FORALL, EXISTS -> quantifier(term);
    };
  }

  private long quantifier(Term term) {
    long[] bound = all(term.bound());
    long body = of(term.body());
    boolean universal = term.is(Term.Op.FORALL);
    long[] patterns =
        (universal ? Triggers.of(term) : List.<List<Term>>of())
            .stream()
                .mapToLong(parts -> Native.mkPattern(context, parts.size(), all(parts)))
                .toArray();
    return Native.mkQuantifierConst(
        context, universal, 1, bound.length, bound, patterns.length, patterns, body);
  }

  private long symbol(Term term) {
    return symbols.computeIfAbsent(
        term.label(),
        unused -> {
          long[] domain = term.arguments().stream().mapToLong(a -> sort(a.sort())).toArray();
          return Native.mkFuncDecl(context, name(), domain.length, domain, sort(term.sort()));
        });
  }

  private long sort(Sort sort) {
    return sorts.computeIfAbsent(sort, unused -> Native.mkUninterpretedSort(context, name()));
  }

  private long name() {
    return Native.mkStringSymbol(context, "s" + names++);
  }
}
