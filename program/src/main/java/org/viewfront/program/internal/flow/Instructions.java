package org.viewfront.program.internal.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.viewfront.program.Instruction;
import org.viewfront.program.Instruction.Kind;
import org.viewfront.program.MemoryOrder;

/** Nodes as a processor sees them. The explorer and the prover both go by this. */
public final class Instructions {
  public static final Instruction BRANCH = new Instruction(Kind.BRANCH, MemoryOrder.RELAXED);
  public static final Instruction RELAXED_LOAD = new Instruction(Kind.LOAD, MemoryOrder.RELAXED);

  private Instructions() {}

  /** Returns nothing for a node that concerns registers alone. A thread's end waits for all. */
  public static Optional<Instruction> of(Node node) {
    if (node instanceof Node.Access access) {
      Kind kind =
          access.operation() == Operation.LOAD
              ? Kind.LOAD
              : access.operation() == Operation.STORE ? Kind.STORE : Kind.UPDATE;
      return Optional.of(new Instruction(kind, order(access)));
    } else if (node instanceof Node.Fence fence) {
      return Optional.of(new Instruction(Kind.FENCE, fence.order().order()));
    } else if (node instanceof Node.ControlFence) {
      return Optional.of(new Instruction(Kind.CONTROL_FENCE, MemoryOrder.RELAXED));
    } else if (node instanceof Node.End) {
      return Optional.of(new Instruction(Kind.FENCE, MemoryOrder.SEQ_CST));
    }
    return isShared(node) ? Optional.of(RELAXED_LOAD) : Optional.empty();
  }

  /** A compare-exchange is compiled once, with what both its orders ask for. */
  private static MemoryOrder order(Node.Access access) {
    MemoryOrder success = access.order().order();
    MemoryOrder failure = access.failureOrder().map(Ordering::order).orElse(MemoryOrder.RELAXED);
    if (failure == MemoryOrder.SEQ_CST || (failure.acquires() && success == MemoryOrder.RELAXED)) {
      return failure;
    }
    return failure.acquires() && success == MemoryOrder.RELEASE ? MemoryOrder.ACQ_REL : success;
  }

  /** Tells whether it matters to anyone when this node runs. */
  public static boolean isShared(Node node) {
    return node instanceof Node.Access
        || !ghostUpdates(node).isEmpty()
        || !sharedAsserts(node).isEmpty();
  }

  /** The node's asserts that look at a location or a ghost. */
  public static List<Property> sharedAsserts(Node node) {
    return node.site().asserts().stream().filter(claim -> readsShared(claim.condition())).toList();
  }

  public static List<Assignment> ghostUpdates(Node node) {
    if (node instanceof Node.Assign assign) {
      return assign.assignments().stream().filter(a -> a.target() instanceof Expr.Ghost).toList();
    }
    return node instanceof Node.Access access ? access.ghostUpdates() : List.of();
  }

  /**
   * What a node needs before it can run: a condition, an index and operands, or the registers that
   * it copies to ghosts.
   */
  public static List<Expr> operands(Node node) {
    List<Expr> operands = new ArrayList<>();
    if (node instanceof Node.Access access) {
      operands.add(access.address().index());
      operands.addAll(access.operands());
    } else if (node instanceof Node.Branch branch) {
      operands.add(branch.condition());
    } else {
      ghostUpdates(node).stream()
          .flatMap(update -> Exprs.subterms(update.value()).stream())
          .filter(Expr.Register.class::isInstance)
          .forEach(operands::add);
    }
    return operands;
  }

  public static boolean readsShared(Expr e) {
    return Exprs.subterms(e).stream()
        .anyMatch(part -> part instanceof Expr.Last || part instanceof Expr.Ghost);
  }

  /** Refuses what has no meaning once instructions are reordered. */
  public static void admit(Flow flow, String model) {
    List<Property> claims = new ArrayList<>(flow.invariants());
    claims.addAll(flow.ensures());
    for (ThreadFlow thread : flow.threads()) {
      for (Node node : thread.nodes()) {
        admit(flow, thread.index(), node, model);
        claims.addAll(node.site().asserts());
      }
    }
    for (Property claim : claims) {
      for (Expr part : Exprs.subterms(claim.condition())) {
        if (part instanceof Expr.Memory assertion) {
          throw flow.error(
              claim.origin(),
              assertion.kind().word()
                  + "(...) cannot be evaluated here: "
                  + model
                  + " is taken as one memory without views or history; use the location's bare name");
        }
      }
    }
  }

  private static void admit(Flow flow, int thread, Node node, String model) {
    for (Property claim : node.site().asserts()) {
      for (Expr part : Exprs.subterms(claim.condition())) {
        if (part instanceof Expr.At || (part instanceof Expr.Register r && r.thread() != thread)) {
          throw flow.error(
              claim.origin(),
              "under "
                  + model
                  + " this assert cannot mention a label or another thread's register; use a ghost");
        }
      }
    }
    if (operands(node).stream().anyMatch(Instructions::readsShared)
        || (node instanceof Node.Assign assign
            && assign.assignments().stream()
                .anyMatch(a -> a.target() instanceof Expr.Register && readsShared(a.value())))) {
      throw flow.error(
          node.site().origin(), "under " + model + " a ghost cannot be an index or a divisor");
    }
    if (node instanceof Node.Access access && access.manner().weak()) {
      throw flow.error(
          node.site().origin(), "under " + model + " a compare-exchange must be strong");
    }
    if (node instanceof Node.Access access && access.manner().unordered() > 0) {
      throw flow.error(
          node.site().origin(),
          "under "
              + model
              + " the loads of one expression need an order; give each a statement of its own");
    }
  }
}
