package org.viewfront.verifier.internal.advice;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.viewfront.core.Budget;
import org.viewfront.program.MemoryOrder;

/**
 * Finds the best candidate that lies in none of some ranges: a weighted hitting set, by branch and
 * bound. It starts at the weakest, and leaves each range that it is in by raising one knob.
 */
final class Cheapest {
  private static final int MOST_BRANCHES = 200_000;

  /** A way out of a range, and what it adds to the cost. */
  private record Raise(int knob, MemoryOrder order, int extra) {}

  private final Space space;
  private final Range bounds;
  private final List<Range> excluded;
  private final Budget budget;
  private final List<Raise> tried = new ArrayList<>();
  private @Nullable Candidate best;
  private int branches;
  private boolean complete = true;

  Cheapest(Space space, Range bounds, List<Range> excluded, Budget budget) {
    this.space = space;
    this.bounds = bounds;
    this.excluded = excluded;
    this.budget = budget;
    visit(bounds.low());
  }

  Optional<Candidate> best() {
    return Optional.ofNullable(best);
  }

  /** False if there may be a better one. */
  boolean isComplete() {
    return complete;
  }

  private void visit(Candidate at) {
    complete &= ++branches <= MOST_BRANCHES && budget.spent().isEmpty();
    if (!complete) {
      return;
    }
    List<List<Raise>> choices = new ArrayList<>();
    for (Range range : excluded) {
      if (range.contains(at)) {
        choices.add(waysOut(at, range));
      }
    }
    if (choices.isEmpty()) {
      best = best == null || space.isBetter(at, best) ? at : best;
      return;
    }
    choices.sort(Comparator.comparingInt(List::size));
    if (best != null && space.cost(at) + leastExtra(choices) > space.cost(best)) {
      return;
    }
    int depth = tried.size();
    for (Raise raise : choices.get(0)) {
      visit(at.with(raise.knob(), raise.order()));
      tried.add(raise);
    }
    tried.subList(depth, tried.size()).clear();
  }

  /** The cheapest first. What an earlier branch has covered is left out. */
  private List<Raise> waysOut(Candidate at, Range range) {
    List<Raise> ways = new ArrayList<>();
    for (int i = 0; i < space.knobs().size(); i++) {
      Knob knob = space.knobs().get(i);
      for (MemoryOrder order : knob.options()) {
        if (!Knob.isAtMost(order, range.high().get(i))
            && Knob.isAtMost(at.get(i), order)
            && Knob.isAtMost(order, bounds.high().get(i))
            && !covers(ways, i, order)
            && !covers(tried, i, order)) {
          ways.add(new Raise(i, order, knob.cost(order) - knob.cost(at.get(i))));
        }
      }
    }
    ways.sort(Comparator.comparingInt(Raise::extra));
    return ways;
  }

  private static boolean covers(List<Raise> raises, int knob, MemoryOrder order) {
    for (Raise raise : raises) {
      if (raise.knob() == knob && Knob.isAtMost(raise.order(), order)) {
        return true;
      }
    }
    return false;
  }

  /** Ranges whose ways out share no knob must each be paid for. */
  private static long leastExtra(List<List<Raise>> choices) {
    BitSet used = new BitSet();
    long sum = 0;
    for (List<Raise> ways : choices) {
      BitSet knobs = new BitSet();
      ways.forEach(way -> knobs.set(way.knob()));
      if (!ways.isEmpty() && !knobs.intersects(used)) {
        used.or(knobs);
        sum += ways.get(0).extra();
      }
    }
    return sum;
  }
}
