package org.viewfront.program.internal.flow;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Which of its registers a thread's own code and asserts may still read. */
public final class Liveness {
  private Liveness() {}

  /** Returns, for each node, the indices of the registers that are live on arrival. */
  public static List<BitSet> of(List<Node> nodes, int thread) {
    List<BitSet> live = new ArrayList<>();
    List<BitSet> written = new ArrayList<>();
    for (Node node : nodes) {
      live.add(read(node, thread));
      written.add(written(node));
    }
    boolean changed = true;
    while (changed) {
      changed = false;
      for (int i = nodes.size() - 1; i >= 0; i--) {
        BitSet more = new BitSet();
        for (int successor : nodes.get(i).successors()) {
          more.or(live.get(successor));
        }
        more.andNot(written.get(i));
        more.andNot(live.get(i));
        live.get(i).or(more);
        changed |= !more.isEmpty();
      }
    }
    return live;
  }

  /** Returns the indices of the registers that a node assigns. */
  public static BitSet written(Node node) {
    BitSet written = new BitSet();
    if (node instanceof Node.Assign assign) {
      for (Assignment assignment : assign.assignments()) {
        if (assignment.target() instanceof Expr.Register register) {
          written.set(register.index());
        }
      }
    } else if (node instanceof Node.Access access && access.result().isPresent()) {
      written.set(access.result().get().index());
      if (access.manner().succeeded().isPresent()) {
        written.set(access.manner().succeeded().get().index());
      }
    }
    return written;
  }

  private static BitSet read(Node node, int thread) {
    BitSet read = new BitSet();
    if (node instanceof Node.Assign assign) {
      for (Assignment assignment : assign.assignments()) {
        add(assignment.value(), thread, read);
      }
    } else if (node instanceof Node.Branch branch) {
      add(branch.condition(), thread, read);
    } else if (node instanceof Node.Access access) {
      for (Assignment update : access.ghostUpdates()) {
        add(update.value(), thread, read);
      }
      // Ghost updates see the result, not what the register held before.
      read.andNot(written(node));
      add(access.address().index(), thread, read);
      for (Expr operand : access.operands()) {
        add(operand, thread, read);
      }
    }
    for (Property claim : node.site().asserts()) {
      add(claim.condition(), thread, read);
    }
    return read;
  }

  private static void add(Expr e, int thread, BitSet registers) {
    for (Expr term : Exprs.subterms(e)) {
      if (term instanceof Expr.Register register && register.thread() == thread) {
        registers.set(register.index());
      }
    }
  }
}
