package org.viewfront.verifier.internal.advice;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.viewfront.core.Cut;
import org.viewfront.program.MemoryOrder;
import org.viewfront.report.Advice;
import org.viewfront.verifier.internal.advice.Trials.Trial;
import org.viewfront.verifier.internal.advice.Trials.Witness;

/**
 * A correct candidate, with the counterexample of each of its single weakenings.
 *
 * @param cuts those of the weakenings that are not settled
 */
record Needs(Candidate candidate, List<Advice.Need> all, List<Cut> cuts) {
  /** Goes down from a correct candidate, should a weakening of it hold, until none does. */
  static Needs of(Space space, Trials trials, Candidate top, Candidate floor, List<Witness> known) {
    Map<Candidate, Advice.Change> weakenings = weakenings(space, top, floor);
    Map<Candidate, Trial> replayed = new LinkedHashMap<>();
    for (Candidate weaker : weakenings.keySet()) {
      known.stream()
          .filter(witness -> trials.refutes(witness, weaker))
          .findFirst()
          .ifPresent(witness -> replayed.put(weaker, trials.retell(witness, weaker)));
    }
    trials.checkAll(weakenings.keySet().stream().filter(c -> !replayed.containsKey(c)).toList());
    List<Advice.Need> needs = new ArrayList<>();
    List<Cut> cuts = new ArrayList<>();
    for (Map.Entry<Candidate, Advice.Change> weakening : weakenings.entrySet()) {
      Candidate weaker = weakening.getKey();
      Trial trial = Optional.ofNullable(replayed.get(weaker)).orElseGet(() -> trials.check(weaker));
      if (trial.holds()) {
        return of(space, trials, weaker, floor, known);
      }
      trial
          .broken()
          .ifPresentOrElse(
              broken -> needs.add(new Advice.Need(weakening.getValue(), broken)),
              () -> cuts.addAll(trial.result().cuts()));
    }
    return new Needs(top, needs, cuts);
  }

  private static Map<Candidate, Advice.Change> weakenings(
      Space space, Candidate top, Candidate floor) {
    Map<Candidate, Advice.Change> all = new LinkedHashMap<>();
    List<Range> forbidden = space.forbidden();
    for (int i = 0; i < space.knobs().size(); i++) {
      Knob knob = space.knobs().get(i);
      for (MemoryOrder order : knob.directlyBelow(top.get(i))) {
        Candidate weaker = top.with(i, order);
        if (floor.isAtMost(weaker) && forbidden.stream().noneMatch(r -> r.contains(weaker))) {
          all.put(weaker, change(knob, top.get(i), order));
        }
      }
    }
    return all;
  }

  static Advice.Change change(Knob knob, MemoryOrder from, MemoryOrder to) {
    String statement =
        switch (knob.kind()) {
          case FAILURE -> knob.statement() + " when it fails";
          case SLOT -> "the new fence before " + knob.statement();
          default -> knob.statement();
        };
    if (!knob.isFence() || (from != MemoryOrder.RELAXED && to != MemoryOrder.RELAXED)) {
      return new Advice.Change(knob.line(), statement, from.toString(), to.toString());
    }
    return new Advice.Change(knob.line(), statement, fence(knob, from), fence(knob, to));
  }

  private static String fence(Knob knob, MemoryOrder order) {
    if (order == MemoryOrder.RELAXED) {
      return "";
    }
    return knob.kind() == Knob.Kind.CONTROL_FENCE ? "cfence" : "fence(" + order + ")";
  }
}
