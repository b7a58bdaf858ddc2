package org.viewfront.program.internal.flow;

import java.util.List;
import org.viewfront.program.MemoryOrder;

/**
 * One outcome of a step, as a guarded command. The guard, the value written and the assigned values
 * are over the state before the step and, if the action reads, {@link Expr.ValueRead}.
 *
 * <p>The guards of a point's transitions are exhaustive and exclusive. A guard's conjuncts are in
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

  /** A load, or a compare-exchange that fails. */
  public record Read(int location, MemoryOrder order, boolean plain) implements Action {}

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
