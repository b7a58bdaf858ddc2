package org.viewfront.prob.internal;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.viewfront.prob.Bounds;
import org.viewfront.refinement.internal.checked.CheckedProject;

/**
 * What to search.
 *
 * @param all whether to settle every invariant, not stop at the first violation
 * @param deadlock whether a state with no enabled event is a violation
 * @param exhaustion if present, even as an empty list, the caller promises that the sizes in the
 *     bounds and in {@code @card} comments lose nothing unless one of these predicates is true in
 *     some state, and that the guards are well defined
 * @param patience a time limit for this search alone, besides that of the budget
 */
public record Search(
    CheckedProject project,
    String machine,
    Bounds bounds,
    boolean all,
    boolean deadlock,
    Optional<List<Exhaustion>> exhaustion,
    Optional<Duration> patience) {
  /** Copies the list. */
  public Search {
    exhaustion = exhaustion.map(List::copyOf);
  }

  /** Returns a search for the first violated invariant. */
  public static Search of(CheckedProject project, String machine, Bounds bounds) {
    return new Search(project, machine, bounds, false, false, Optional.empty(), Optional.empty());
  }

  /** Returns this search, settling every invariant or not. */
  public Search withAll(boolean settleAll) {
    return new Search(project, machine, bounds, settleAll, deadlock, exhaustion, patience);
  }

  /** Returns this search, looking for deadlocks or not. */
  public Search withDeadlock(boolean findDeadlocks) {
    return new Search(project, machine, bounds, all, findDeadlocks, exhaustion, patience);
  }

  /** Returns this search with the caller's promise about the bounds. */
  public Search withExhaustion(List<Exhaustion> predicates) {
    return new Search(project, machine, bounds, all, deadlock, Optional.of(predicates), patience);
  }

  /** Returns this search with a time limit of its own. */
  public Search withPatience(Duration limit) {
    return new Search(project, machine, bounds, all, deadlock, exhaustion, Optional.of(limit));
  }
}
