package org.viewfront.refinement.internal.smt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.viewfront.core.Budget;

class SessionTest {
  /** Says that so many pigeons sit in one hole fewer, which takes a solver exponential time. */
  private static List<Term> pigeons(int count) {
    List<Term> formulas = new ArrayList<>();
    List<List<Term>> earlier = new ArrayList<>();
    for (int pigeon = 0; pigeon < count; pigeon++) {
      List<Term> holes = new ArrayList<>();
      for (int hole = 0; hole < count - 1; hole++) {
        holes.add(Terms.constant(Sort.BOOL));
        for (List<Term> other : earlier) {
          formulas.add(Terms.not(Terms.and(holes.get(hole), other.get(hole))));
        }
      }
      formulas.add(Terms.or(holes));
      earlier.add(holes);
    }
    return formulas;
  }

  @Test
  void theCapHoldsForEachQuestionAlone() {
    try (Session session = Session.open(Budget.unlimited())) {
      assertThat(session.check(pigeons(14), Effort.of(50_000))).isEqualTo(Answer.UNKNOWN);
      assertThat(session.check(pigeons(4), Effort.of(50_000))).isEqualTo(Answer.UNSATISFIABLE);
    }
  }

  @Test
  void cancellingStopsTheSolverAtWork() {
    AtomicInteger polls = new AtomicInteger();
    try (Session session =
        Session.open(Budget.unlimited().cancelledWhen(() -> polls.incrementAndGet() > 1))) {
      assertThat(session.check(pigeons(20), Effort.of(Integer.MAX_VALUE)))
          .isEqualTo(Answer.STOPPED);
    }
  }

  @Test
  void readsAModelUntilItIsClosed() {
    Term n = Terms.constant(Sort.INT);
    Session session = Session.open(Budget.unlimited());
    try (session) {
      Term equation = Terms.equal(Terms.plus(n, Terms.number(7)), Terms.ONE);
      assertThat(session.check(List.of(equation), Effort.of(10_000))).isEqualTo(Answer.SATISFIABLE);
      assertThat(session.integer(n)).isEqualTo(-6);
    }
    assertThatIllegalStateException().isThrownBy(() -> session.integer(n));
  }
}
