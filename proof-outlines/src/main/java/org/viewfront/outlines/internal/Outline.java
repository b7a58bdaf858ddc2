package org.viewfront.outlines.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Exprs;
import org.viewfront.program.internal.flow.Flow;
import org.viewfront.program.internal.flow.Fragment;
import org.viewfront.program.internal.flow.Node;
import org.viewfront.program.internal.flow.Operator;
import org.viewfront.program.internal.flow.Point;
import org.viewfront.program.internal.flow.Property;
import org.viewfront.program.internal.flow.Transition;
import org.viewfront.program.internal.flow.Transitions;

/**
 * What is claimed at each point of a program: its asserts or, if it has none, the weakest
 * precondition of its local steps. The head of a local loop with no invariant claims nothing.
 *
 * <p>The preconditions are only a guess at what the user meant. They get the same obligations as
 * any assert, so soundness does not rest on this class.
 */
final class Outline {
  private static final int LARGEST_PRECONDITION = 10_000;

  private final Transitions program;
  private final List<Claim> invariants;
  private final List<Map<Integer, List<Claim>>> claims = new ArrayList<>();

  Outline(Flow flow) {
    Fragment.requireSequenced(flow);
    program = Transitions.of(flow);
    invariants = Claim.global(flow.invariants(), flow);
    for (int thread = 0; thread < flow.threads().size(); thread++) {
      claims.add(new HashMap<>());
      annotate(thread);
    }
  }

  Flow flow() {
    return program.flow();
  }

  int threads() {
    return program.points().size();
  }

  List<Point> points(int thread) {
    return program.points(thread);
  }

  List<Claim> invariants() {
    return invariants;
  }

  List<Claim> at(int thread, int point) {
    return Objects.requireNonNull(claims.get(thread).get(point));
  }

  private void annotate(int thread) {
    List<Point> points = points(thread);
    Map<Integer, List<Claim>> known = claims.get(thread);
    for (Point point : points) {
      if (!point.asserts().isEmpty()) {
        known.put(point.number(), asserted(thread, point));
      }
    }
    while (known.size() < points.size()) {
      int before = known.size();
      for (int i = points.size() - 1; i >= 0; i--) {
        if (!known.containsKey(i) && waitsFor(points.get(i), known).isEmpty()) {
          known.put(i, precondition(thread, points.get(i)));
        }
      }
      if (known.size() == before) {
        known.put(loopHead(points, known), List.of());
      }
    }
  }

  private List<Claim> asserted(int thread, Point point) {
    List<Claim> all = new ArrayList<>();
    for (Property property : point.asserts()) {
      if (point.node() instanceof Node.Fault fault) {
        String text = "freedom from the fault \"" + fault.message() + "\"";
        all.add(new Claim(property, thread, text, property.condition(), OptionalInt.empty()));
      } else {
        all.addAll(Claim.of(property, thread, flow()));
      }
    }
    return all;
  }

  private static List<Transition> localSteps(Point point) {
    return point.transitions().stream().filter(t -> Move.location(t).isEmpty()).toList();
  }

  private static OptionalInt waitsFor(Point point, Map<Integer, List<Claim>> known) {
    return localSteps(point).stream()
        .mapToInt(Transition::target)
        .filter(target -> !known.containsKey(target))
        .findFirst();
  }

  /** Every point that is left waits for another, so following them comes round. */
  private static int loopHead(List<Point> points, Map<Integer, List<Claim>> known) {
    int point = 0;
    while (known.containsKey(point)) {
      point++;
    }
    Set<Integer> seen = new HashSet<>();
    while (seen.add(point)) {
      point = waitsFor(points.get(point), known).orElseThrow();
    }
    return point;
  }

  private List<Claim> precondition(int thread, Point point) {
    int line = point.node().line();
    Map<Claim, Expr> needs = new LinkedHashMap<>();
    for (Transition step : localSteps(point)) {
      for (Claim claim : at(thread, step.target())) {
        Expr after = after(thread, step, claim.condition());
        Expr need = Exprs.binary(Operator.IMPLIES, step.guard(), after);
        needs.merge(claim.before(line, Exprs.ONE), need, Exprs::and);
      }
    }
    return needs.entrySet().stream()
        .filter(need -> Exprs.size(need.getValue(), LARGEST_PRECONDITION) <= LARGEST_PRECONDITION)
        .map(need -> need.getKey().before(line, need.getValue()))
        .toList();
  }

  private Expr after(int thread, Transition step, Expr condition) {
    Map<Expr, Expr> values = new HashMap<>();
    step.assignments().forEach(assignment -> values.put(assignment.target(), assignment.value()));
    List<String> labels = points(thread).get(step.target()).labels();
    for (Expr term : Exprs.subterms(condition)) {
      if (term instanceof Expr.At at && at.thread() == thread) {
        values.put(at, labels.contains(at.label()) ? Exprs.ONE : Exprs.ZERO);
      }
    }
    return Exprs.substitute(condition, values);
  }
}
