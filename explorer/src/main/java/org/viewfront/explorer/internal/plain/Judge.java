package org.viewfront.explorer.internal.plain;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.viewfront.explorer.internal.Evaluation;
import org.viewfront.explorer.internal.Task;
import org.viewfront.program.internal.flow.Flow;
import org.viewfront.program.internal.flow.Point;
import org.viewfront.program.internal.flow.Property;
import org.viewfront.program.internal.flow.Transition;

/** Says whether a state breaks a property. */
public final class Judge {
  /** A thread that has not come round by then is taken to be making progress. */
  public static final int LONGEST_SPIN = 10_000;

  private Judge() {}

  public static boolean breaks(Execution state, String property) {
    if (property.equals(Task.RACE_FREE)) {
      return !state.graph().race().isEmpty();
    } else if (property.equals(Task.NO_HANG)) {
      return hangs(state);
    }
    Flow flow = state.program().flow();
    List<Property> due = new ArrayList<>(flow.invariants());
    boolean finished = true;
    for (int thread = 0; thread < flow.threads().size(); thread++) {
      due.addAll(state.point(thread).asserts());
      finished &= state.point(thread).isEnd();
    }
    if (finished) {
      due.addAll(flow.ensures());
    }
    for (Property claim : due) {
      if (claim.name().equals(property) && !Evaluation.holds(flow, claim, state)) {
        return true;
      }
    }
    return false;
  }

  private static boolean hangs(Execution state) {
    boolean any = false;
    for (int thread = 0; thread < state.program().points().size(); thread++) {
      if (!state.point(thread).isEnd()) {
        if (!spins(state, thread)) {
          return false;
        }
        any = true;
      }
    }
    return any;
  }

  /** Runs a thread alone on the last writes, until it comes round or changes a location. */
  private static boolean spins(Execution state, int thread) {
    List<Point> points = state.program().points(thread);
    Steering steering = new Steering(points);
    Set<List<Object>> seen = new HashSet<>();
    Locals locals = state.locals();
    Point point = state.point(thread);
    while (seen.size() < LONGEST_SPIN) {
      if (!seen.add(List.of(point.number(), locals))) {
        return true;
      }
      Transition taken = null;
      long last = 0;
      for (int i = 0; taken == null && i < point.transitions().size(); i++) {
        Transition step = point.transitions().get(i);
        int location = Execution.location(step);
        last = location < 0 ? 0 : state.written(location, state.writeCount(location) - 1);
        taken = locals.evaluate(step.guard(), last) != 0 ? step : null;
      }
      if (taken == null || changes(taken, locals, last)) {
        return false;
      }
      locals = locals.after(steering.assignments(taken), last);
      point = points.get(taken.target());
    }
    return false;
  }

  private static boolean changes(Transition step, Locals locals, long last) {
    return (step.action() instanceof Transition.Write write
            && locals.evaluate(write.value(), last) != last)
        || (step.action() instanceof Transition.Update update
            && locals.evaluate(update.value(), last) != last);
  }
}
