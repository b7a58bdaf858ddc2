package org.viewfront.program.internal.flow;

import java.util.List;
import org.viewfront.program.MemoryOrder;

/**
 * One outcome of a step, as a guarded command. The guard, the value written and the assigned values
 * are over the state before the step and, if the action reads, {@link Expr.ValueRead}.
 *
 * <p>The guards of a point's transitions are exhaustive. They are exclusive too, except that the
 * failure of a weak compare-exchange is enabled along with its success. A guard's conjuncts are in
 * the order in which the code tests them, so each division stands after the test of its divisor.
 *
 * @param source the number of the point that it leaves
 * @param assignments made all at once; what they leave out is unchanged
 * @param origin that of the access or fence, or else of the statement
 */
public record Transition(
    int source,
    int target,
    Action action,
    Expr guard,
    List<Assignment> assignments,
    Origin origin) {
  public int line() {
    return origin.line();
  }

  public String text() {
    return origin.text();
  }

  /** What a transition does to memory. Locations are places in {@link Flow#locations()}. */
  public sealed interface Action {}

  /** Nothing. */
  public record Local() implements Action {}

  /**
   * A load, or a compare-exchange that fails.
   *
   * @param unordered how many of the thread's directly preceding memory events are not sequenced
   *     before this read, as the other loads of one C expression are not
   */
  public record Read(int location, MemoryOrder order, boolean plain, int unordered)
      implements Action {
    /** A read that is sequenced after all that its thread did before. */
    public Read(int location, MemoryOrder order, boolean plain) {
      this(location, order, plain, 0);
    }
  }

  /** A store. */
  public record Write(int location, MemoryOrder order, boolean plain, Expr value)
      implements Action {}

  /** A read and a write in one. */
  public record Update(int location, MemoryOrder order, Expr value) implements Action {}

  /** A memory fence. */
  public record Fence(MemoryOrder order) implements Action {}

  /** A control fence. */
  public record ControlFence() implements Action {}
}
