package org.viewfront.explorer.internal.graphs;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.viewfront.explorer.internal.Task;
import org.viewfront.program.Model;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Exprs;
import org.viewfront.program.internal.flow.Flow;
import org.viewfront.program.internal.flow.Point;
import org.viewfront.program.internal.flow.Property;

/** What can be known of a task before any step is taken. It does not change once it is made. */
final class Plan {
  final Task task;
  final Flow flow;
  final Model model;
  final int threads;

  /** Whether only complete executions count, and of the properties only the ensures. */
  final boolean endsOnly;

  final Place[][] places;

  /** What all the properties see together. */
  final Sight sight = new Sight();

  /** The locations on which a race is conceivable. */
  final BitSet racy = new BitSet();

  /** Stands for all the ghosts in a set of locations. */
  final int ghostBit;

  private final BitSet liveGhosts;
  private final int[] twins;

  /** For each thread, the conditions of its asserts that see more than its own registers. */
  private final List<List<Expr>> sharedAsserts = new ArrayList<>();

  private Plan(Task task, boolean endsOnly) {
    this.task = task;
    this.endsOnly = endsOnly;
    flow = task.flow();
    model = task.model();
    threads = flow.threads().size();
    ghostBit = flow.locations().size();
    lookAtProperties();
    liveGhosts = Uses.liveGhosts(task.program(), sight.ghosts);
    places = new Place[threads][];
    for (int thread = 0; thread < threads; thread++) {
      places[thread] = placesOf(thread);
    }
    for (int thread = 0; thread < threads; thread++) {
      findFutureWrites(places[thread]);
      findLiveRegisters(thread);
      if (!endsOnly) {
        findVisibleSteps(thread);
      }
    }
    findRacyLocations();
    twins = endsOnly ? new int[0] : Twins.of(flow, places);
  }

  static Plan forProperties(Task task) {
    return new Plan(task, false);
  }

  static Plan forEnds(Task task) {
    return new Plan(task, true);
  }

  /**
   * Whether one of two threads may stand for the other while neither has used memory or a ghost.
   */
  boolean areTwins(int one, int other) {
    return !endsOnly && twins[one] == twins[other];
  }

  private void lookAtProperties() {
    List<Property> all = new ArrayList<>(flow.ensures());
    if (!endsOnly) {
      all.addAll(flow.invariants());
      for (List<Point> points : task.program().points()) {
        for (Point point : points) {
          all.addAll(point.asserts());
        }
      }
    }
    for (Property property : all) {
      sight.add(property.condition());
    }
  }

  private Place[] placesOf(int thread) {
    List<Point> points = task.program().points(thread);
    Place[] made = new Place[points.size()];
    List<Expr> shared = new ArrayList<>();
    for (Point point : points) {
      Step[] steps = new Step[point.transitions().size()];
      for (int i = 0; i < steps.length; i++) {
        steps[i] = new Step(i, point.transitions().get(i), model, liveGhosts);
      }
      Place place = new Place(point, steps);
      for (Property claim : point.asserts()) {
        if (Sight.isPrivate(claim.condition(), thread)) {
          place.privateAsserts.add(claim);
        } else {
          place.sharedAsserts.add(claim);
          shared.add(claim.condition());
        }
      }
      made[point.number()] = place;
    }
    sharedAsserts.add(shared);
    return made;
  }

  private void findFutureWrites(Place[] own) {
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int p = own.length - 1; p >= 0; p--) {
        BitSet future = own[p].mayWrite;
        int before = future.cardinality();
        for (Step step : own[p].steps) {
          future.or(own[step.target].mayWrite);
          if (step.writes) {
            future.set(step.location);
          }
        }
        if (own[p].usesGhosts) {
          future.set(ghostBit);
        }
        changed |= future.cardinality() != before;
      }
    }
  }

  /** Only a thread that can come back to a point needs to know. */
  private void findLiveRegisters(int thread) {
    if (!mayLoop(places[thread])) {
      return;
    }
    BitSet always = new BitSet();
    BitSet atEnd = new BitSet();
    for (Expr condition : endsOnly ? List.<Expr>of() : watching(thread)) {
      Uses.addRegisters(condition, thread, always);
    }
    for (Property ensure : flow.ensures()) {
      Uses.addRegisters(ensure.condition(), thread, atEnd);
    }
    List<BitSet> live =
        Uses.liveRegisters(task.program().points(thread), thread, always, atEnd, liveGhosts);
    for (int p = 0; p < live.size(); p++) {
      places[thread][p].live = live.get(p).stream().toArray();
    }
  }

  private static boolean mayLoop(Place[] own) {
    for (int p = 0; p < own.length; p++) {
      for (Step step : own[p].steps) {
        if (step.target <= p) {
          return true;
        }
      }
    }
    return false;
  }

  /** The conditions that may be due wherever the thread is. */
  private List<Expr> watching(int thread) {
    List<Expr> conditions = new ArrayList<>();
    for (Property invariant : flow.invariants()) {
      conditions.add(invariant.condition());
    }
    for (int other = 0; other < threads; other++) {
      if (other != thread) {
        conditions.addAll(sharedAsserts.get(other));
      }
    }
    return conditions;
  }

  private void findVisibleSteps(int thread) {
    List<Expr> conditions = watching(thread);
    Map<List<String>, Sight> byLabels = new HashMap<>();
    for (Place place : places[thread]) {
      List<String> labels = place.point.labels();
      Sight here = byLabels.get(labels);
      if (here == null) {
        here = sightAt(conditions, thread, labels);
        byLabels.put(labels, here);
      }
      place.visible = !place.sharedAsserts.isEmpty();
      for (Step step : place.steps) {
        List<String> next = places[thread][step.target].point.labels();
        place.visible |= here.mayBeMendedBy(thread, step, labels, next);
      }
    }
  }

  /** Leaves out the conditions that cannot be false while the thread is at these labels. */
  private static Sight sightAt(List<Expr> conditions, int thread, List<String> labels) {
    Sight here = new Sight();
    for (Expr condition : conditions) {
      if (!Exprs.isTrue(withLabels(condition, thread, labels))) {
        here.add(condition);
      }
    }
    return here;
  }

  private static Expr withLabels(Expr e, int thread, List<String> labels) {
    if (e instanceof Expr.At at && at.thread() == thread) {
      return labels.contains(at.label()) ? Exprs.ONE : Exprs.ZERO;
    }
    return Exprs.mapChildren(e, child -> withLabels(child, thread, labels));
  }

  private void findRacyLocations() {
    BitSet written = new BitSet();
    for (Place[] own : places) {
      written.or(own[0].mayWrite);
      for (Place place : own) {
        for (Step step : place.steps) {
          if (step.plain && model == Model.RC11) {
            racy.set(step.location);
          }
        }
      }
    }
    racy.and(written);
  }
}
