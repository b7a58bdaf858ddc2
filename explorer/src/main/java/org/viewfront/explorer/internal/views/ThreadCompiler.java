package org.viewfront.explorer.internal.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.viewfront.program.Model;
import org.viewfront.program.internal.flow.Assignment;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Point;
import org.viewfront.program.internal.flow.Property;
import org.viewfront.program.internal.flow.Transition;

/** Compiles one thread's points, and works out what can follow each. */
final class ThreadCompiler {
  private final Code code;
  private final Sight sight;
  private final int thread;
  private final Registers registers;
  private final Spot[] spots;

  /** The locations that the thread writes both with and without release. */
  private final List<Integer> heads = new ArrayList<>();

  ThreadCompiler(Code code, List<Point> points, int thread) {
    this.code = code;
    this.sight = code.sight;
    this.thread = thread;
    this.registers = new Registers(points, thread, sight);
    this.spots = new Spot[points.size()];
    for (Point point : points) {
      spots[point.number()] = compile(point);
    }
    int[] order = markLoops();
    for (Spot spot : spots) {
      describe(spot);
    }
    spreadFutures(order);
    findHeads();
    for (Spot spot : spots) {
      summarise(spot);
    }
  }

  Spot[] spots() {
    return spots;
  }

  int viewCount() {
    return State.FIRST_HEAD + heads.size();
  }

  private Spot compile(Point point) {
    Step[] steps = new Step[point.transitions().size()];
    for (int i = 0; i < steps.length; i++) {
      Transition transition = point.transitions().get(i);
      Effect effect = new Effect(registers.liveAssignments(transition), code.layout);
      Effect steering = new Effect(registers.steeringAssignments(transition), code.layout);
      steps[i] = new Step(transition, thread, i, effect, steering, code.layout);
    }
    return new Spot(point, steps, Claim.of(point.asserts(), code.layout));
  }

  /** Marks the back edges of a depth-first walk, and returns the points in post-order. */
  private int[] markLoops() {
    int[] order = new int[spots.length];
    int[] stack = new int[spots.length];
    int[] next = new int[spots.length];
    boolean[] entered = new boolean[spots.length];
    boolean[] left = new boolean[spots.length];
    int count = 0;
    entered[0] = true;
    for (int top = 0; top >= 0; ) {
      int point = stack[top];
      if (next[point] == spots[point].steps.length) {
        left[point] = true;
        order[count++] = stack[top--];
      } else {
        Step step = spots[point].steps[next[point]++];
        step.backward = entered[step.target] && !left[step.target];
        if (!entered[step.target]) {
          entered[step.target] = true;
          stack[++top] = step.target;
        }
      }
    }
    return Arrays.copyOf(order, count);
  }

  /** Records what the steps from a spot do themselves. */
  private void describe(Spot spot) {
    BitSet awaited = new BitSet();
    BitSet disturbed = new BitSet();
    spot.waitsOn = spot.steps.length == 0 || sight.ghostsSteer ? -1 : spot.steps[0].location;
    for (Step step : spot.steps) {
      List<Assignment> assignments = registers.liveAssignments(step.transition);
      int x = step.location;
      step.visible = isVisible(spot, step, assignments);
      step.returns =
          step.target == spot.point.number()
              && assignments.isEmpty()
              && x >= 0
              && !code.racy[x]
              && (code.interleaved || !sight.seesViews)
              && !(step.writes && sight.exact.get(x));
      describeAccess(step, spot.future);
      describeGhosts(step, assignments, spot.future, awaited, disturbed);
      if (x >= 0 && !code.racy[x] && (step.reads || code.interleaved)) {
        awaited.set(x);
        if (step.writes && code.interleaved) {
          disturbed.set(x);
        }
      }
      if (!step.reads || x != spot.waitsOn || sight.exact.get(x)) {
        spot.waitsOn = -1;
      }
    }
    for (int x : Layout.members(sight.observed[thread], 0)) {
      spot.future.set(Spot.fact(x, Spot.READ));
    }
    if (spot.asserts.length > 0 || (spot.steps.length == 0 && !spot.isEnd)) {
      spot.future.set(Spot.LOUD);
    }
    spot.awaited = Layout.members(awaited, 0);
    spot.disturbed = Layout.members(disturbed, 0);
  }

  private void describeAccess(Step step, BitSet facts) {
    int x = step.location;
    note(facts, Spot.LOOPS, step.backward);
    note(facts, Spot.RELEASES, step.releases);
    note(
        facts, Spot.LOUD, step.backward || step.visible || step.writes || (x >= 0 && code.racy[x]));
    if (x < 0) {
      note(facts, Spot.ACQUIRE_FENCE, step.acquires);
      note(facts, Spot.RELEASE_FENCE, step.releases);
      return;
    }
    boolean weak = step.writes && !step.releases && !code.racy[x];
    note(facts, Spot.WRITES_WEAKLY, weak);
    note(facts, Spot.fact(x, Spot.WEAK_WRITE), weak);
    note(facts, Spot.fact(x, Spot.READ), step.reads);
    note(facts, Spot.fact(x, Spot.WRITE), step.writes);
    note(facts, Spot.fact(x, Spot.LOAD), step.reads && !step.writes && !step.returns);
    note(facts, Spot.fact(x, Spot.ACQUIRE), step.acquires);
  }

  /** Ghosts are outside the memory model, so their accesses conflict as they would under sc. */
  private void describeGhosts(
      Step step, List<Assignment> assignments, BitSet facts, BitSet awaited, BitSet disturbed) {
    if (sight.usedGhosts.isEmpty()) {
      return;
    }
    BitSet read = new BitSet();
    Layout.addGhosts(step.transition.guard(), read);
    Layout.addGhosts(Access.of(step.transition).value(), read);
    for (Assignment assignment : assignments) {
      Layout.addGhosts(assignment.value(), read);
      if (assignment.target() instanceof Expr.Ghost ghost) {
        int resource = code.locations + ghost.index();
        facts.set(Spot.fact(resource, Spot.WRITE));
        facts.set(Spot.LOUD);
        awaited.set(resource);
        disturbed.set(resource);
      }
    }
    for (int resource : Layout.members(read, code.locations)) {
      facts.set(Spot.fact(resource, Spot.READ));
      facts.set(Spot.LOUD);
      awaited.set(resource);
    }
  }

  private boolean isVisible(Spot from, Step step, List<Assignment> assignments) {
    boolean visible =
        (step.writes && sight.watchedLocations.get(step.location))
            || ((step.location >= 0 || step.acquires) && sight.watchedViews.get(thread));
    for (Property claim : from.point.asserts()) {
      visible |= !Sight.isPrivate(claim.condition(), thread);
    }
    for (String label : sight.watchedLabels.get(thread)) {
      visible |=
          from.point.labels().contains(label) != spots[step.target].point.labels().contains(label);
    }
    for (Assignment assignment : assignments) {
      visible |=
          assignment.target() instanceof Expr.Register register
              ? sight.watchedRegisters[thread].get(register.index())
              : sight.watchedGhosts.get(((Expr.Ghost) assignment.target()).index());
    }
    return visible;
  }

  private void spreadFutures(int[] order) {
    for (boolean grew = true; grew; ) {
      grew = false;
      for (int point : order) {
        BitSet future = spots[point].future;
        int before = future.cardinality();
        for (Step step : spots[point].steps) {
          future.or(spots[step.target].future);
        }
        grew |= future.cardinality() > before;
      }
      grew &= spots[0].future.get(Spot.LOOPS);
    }
  }

  private void findHeads() {
    if (code.model != Model.RC11) {
      return;
    }
    for (Spot spot : spots) {
      for (Step step : spot.steps) {
        if (step.writes
            && step.releases
            && spots[step.target].may(step.location, Spot.WEAK_WRITE)
            && !heads.contains(step.location)) {
          heads.add(step.location);
        }
      }
    }
    for (Spot spot : spots) {
      for (Step step : spot.steps) {
        int head = heads.indexOf(step.location);
        step.headView = head < 0 ? -1 : State.FIRST_HEAD + head;
      }
    }
  }

  private void summarise(Spot spot) {
    BitSet future = spot.future;
    spot.loops = future.get(Spot.LOOPS);
    spot.releases = future.get(Spot.RELEASES);
    spot.quiet = !future.get(Spot.LOUD);
    spot.liveSlots =
        Layout.members(registers.liveAt(spot.point.number()), code.layout.base[thread]);
    spot.touched = touched(future);
    BitSet views = new BitSet();
    views.set(State.CURRENT, spot.releases || spot.touched.length > 0);
    views.set(State.PENDING, future.get(Spot.ACQUIRE_FENCE));
    views.set(
        State.FENCED, future.get(Spot.WRITES_WEAKLY) && spots[0].future.get(Spot.RELEASE_FENCE));
    for (int i = 0; i < heads.size(); i++) {
      views.set(State.FIRST_HEAD + i, spot.may(heads.get(i), Spot.WEAK_WRITE));
    }
    if (code.model != Model.SC) {
      spot.liveViews = Layout.members(views, 0);
    }
  }

  private int[] touched(BitSet future) {
    int[] entries = new int[future.cardinality()];
    int count = 0;
    int end = Spot.fact(code.locations, 0);
    for (int bit = future.nextSetBit(Spot.USE_BITS);
        bit >= 0 && bit < end;
        bit = future.nextSetBit(bit + 1)) {
      int x = bit / Spot.USE_BITS - 1;
      int use = bit % Spot.USE_BITS;
      if (count == 0 || entries[count - 1] >> Spot.USE_BITS != x) {
        entries[count++] = x << Spot.USE_BITS;
      }
      entries[count - 1] |= 1 << use;
      if (use == Spot.READ && future.get(Spot.ACQUIRE_FENCE)) {
        entries[count - 1] |= 1 << Spot.ACQUIRE;
      }
    }
    return Arrays.copyOf(entries, count);
  }

  private static void note(BitSet facts, int fact, boolean holds) {
    if (holds) {
      facts.set(fact);
    }
  }
}
