package org.viewfront.explorer.internal.views;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.viewfront.core.Cut;
import org.viewfront.explorer.internal.Task;

/** Ends a search that has spent what it may, and says how far it came. */
final class Limits {
  private static final long SECOND = 1_000_000_000L;

  /** How long a search with no limit of its own follows a loop that keeps making new states. */
  static final long PATIENCE = 25 * SECOND;

  /** The turns of one loop, on the way to the newest state, that count as growing. */
  private static final int MANY_TURNS = 4;

  private static final int STEPS_LOOKED_AT = 500;

  private final Task task;
  private final Code code;
  private final StateStore store;
  private final long patience;
  private final long start = System.nanoTime();

  /** Growing a table briefly needs both the old and the new. */
  private final long memory = Runtime.getRuntime().maxMemory() / 3;

  private long nextReport = start + SECOND;
  private long finals;
  private volatile @Nullable Cut interruption;

  Limits(Task task, Code code, StateStore store, long patience) {
    this.task = task;
    this.code = code;
    this.store = store;
    this.patience = patience;
  }

  void addFinals(long count) {
    finals += count;
  }

  long states() {
    return store.size() + finals;
  }

  /** How many states the store may hold. */
  long room() {
    return Math.min(StateStore.CAPACITY, task.maxStates() - finals);
  }

  /** Polled by any worker during a round, with the final states that it has judged in it. */
  boolean interrupts(long unreported) {
    Optional<Cut> spent = task.budget().spent();
    if (spent.isPresent()) {
      interruption = spent.get();
    } else if (states() + unreported > task.maxStates()) {
      interruption =
          new Cut(Cut.Reason.BOUND, "the limit on states was reached; raise --max-states");
    } else if (unreported > 0) {
      reportIfDue(unreported);
    }
    return interruption != null;
  }

  /** Returns why a round was left unfinished, if it was. */
  Optional<Cut> interruption(int done) {
    Cut cut = interruption;
    return cut == null ? Optional.empty() : Optional.of(cut(cut.reason(), cut.detail(), done));
  }

  /**
   * Asked between rounds while states are waiting: returns why the search must stop, if it must.
   */
  Optional<Cut> reached(int done) {
    if (store.bytes() > memory) {
      return Optional.of(outOfMemory(done));
    } else if (reportIfDue(0)
        && System.nanoTime() - start > patience
        && task.hasNoLimit()
        && growingLoop() != null) {
      String why =
          "the search showed no sign of ending; set --timeout or --max-states to go on for longer";
      return Optional.of(cut(Cut.Reason.BOUND, why, done));
    }
    return Optional.empty();
  }

  Cut full(int done) {
    return cut(Cut.Reason.BOUND, "the limit on states was reached; raise --max-states", done);
  }

  Cut outOfMemory(int done) {
    return cut(Cut.Reason.MEMORY, "the states filled their share of the Java heap", done);
  }

  static String tooManyWrites(Code code, Step step) {
    return "the writes to "
        + code.flow.locations().get(step.location).name()
        + " keep growing in "
        + place(code, step)
        + "; runs were followed up to "
        + Views.LAST_POSITION
        + " of them";
  }

  private synchronized boolean reportIfDue(long unreported) {
    long now = System.nanoTime();
    if (now - nextReport < 0) {
      return false;
    }
    nextReport = now + SECOND;
    task.budget().report(String.format(Locale.ROOT, "%,d states", states() + unreported));
    return true;
  }

  private Cut cut(Cut.Reason reason, String why, int done) {
    int depth = 0;
    for (int id = Math.min(done, store.size() - 1); id >= 0; id = store.parent(id)) {
      depth++;
    }
    String covered =
        String.format(
            Locale.ROOT,
            "%s. It covered %,d states, breadth first to a depth of %,d steps",
            why,
            states(),
            Math.max(0, depth - 1));
    Step loop = growingLoop();
    return new Cut(
        reason,
        loop == null ? covered : covered + "; the loop in " + place(code, loop) + " keeps growing");
  }

  /**
   * Returns a step that closes the loop to blame, if one turned often on the way to the newest
   * state. Within the busiest thread that is the outermost such loop, which begins at the earliest
   * point.
   */
  private @Nullable Step growingLoop() {
    if (store.size() == 0 || !code.mayHang) {
      return null;
    }
    Map<List<Integer>, Integer> turns = new HashMap<>();
    Map<Integer, Step> outermost = new HashMap<>();
    int busiest = -1;
    int most = 0;
    for (Step step : new Tracer(code, store).stepsBefore(store.size() - 1, STEPS_LOOKED_AT)) {
      int group = code.groupOf[step.thread];
      int count = step.backward ? turns.merge(List.of(group, step.target), 1, Integer::sum) : 0;
      if (count >= MANY_TURNS) {
        outermost.merge(group, step, (a, b) -> a.target <= b.target ? a : b);
        busiest = count > most ? group : busiest;
        most = Math.max(most, count);
      }
    }
    return outermost.get(busiest);
  }

  private static String place(Code code, Step step) {
    return "thread "
        + code.flow.threads().get(step.thread).name()
        + " at line "
        + step.transition.line();
  }
}
