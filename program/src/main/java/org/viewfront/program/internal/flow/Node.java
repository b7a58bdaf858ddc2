package org.viewfront.program.internal.flow;

import java.util.List;
import java.util.Optional;

/**
 * An instruction of a thread; successors are places in {@link ThreadFlow#nodes()}.
 *
 * <p>A step runs, atomically, from a node that begins one up to the next such node, and passes at
 * most one access or fence. That need not be its first node: the check of an index, or the left of
 * {@code r && x.load()}, comes before it in the same step. Every cycle passes the beginning of a
 * step.
 *
 * <p>An assert takes no step, so it has no node. Where only some paths to an instruction pass an
 * assert or label (the entry of a loop, the end of a branch), those paths get a copy of the node.
 */
public sealed interface Node {
  Site site();

  List<Integer> successors();

  default int line() {
    return site().origin().line();
  }

  default String text() {
    return site().origin().text();
  }

  /** Assigns registers and ghosts, all at once. */
  record Assign(Site site, List<Assignment> assignments, int next) implements Node {
    @Override
    public List<Integer> successors() {
      return List.of(next);
    }
  }

  /** Goes one way if the condition is not 0, and the other if it is. */
  record Branch(Site site, Expr condition, int then, int otherwise) implements Node {
    @Override
    public List<Integer> successors() {
      return List.of(then, otherwise);
    }
  }

  /**
   * Accesses a location. The index and the operands are evaluated first, then the result register
   * gets the value read, and then the ghost updates are evaluated and made, all at once.
   *
   * @param plain whether it is non-atomic; its order is then relaxed
   * @param operands none for a load; expected and desired for a compare-exchange; otherwise one
   * @param order of a compare-exchange, that of its success
   * @param failureOrder present for a compare-exchange
   */
  record Access(
      Site site,
      Operation operation,
      Address address,
      boolean plain,
      List<Expr> operands,
      Ordering order,
      Optional<Ordering> failureOrder,
      Optional<Expr.Register> result,
      List<Assignment> ghostUpdates,
      Manner manner,
      int next)
      implements Node {
    @Override
    public List<Integer> successors() {
      return List.of(next);
    }
  }

  /**
   * What C adds to an access.
   *
   * @param unordered of a load, as in {@link Transition.Read#unordered()}
   * @param weak whether a compare-exchange may fail although it reads the expected value
   * @param wraps whether the sum or difference that an update writes wraps at 32 bits
   * @param succeeded set to whether a compare-exchange has written, along with the result
   */
  record Manner(int unordered, boolean weak, boolean wraps, Optional<Expr.Register> succeeded) {
    /** That of every access of a {@code .vf} program. */
    public static final Manner USUAL = new Manner(0, false, false, Optional.empty());
  }

  /** A memory fence. */
  record Fence(Site site, Ordering order, int next) implements Node {
    @Override
    public List<Integer> successors() {
      return List.of(next);
    }
  }

  /** The control fence of the {@code arm} model. */
  record ControlFence(Site site, int next) implements Node {
    @Override
    public List<Integer> successors() {
      return List.of(next);
    }
  }

  /** Does nothing: {@code skip}, {@code break}, {@code continue}, or the test of a constant. */
  record Skip(Site site, int next) implements Node {
    @Override
    public List<Integer> successors() {
      return List.of(next);
    }
  }

  /**
   * Where a thread stays for ever after an undefined operation; it has not finished. The site has
   * an assert of false under the name {@code property}, so checking asserts finds faults too.
   */
  record Fault(Site site, String property, String message) implements Node {
    @Override
    public List<Integer> successors() {
      return List.of();
    }
  }

  /** The thread has finished. It may have several of these, with different asserts, or none. */
  record End(Site site) implements Node {
    @Override
    public List<Integer> successors() {
      return List.of();
    }
  }
}
