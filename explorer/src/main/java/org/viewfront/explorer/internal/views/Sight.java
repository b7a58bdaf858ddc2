package org.viewfront.explorer.internal.views;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.viewfront.program.internal.flow.Address;
import org.viewfront.program.internal.flow.Assignment;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Exprs;
import org.viewfront.program.internal.flow.Point;
import org.viewfront.program.internal.flow.Property;
import org.viewfront.program.internal.flow.Transition;
import org.viewfront.program.internal.flow.Transitions;

/**
 * What a program's properties can see, and so what no reduction may disturb.
 *
 * <p>Something is <em>watched</em> if an invariant or an assert can see it change while threads
 * still run. An {@code ensure} watches nothing: it needs only that the end is right.
 */
final class Sight {
  private static final int INVARIANT = -1;
  private static final int ENSURE = -2;

  /** For each thread, the registers that are watched from outside it. */
  final BitSet[] watchedRegisters;

  /** For each thread, the registers that an ensure reads. */
  final BitSet[] finalRegisters;

  /** For each thread, the locations of which a property reads its view. */
  final BitSet[] observed;

  final List<Set<String>> watchedLabels = new ArrayList<>();
  final BitSet watchedGhosts = new BitSet();
  final BitSet watchedLocations = new BitSet();
  final BitSet watchedViews = new BitSet();

  /** The ghosts whose values can reach a property or anything but themselves. */
  final BitSet usedGhosts = new BitSet();

  /** The threads that some property other than their own asserts singles out. */
  final BitSet named = new BitSet();

  /** The locations whose last value is read by a property. */
  final BitSet valued = new BitSet();

  /** The locations in a memory assertion: each observable write must stay as it is. */
  final BitSet exact = new BitSet();

  /** The locations of which even writes that no thread can observe must stay. */
  final BitSet historic = new BitSet();

  boolean seesViews;
  boolean seesReleases;

  /** Whether a ghost can reach a guard, a register or memory, as an index can reach a fault. */
  boolean ghostsSteer;

  Sight(Transitions program) {
    int threads = program.points().size();
    watchedRegisters = sets(threads);
    finalRegisters = sets(threads);
    observed = sets(threads);
    for (int thread = 0; thread < threads; thread++) {
      watchedLabels.add(new HashSet<>());
    }
    look(program.flow().invariants(), INVARIANT);
    look(program.flow().ensures(), ENSURE);
    for (int thread = 0; thread < threads; thread++) {
      for (Point point : program.points(thread)) {
        look(point.asserts(), thread);
        if (!program.flow().ghosts().isEmpty()) {
          findGhostUses(point);
        }
      }
    }
  }

  static BitSet[] sets(int count) {
    BitSet[] sets = new BitSet[count];
    for (int i = 0; i < count; i++) {
      sets[i] = new BitSet();
    }
    return sets;
  }

  /** Whether no other thread's step can change the value of one of a thread's asserts. */
  static boolean isPrivate(Expr e, int thread) {
    for (Expr child : Exprs.children(e)) {
      if (!isPrivate(child, thread)) {
        return false;
      }
    }
    return !(e instanceof Expr.Ghost
        || e instanceof Expr.Last
        || e instanceof Expr.Memory
        || e instanceof Expr.At
        || (e instanceof Expr.Register register && register.thread() != thread));
  }

  private void findGhostUses(Point point) {
    BitSet steering = new BitSet();
    for (Transition transition : point.transitions()) {
      Layout.addGhosts(transition.guard(), steering);
      Layout.addGhosts(Access.of(transition).value(), steering);
      for (Assignment assignment : transition.assignments()) {
        if (assignment.target() instanceof Expr.Ghost target) {
          boolean used = usedGhosts.get(target.index());
          Layout.addGhosts(assignment.value(), usedGhosts);
          usedGhosts.set(target.index(), used);
        } else {
          Layout.addGhosts(assignment.value(), steering);
        }
      }
    }
    usedGhosts.or(steering);
    ghostsSteer |= !steering.isEmpty();
  }

  private void look(List<Property> properties, int owner) {
    for (Property property : properties) {
      look(property.condition(), owner);
    }
  }

  private void look(Expr e, int owner) {
    if (e instanceof Expr.Register register && register.thread() != owner) {
      (owner == ENSURE ? finalRegisters : watchedRegisters)
          [register.thread()].set(register.index());
      name(register.thread(), owner);
    } else if (e instanceof Expr.Ghost ghost) {
      usedGhosts.set(ghost.index());
      if (owner != ENSURE) {
        watchedGhosts.set(ghost.index());
      }
    } else if (e instanceof Expr.At at) {
      watchedLabels.get(at.thread()).add(at.label());
      name(at.thread(), owner);
    } else if (e instanceof Expr.Last last) {
      lookAtValue(last.address(), owner);
    } else if (e instanceof Expr.Memory memory) {
      lookAtMemory(memory, owner);
    }
    for (Expr child : Exprs.children(e)) {
      look(child, owner);
    }
  }

  private void lookAtMemory(Expr.Memory memory, int owner) {
    for (Address address : memory.addresses()) {
      lookAtValue(address, owner);
      add(address, exact);
    }
    Address first = memory.addresses().get(0);
    int observer = memory.thread();
    if (observer < 0 || memory.kind() == Expr.Memory.Kind.ENCOUNTERED) {
      add(first, historic);
    }
    if (memory.kind() == Expr.Memory.Kind.CONDITIONAL) {
      seesReleases = true;
      add(memory.addresses().get(1), historic);
    }
    if (observer >= 0) {
      seesViews = true;
      add(first, observed[observer]);
      name(observer, owner);
      if (owner != ENSURE) {
        watchedViews.set(observer);
      }
    }
  }

  private void lookAtValue(Address address, int owner) {
    add(address, valued);
    if (owner != ENSURE) {
      add(address, watchedLocations);
    }
  }

  private void name(int thread, int owner) {
    if (thread != owner) {
      named.set(thread);
    }
  }

  private static void add(Address address, BitSet locations) {
    if (address.isConstant()) {
      locations.set(address.location());
    } else {
      locations.set(address.first(), address.first() + address.length());
    }
  }
}
