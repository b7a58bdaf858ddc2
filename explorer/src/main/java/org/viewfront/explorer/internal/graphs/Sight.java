package org.viewfront.explorer.internal.graphs;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.viewfront.program.internal.flow.Address;
import org.viewfront.program.internal.flow.Assignment;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Exprs;
import org.viewfront.program.internal.flow.Operator;

/** What some conditions can see of a state, and which way it must be for them to be false. */
final class Sight {
  private static final int POSITIVE = 1;
  private static final int NEGATIVE = -1;
  private static final int BOTH = 0;

  final Set<Expr.Register> registers = new HashSet<>();
  final BitSet ghosts = new BitSet();

  /** Labels that a thread may mend a condition by reaching, and by leaving. */
  final Set<Expr.At> mendedByReaching = new HashSet<>();

  final Set<Expr.At> mendedByLeaving = new HashSet<>();

  /** Locations that are mentioned. */
  final BitSet locations = new BitSet();

  /** Locations where a second write of the same value can be told from the first. */
  final BitSet counted = new BitSet();

  /** Locations where a later view may break a condition that an earlier one satisfies. */
  final BitSet brokenByLaterView = new BitSet();

  /** Threads whose views are mentioned. */
  final BitSet observers = new BitSet();

  void add(Expr condition) {
    add(condition, POSITIVE);
  }

  private void add(Expr e, int polarity) {
    if (e instanceof Expr.Not not) {
      add(not.operand(), -polarity);
    } else if (e instanceof Expr.Binary b && b.operator().isConnective()) {
      add(b.left(), b.operator() == Operator.IMPLIES ? -polarity : polarity);
      add(b.right(), polarity);
    } else if (e instanceof Expr.Quantified q) {
      add(q.body(), polarity);
    } else {
      addAtom(e, polarity);
      for (Expr child : Exprs.children(e)) {
        add(child, BOTH);
      }
    }
  }

  private void addAtom(Expr e, int polarity) {
    if (e instanceof Expr.Register register) {
      registers.add(register);
    } else if (e instanceof Expr.Ghost ghost) {
      ghosts.set(ghost.index());
    } else if (e instanceof Expr.At at) {
      if (polarity != NEGATIVE) {
        mendedByReaching.add(at);
      }
      if (polarity != POSITIVE) {
        mendedByLeaving.add(at);
      }
    } else if (e instanceof Expr.Last last) {
      mark(last.address(), locations);
    } else if (e instanceof Expr.Memory memory) {
      addMemory(memory, polarity);
    }
  }

  private void addMemory(Expr.Memory memory, int polarity) {
    Expr.Memory.Kind kind = memory.kind();
    // As a view advances, `possible` can only turn false, and the others can only turn true.
    int harmless = kind == Expr.Memory.Kind.POSSIBLE ? NEGATIVE : POSITIVE;
    for (Address address : memory.addresses()) {
      mark(address, locations);
      if (kind != Expr.Memory.Kind.POSSIBLE
          && kind != Expr.Memory.Kind.ENCOUNTERED
          && kind != Expr.Memory.Kind.INITIAL) {
        mark(address, counted);
      }
      if (memory.thread() >= 0 && polarity != harmless) {
        mark(address, brokenByLaterView);
      }
    }
    if (memory.thread() >= 0) {
      observers.set(memory.thread());
    }
  }

  private static void mark(Address address, BitSet set) {
    if (address.isConstant()) {
      set.set(address.location());
    } else {
      set.set(address.first(), address.first() + address.length());
    }
  }

  /** Whether a step, between points with these labels, may turn a false condition true. */
  boolean mayBeMendedBy(int thread, Step step, List<String> from, List<String> to) {
    boolean mentioned = step.location >= 0 && locations.get(step.location);
    if ((mentioned && step.writes)
        || (observers.get(thread) && (mentioned || step.acquires))
        || ghosts.intersects(step.ghostsAssigned)) {
      return true;
    }
    for (Assignment assignment : step.assignments) {
      if (assignment.target() instanceof Expr.Register register && registers.contains(register)) {
        return true;
      }
    }
    return hasOnly(mendedByLeaving, thread, from, to)
        || hasOnly(mendedByReaching, thread, to, from);
  }

  private static boolean hasOnly(Set<Expr.At> set, int thread, List<String> in, List<String> out) {
    for (String label : in) {
      if (!out.contains(label) && set.contains(new Expr.At(thread, label))) {
        return true;
      }
    }
    return false;
  }

  /** Whether a condition sees nothing that changes while the thread rests. */
  static boolean isPrivate(Expr condition, int thread) {
    for (Expr part : Exprs.subterms(condition)) {
      if (part instanceof Expr.Ghost
          || part instanceof Expr.Last
          || part instanceof Expr.Memory
          || (part instanceof Expr.At at && at.thread() != thread)
          || (part instanceof Expr.Register register && register.thread() != thread)) {
        return false;
      }
    }
    return true;
  }
}
