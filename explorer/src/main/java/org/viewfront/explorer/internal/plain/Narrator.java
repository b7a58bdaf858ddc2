package org.viewfront.explorer.internal.plain;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.viewfront.core.Step;
import org.viewfront.core.Trace;
import org.viewfront.explorer.internal.Move;
import org.viewfront.explorer.internal.Task;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Flow;
import org.viewfront.program.internal.flow.Node;
import org.viewfront.program.internal.flow.Point;
import org.viewfront.program.internal.flow.ThreadFlow;
import org.viewfront.program.internal.flow.Transition;

/** Tells a run in the program's own lines: who did what, and which write each read saw. */
public final class Narrator {
  private final Execution end;
  private final Flow flow;
  private final List<Transition> taken = new ArrayList<>();

  private Narrator(Execution end) {
    this.end = end;
    this.flow = end.program().flow();
    int[] points = new int[flow.threads().size()];
    for (Move move : end.run().moves()) {
      Transition step =
          end.program()
              .points(move.thread())
              .get(points[move.thread()])
              .transitions()
              .get(move.transition());
      points[move.thread()] = step.target();
      taken.add(step);
    }
  }

  public static Trace tell(Execution end, String property) {
    return new Narrator(end).trace(property);
  }

  private Trace trace(String property) {
    List<Integer> race = property.equals(Task.RACE_FREE) ? end.graph().race() : List.of();
    List<Step> steps = new ArrayList<>();
    for (int i = 0; i < taken.size(); i++) {
      List<String> effects = effects(i);
      if (race.contains(end.eventOf(i))) {
        int other = race.get(0) + race.get(1) - end.eventOf(i) - end.eventOf(0);
        effects.add(
            "races with step "
                + (other + 1)
                + " ("
                + threadOf(other)
                + ", line "
                + taken.get(other).line()
                + ")");
      }
      steps.add(
          new Step.OfThread(
              threadOf(i), taken.get(i).line(), taken.get(i).text(), String.join(", ", effects)));
    }
    for (ThreadFlow thread : flow.threads()) {
      Point point = end.point(thread.index());
      if (property.equals(Task.NO_HANG) && !point.isEnd()) {
        Transition next = point.transitions().get(0);
        steps.add(
            new Step.OfThread(
                thread.name(), next.line(), next.text(), "spins for ever on the last writes"));
      }
    }
    Edges edges = new Edges(end);
    Optional<String> explanation = new Diagnosis(end, edges, taken).of(property, race);
    return new Trace(
        steps, finalState(), Optional.of(edges.graph(steps.size(), race, explanation)));
  }

  private String threadOf(int move) {
    return flow.threads().get(end.run().moves().get(move).thread()).name();
  }

  private List<String> effects(int move) {
    Event event = end.graph().event(end.eventOf(move));
    List<String> effects = new ArrayList<>();
    if (event.reads()) {
      effects.add("reads " + equation(event.source()) + " from " + nameOf(event.source()));
    }
    if (event.writes()) {
      List<Integer> order = end.graph().orders().get(event.location());
      String overtaken = "";
      for (int later : order.subList(order.indexOf(end.eventOf(move)), order.size())) {
        if (later < end.eventOf(move) && overtaken.isEmpty()) {
          overtaken = ", ordered before " + nameOf(later);
        }
      }
      effects.add("writes " + equation(end.eventOf(move)) + overtaken);
    }
    if (end.program().points(event.thread()).get(taken.get(move).target()).node()
        instanceof Node.Fault fault) {
      effects.add(fault.message());
    }
    return effects;
  }

  private String equation(int write) {
    Event event = end.graph().event(write);
    return flow.locations().get(event.location()).name() + " = " + event.value();
  }

  private String nameOf(int write) {
    return write < end.eventOf(0) ? "the initial write" : "step " + (write - end.eventOf(0) + 1);
  }

  private Map<String, String> finalState() {
    Map<String, String> state = new LinkedHashMap<>();
    for (Flow.Parameter param : flow.params()) {
      state.put(param.param().name(), Long.toString(end.valueOf(param.param())));
    }
    for (Flow.GhostVariable ghost : flow.ghosts()) {
      state.put(ghost.ghost().name(), Long.toString(end.valueOf(ghost.ghost())));
    }
    for (ThreadFlow thread : flow.threads()) {
      for (Expr.Register register : thread.registers()) {
        if (!register.temporary()) {
          state.put(thread.name() + "." + register.name(), Long.toString(end.valueOf(register)));
        }
      }
    }
    for (Flow.Location location : flow.locations()) {
      if (end.writeCount(location.index()) > 1) {
        state.put(
            location.name(),
            Long.toString(end.written(location.index(), end.writeCount(location.index()) - 1)));
      }
    }
    return state;
  }
}
