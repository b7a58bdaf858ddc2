package org.viewfront.explorer.internal.views;

import org.viewfront.explorer.internal.Findings;
import org.viewfront.explorer.internal.Search;
import org.viewfront.explorer.internal.Task;

/**
 * The search that merges states. It covers rar, sc, and rc11 with release sequences, fences and
 * data races, but seq_cst only where every atomic access has it.
 */
public final class ViewSearch implements Search {
  private final Search afterRace;

  /**
   * Makes a search.
   *
   * @param afterRace settles the other properties of a program with a race, in which a plain read
   *     need not see the last write
   */
  public ViewSearch(Search afterRace) {
    this.afterRace = afterRace;
  }

  /** Tells whether this search is exact on the task. */
  public static boolean supports(Task task) {
    return new Scope(task).isSupported(task);
  }

  @Override
  public void run(Task task, Findings findings) {
    new Frontier(task, findings, Limits.PATIENCE).search();
    if (!findings.isDecided() && findings.violation(Task.RACE_FREE).isPresent()) {
      afterRace.run(task, findings);
    }
  }
}
