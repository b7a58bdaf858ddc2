package org.viewfront.outlines.internal.memory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.viewfront.program.MemoryOrder.ACQUIRE;
import static org.viewfront.program.MemoryOrder.ACQ_REL;
import static org.viewfront.program.MemoryOrder.RELAXED;
import static org.viewfront.program.MemoryOrder.RELEASE;
import static org.viewfront.refinement.internal.smt.Terms.and;
import static org.viewfront.refinement.internal.smt.Terms.constant;
import static org.viewfront.refinement.internal.smt.Terms.not;
import static org.viewfront.refinement.internal.smt.Terms.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.viewfront.core.Budget;
import org.viewfront.program.MemoryOrder;
import org.viewfront.program.internal.flow.Expr.Memory.Kind;
import org.viewfront.refinement.internal.smt.Answer;
import org.viewfront.refinement.internal.smt.Effort;
import org.viewfront.refinement.internal.smt.Session;
import org.viewfront.refinement.internal.smt.Sort;
import org.viewfront.refinement.internal.smt.Term;
import org.viewfront.refinement.internal.smt.Terms;

/**
 * The proof rules of Dalvandi, Dongol, Doherty and Wehrheim are theorems of the encoding, for any
 * values. Each is also shown to have a model, and to fail without its side condition.
 */
class ProofRulesTest {
  private static final int T = 0;
  private static final int U = 1;
  private static final int X = 0;
  private static final int Y = 1;
  private static final Term M = constant(Sort.INT);
  private static final Term N = constant(Sort.INT);
  private static final Term V = constant(Sort.INT);

  private interface Step {
    Memory from(Memory before, List<Term> facts);
  }

  private final Session session = Session.open(Budget.unlimited());
  private MemoryModel model = new ReleaseAcquire();

  @AfterEach
  void close() {
    session.close();
  }

  private static Step read(int t, int x, MemoryOrder order, Term value) {
    return (s, facts) -> {
      Write source = s.choose(t, x, facts);
      facts.add(source.has(value));
      return s.read(t, x, source, order, facts);
    };
  }

  private static Step write(int t, int x, MemoryOrder order, Term value) {
    return (s, facts) -> s.write(t, x, s.choose(t, x, facts), value, order, facts);
  }

  private static Step update(int t, int x, MemoryOrder order, Term value) {
    return (s, facts) -> s.update(t, x, s.choose(t, x, facts), value, order, facts);
  }

  private static List<Step> everyKindOfStep() {
    List<Step> steps = new ArrayList<>();
    List.of(RELAXED, ACQUIRE).forEach(order -> steps.add(read(T, X, order, V)));
    List.of(RELAXED, RELEASE).forEach(order -> steps.add(write(T, X, order, V)));
    List.of(RELAXED, ACQUIRE, RELEASE, ACQ_REL).forEach(o -> steps.add(update(T, X, o, V)));
    return steps;
  }

  private static Function<Memory, Term> says(Kind kind, int t, int x, Term... values) {
    return s -> s.holds(kind, t, x, Y, List.of(values));
  }

  private Answer canLead(Function<Memory, Term> before, Step step, Function<Memory, Term> after) {
    List<Term> facts = new ArrayList<>();
    Map<Integer, Term> initial =
        new TreeMap<>(Map.of(X, constant(Sort.INT), Y, constant(Sort.INT)));
    Memory state = Memory.arbitrary(model, new AnyWrites(), initial, List.of(T, U), facts);
    facts.add(before.apply(state));
    facts.add(after.apply(step.from(state, facts)));
    return session.check(facts, Effort.of(5_000_000));
  }

  private void valid(Function<Memory, Term> before, Step step, Function<Memory, Term> after) {
    assertThat(canLead(before, step, after.andThen(Terms::not))).isEqualTo(Answer.UNSATISFIABLE);
    assertThat(canLead(before, step, s -> Terms.TRUE)).isEqualTo(Answer.SATISFIABLE);
  }

  private void invalid(Function<Memory, Term> before, Step step, Function<Memory, Term> after) {
    assertThat(canLead(before, step, after.andThen(Terms::not))).isEqualTo(Answer.SATISFIABLE);
  }

  @Test
  void aDefiniteValueSurvivesReadsAndWritesElsewhere() {
    Function<Memory, Term> definite = says(Kind.DEFINITE, T, X, N);
    for (int t : List.of(T, U)) {
      for (int x : List.of(X, Y)) {
        valid(definite, read(t, x, RELAXED, V), definite);
        valid(definite, read(t, x, ACQUIRE, V), definite);
      }
      valid(definite, write(t, Y, RELAXED, V), definite);
      valid(definite, write(t, Y, RELEASE, V), definite);
    }
    invalid(definite, write(U, X, RELAXED, N), definite);
  }

  @Test
  void aReleasingWriteIntroducesAConditionalObservation() {
    Function<Memory, Term> definite = says(Kind.DEFINITE, T, Y, M);
    Function<Memory, Term> before =
        s -> and(definite.apply(s), not(says(Kind.POSSIBLE, U, X, N).apply(s)));
    Function<Memory, Term> conditional = says(Kind.CONDITIONAL, U, X, N, M);
    valid(before, write(T, X, RELEASE, N), conditional);
    invalid(before, write(T, X, RELAXED, N), conditional);
    invalid(definite, write(T, X, RELEASE, N), conditional);
  }

  @Test
  void anAcquiringReadTransfersAConditionalObservation() {
    Function<Memory, Term> conditional = says(Kind.CONDITIONAL, T, X, N, M);
    valid(conditional, read(T, X, ACQUIRE, N), says(Kind.DEFINITE, T, Y, M));
    invalid(conditional, read(T, X, RELAXED, N), says(Kind.DEFINITE, T, Y, M));
  }

  @Test
  void coveredSurvivesReadsAndWritesElsewhereAndFollowsUpdates() {
    Function<Memory, Term> covered = says(Kind.COVERED, -1, X, N);
    valid(covered, write(T, Y, RELEASE, V), covered);
    valid(covered, read(T, X, ACQUIRE, V), covered);
    valid(covered, read(T, Y, RELAXED, V), covered);
    valid(covered, update(T, X, ACQ_REL, V), says(Kind.COVERED, -1, X, V));
    invalid(covered, write(T, X, RELEASE, N), covered);
  }

  @Test
  void anUpdateOfACoveredLocationTransfersAConditionalObservation() {
    Function<Memory, Term> conditional = says(Kind.CONDITIONAL, T, X, N, M);
    Function<Memory, Term> before =
        s -> and(conditional.apply(s), says(Kind.COVERED, -1, X, N).apply(s));
    valid(before, update(T, X, ACQ_REL, V), says(Kind.DEFINITE, T, Y, M));
    invalid(conditional, update(T, X, ACQ_REL, V), says(Kind.DEFINITE, T, Y, M));
  }

  @Test
  void everyStepPreservesWellFormedness() {
    for (MemoryModel each : List.of(new ReleaseAcquire(), new SequentialConsistency())) {
      model = each;
      for (Step step : everyKindOfStep()) {
        valid(s -> Terms.TRUE, step, s -> and(s.wellFormed(), timeTellsWritesApart(s)));
      }
    }
  }

  private static Term timeTellsWritesApart(Memory state) {
    Writes writes = state.history(X).writes();
    return writes.all(
        v ->
            writes.all(
                w ->
                    and(
                        Terms.implies(v.isAt(w.time()), v.sameAs(w)),
                        v.view().isEmpty() ? Terms.TRUE : v.isAt(v.view(X)))));
  }

  @Test
  void theAssumptionsHaveModelsWithSeveralWritesAfterEachKindOfStep() {
    Function<Memory, Term> several =
        s ->
            and(
                s.history(X).precedes(number(1), number(2)),
                s.history(X).precedes(number(2), number(3)),
                s.history(Y).precedes(number(4), number(5)));
    for (MemoryModel each : List.of(new ReleaseAcquire(), new SequentialConsistency())) {
      model = each;
      for (Step step : everyKindOfStep()) {
        assertThat(canLead(several, step, several)).isEqualTo(Answer.SATISFIABLE);
      }
    }
  }

  @Test
  void onlyUnderRarCanAWriteLandBeforeTheLast() {
    Function<Memory, Term> last = s -> Terms.equal(s.history(X).lastValue(), N);
    invalid(s -> Terms.TRUE, write(T, X, RELEASE, N), last);
    model = new SequentialConsistency();
    valid(s -> Terms.TRUE, write(T, X, RELAXED, N), last);
  }
}
