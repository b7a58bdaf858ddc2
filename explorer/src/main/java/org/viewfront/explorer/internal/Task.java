package org.viewfront.explorer.internal;

import java.util.ArrayList;
import java.util.List;
import org.viewfront.core.Budget;
import org.viewfront.program.Model;
import org.viewfront.program.internal.flow.Flow;
import org.viewfront.program.internal.flow.Point;
import org.viewfront.program.internal.flow.Transition;
import org.viewfront.program.internal.flow.Transitions;

/**
 * What to search.
 *
 * @param all whether to settle every property, not stop at the first violation
 */
public record Task(Transitions program, Model model, boolean all, long maxStates, Budget budget) {
  /**
   * Under rc11, no two accesses to a location by different threads, one of them plain and one a
   * write, are unordered by happens-before.
   */
  public static final String RACE_FREE = "race_free";

  /**
   * No state has an unfinished thread while each such thread, run alone on the last writes, would
   * loop for ever without changing a location's value. A thread at a fault does not count as
   * looping.
   */
  public static final String NO_HANG = "no_hang";

  /**
   * Whether the caller has set no limit, so that a search which cannot end must give up by itself.
   */
  public boolean hasNoLimit() {
    return maxStates == Long.MAX_VALUE && !budget.hasTimeLimit();
  }

  public Flow flow() {
    return program.flow();
  }

  /** The program's own properties, then the built-in ones that it could possibly break. */
  public List<String> properties() {
    boolean plain = false;
    boolean loops = false;
    for (List<Point> points : program.points()) {
      loops |= hasCycle(points);
      for (Point point : points) {
        for (Transition step : point.transitions()) {
          plain |=
              (step.action() instanceof Transition.Read read && read.plain())
                  || (step.action() instanceof Transition.Write write && write.plain());
        }
      }
    }
    List<String> names = new ArrayList<>(flow().propertyNames());
    if (plain && model == Model.RC11) {
      names.add(RACE_FREE);
    }
    if (loops) {
      names.add(NO_HANG);
    }
    return names;
  }

  /** Removes points that nothing leads to, until none or only cycles are left. */
  private static boolean hasCycle(List<Point> points) {
    int[] entries = new int[points.size()];
    for (Point point : points) {
      for (Transition step : point.transitions()) {
        entries[step.target()]++;
      }
    }
    List<Point> removed = new ArrayList<>();
    if (entries[0] == 0) {
      removed.add(points.get(0));
    }
    for (int i = 0; i < removed.size(); i++) {
      for (Transition step : removed.get(i).transitions()) {
        if (--entries[step.target()] == 0) {
          removed.add(points.get(step.target()));
        }
      }
    }
    return removed.size() < points.size();
  }

  /** Every way to give the params their values; a program without params has one. */
  public List<List<Long>> paramValues() {
    List<List<Long>> all = List.of(List.of());
    for (Flow.Parameter param : flow().params()) {
      List<List<Long>> longer = new ArrayList<>();
      for (List<Long> before : all) {
        for (Long value : param.values()) {
          List<Long> values = new ArrayList<>(before);
          values.add(value);
          longer.add(values);
        }
      }
      all = longer;
    }
    return all;
  }
}
