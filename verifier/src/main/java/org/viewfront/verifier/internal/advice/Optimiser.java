package org.viewfront.verifier.internal.advice;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.viewfront.core.Budget;
import org.viewfront.core.Cut;
import org.viewfront.program.MemoryOrder;
import org.viewfront.verifier.internal.advice.Trials.Trial;
import org.viewfront.verifier.internal.advice.Trials.Witness;

/**
 * Finds the best correct candidate within bounds, guided by counterexamples.
 *
 * <p>It checks the cheapest candidate that is not yet ruled out. If that fails, its counterexample
 * is replayed on stronger and stronger candidates, and all that it refutes are ruled out. So the
 * first that holds is the best of all, and is usually the only one whose search runs to its end.
 * Ruling out only guides: what is returned was itself searched in full.
 */
final class Optimiser {
  /** Each may have taken as long as a search may. */
  private static final int MOST_CUT_SHORT = 4;

  private final Space space;
  private final Trials trials;
  private final Range bounds;
  private final Budget budget;
  private final List<Range> excluded;
  private final List<Witness> witnesses = new ArrayList<>();
  private final List<Candidate> correct = new ArrayList<>();
  private final Set<Cut> cuts = new LinkedHashSet<>();
  private @Nullable Candidate best;
  private int cutShort;

  Optimiser(Space space, Trials trials, Range bounds, Budget budget) {
    this.space = space;
    this.trials = trials;
    this.bounds = bounds;
    this.budget = budget;
    this.excluded = new ArrayList<>(space.forbidden());
  }

  /** Why there may be a better candidate than the one found. */
  List<Cut> cuts() {
    return List.copyOf(cuts);
  }

  List<Witness> witnesses() {
    return List.copyOf(witnesses);
  }

  /** Checks the given candidates, and then searches. */
  Optional<Candidate> best(List<Candidate> first) {
    first.forEach(this::learn);
    while (cutShort < MOST_CUT_SHORT) {
      Cheapest cheapest = new Cheapest(space, bounds, excluded, budget);
      if (!cheapest.isComplete()) {
        cuts.add(
            budget.spent().orElse(new Cut(Cut.Reason.BOUND, "too many candidates to compare")));
        break;
      }
      Optional<Candidate> next = cheapest.best();
      if (next.isEmpty() || (best != null && !space.isBetter(next.get(), best))) {
        break;
      }
      learn(next.get());
    }
    return Optional.ofNullable(best);
  }

  private void learn(Candidate candidate) {
    Trial trial = trials.check(candidate);
    if (trial.holds()) {
      accept(candidate);
    } else if (trial.witness().isPresent()) {
      Witness witness = trial.witness().get();
      witnesses.add(witness);
      // A property such as possible(...) can fail for being too strong, and weaker ones may hold.
      boolean monotone = trials.refutes(witness, space.mix(candidate, bounds.low()));
      Candidate high = widen(candidate, other -> trials.refutes(witness, other));
      excluded.add(new Range(monotone ? bounds.low() : candidate, high));
    } else if (trial.broken().isPresent()) {
      excluded.add(new Range(bounds.low(), widen(candidate, this::isWrong)));
    } else {
      cuts.addAll(trial.result().cuts());
      cutShort++;
      // What is weaker has more runs still, but the strongest must not take all with it.
      excluded.add(
          new Range(candidate.equals(bounds.high()) ? candidate : bounds.low(), candidate));
    }
  }

  private void accept(Candidate candidate) {
    correct.add(candidate);
    if (best == null || space.isBetter(candidate, best)) {
      best = candidate;
    }
  }

  /** For the hardware models, in which a fence or an order only ever takes runs away. */
  private boolean isWrong(Candidate candidate) {
    if (correct.stream().anyMatch(weaker -> weaker.isAtMost(candidate))) {
      return false;
    }
    Trial trial = trials.check(candidate);
    if (trial.holds() && space.forbidden().stream().noneMatch(range -> range.contains(candidate))) {
      accept(candidate);
    }
    return trial.broken().isPresent();
  }

  /** Strengthens a wrong candidate as far as it stays wrong. */
  private Candidate widen(Candidate wrong, Predicate<Candidate> isWrong) {
    List<Integer> knobs = new ArrayList<>();
    for (int knob = 0; knob < space.knobs().size(); knob++) {
      if (wrong.get(knob) != bounds.high().get(knob)) {
        knobs.add(knob);
      }
    }
    Candidate high = raise(wrong, knobs, isWrong);
    for (int knob : knobs) {
      MemoryOrder top = bounds.high().get(knob);
      for (MemoryOrder order : space.knobs().get(knob).options()) {
        if (order != high.get(knob)
            && order != top
            && Knob.isAtMost(high.get(knob), order)
            && Knob.isAtMost(order, top)
            && budget.spent().isEmpty()
            && isWrong.test(high.with(knob, order))) {
          high = high.with(knob, order);
        }
      }
    }
    return high;
  }

  /** Few knobs matter to one counterexample, so it tries all at once, and then by halves. */
  private Candidate raise(Candidate wrong, List<Integer> knobs, Predicate<Candidate> isWrong) {
    if (knobs.isEmpty() || budget.spent().isPresent()) {
      return wrong;
    }
    Candidate raised = wrong;
    for (int knob : knobs) {
      raised = raised.with(knob, bounds.high().get(knob));
    }
    if (isWrong.test(raised)) {
      return raised;
    } else if (knobs.size() == 1) {
      return wrong;
    }
    int half = knobs.size() / 2;
    Candidate partly = raise(wrong, knobs.subList(0, half), isWrong);
    return raise(partly, knobs.subList(half, knobs.size()), isWrong);
  }
}
