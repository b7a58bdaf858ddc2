package org.viewfront.outlines.internal.logic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.viewfront.refinement.internal.smt.Terms.equal;
import static org.viewfront.refinement.internal.smt.Terms.number;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.viewfront.core.Budget;
import org.viewfront.program.internal.flow.Operator;
import org.viewfront.refinement.internal.smt.Answer;
import org.viewfront.refinement.internal.smt.Effort;
import org.viewfront.refinement.internal.smt.Session;
import org.viewfront.refinement.internal.smt.Sort;
import org.viewfront.refinement.internal.smt.Term;
import org.viewfront.refinement.internal.smt.Terms;

class ArithmeticTest {
  private static final List<Long> VALUES = List.of(-301L, -7L, -1L, 0L, 1L, 2L, 13L, 45L);

  /** Terms fold numbers, and this hides one from them. */
  private static Term hidden(long value) {
    return Terms.euclideanQuotient(number(value), Terms.ONE);
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"AND", "OR", "IMPLIES"})
  void agreesWithTheEvaluatorWhereverItClaimsToBeExact(Operator operator) {
    List<Term> agreements = new ArrayList<>();
    for (long a : VALUES) {
      for (long b : VALUES) {
        long expected = operator.apply(a, b);
        agreements.add(is(new Arithmetic().apply(operator, hidden(a), number(b)), expected));
        agreements.add(is(new Arithmetic().apply(operator, number(a), hidden(b)), expected));
        Arithmetic arithmetic = new Arithmetic();
        Term agrees = is(arithmetic.apply(operator, hidden(a), hidden(b)), expected);
        agreements.add(a >= 0 || b >= 0 ? agrees : Terms.implies(arithmetic.exactness(), agrees));
      }
    }
    try (Session session = Session.open(Budget.unlimited())) {
      assertThat(session.check(List.of(Terms.not(Terms.and(agreements))), Effort.of(5_000_000)))
          .isEqualTo(Answer.UNSATISFIABLE);
    }
  }

  private static Term is(Term term, long value) {
    return equal(term, term.sort().equals(Sort.BOOL) ? Terms.truth(value != 0) : number(value));
  }
}
