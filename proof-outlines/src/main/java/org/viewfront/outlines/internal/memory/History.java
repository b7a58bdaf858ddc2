package org.viewfront.outlines.internal.memory;

import static org.viewfront.refinement.internal.smt.Terms.and;
import static org.viewfront.refinement.internal.smt.Terms.atMost;
import static org.viewfront.refinement.internal.smt.Terms.equal;
import static org.viewfront.refinement.internal.smt.Terms.ifThenElse;
import static org.viewfront.refinement.internal.smt.Terms.implies;
import static org.viewfront.refinement.internal.smt.Terms.less;
import static org.viewfront.refinement.internal.smt.Terms.not;
import static org.viewfront.refinement.internal.smt.Terms.or;

import org.viewfront.refinement.internal.smt.Term;

/** The writes to one location in their order, and the assertions that need no observer. */
public record History(
    Writes writes, Term firstTime, Term firstValue, Term lastTime, Term lastValue) {
  /** The first and the last write are as named, and neither has a flag that it cannot have. */
  Term wellFormed() {
    return and(
        hasWriteAt(firstTime),
        hasWriteAt(lastTime),
        writes.all(
            w ->
                and(
                    spans(w.time()),
                    implies(w.isAt(firstTime), and(w.has(firstValue), not(w.releasing()))),
                    implies(w.isAt(lastTime), and(w.has(lastValue), not(w.covered()))))));
  }

  public Term hasWriteAt(Term time) {
    return writes.some(w -> w.isAt(time));
  }

  Term spans(Term time) {
    return and(atMost(firstTime, time), atMost(time, lastTime));
  }

  /** The time lies after the write's, and before that of every later write. */
  Term isDirectlyAfter(Write previous, Term time) {
    return and(
        less(previous.time(), time),
        writes.all(w -> or(atMost(w.time(), previous.time()), less(time, w.time()))));
  }

  /** Returns the history with one more write, directly after another that it may cover. */
  History inserting(Write added, Write previous, boolean covers) {
    Writes more =
        condition ->
            and(
                writes.all(w -> condition.apply(covers ? w.coveredIf(w.isAt(previous.time())) : w)),
                condition.apply(added));
    Term appended = previous.isAt(lastTime);
    return new History(
        more,
        firstTime,
        firstValue,
        ifThenElse(appended, added.time(), lastTime),
        ifThenElse(appended, added.value(), lastValue));
  }

  Term covered(Term n) {
    return and(equal(lastValue, n), writes.all(w -> or(w.covered(), w.isAt(lastTime))));
  }

  Term unwritten(Term n) {
    return writes.all(w -> implies(w.has(n), w.isAt(firstTime)));
  }

  Term atMostOnce(Term n) {
    return writes.all(v -> writes.all(w -> implies(and(v.has(n), w.has(n)), v.isAt(w.time()))));
  }

  Term precedes(Term m, Term n) {
    return writes.some(v -> writes.some(w -> and(v.has(m), w.has(n), less(v.time(), w.time()))));
  }

  Term alwaysPrecedes(Term m, Term n) {
    return and(
        precedes(m, n),
        writes.all(
            v -> writes.all(w -> implies(and(v.has(m), w.has(n)), less(v.time(), w.time())))));
  }
}
