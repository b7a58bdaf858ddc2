package org.viewfront.program.internal.lower;

import java.util.List;
import org.viewfront.program.internal.flow.Node;
import org.viewfront.program.internal.flow.Property;

/** A line of a thread's code before it is linked into a graph. */
sealed interface Item {
  /** As a successor: the item that follows. Any other successor is the number of a target. */
  int FOLLOWING = -1;

  /** An instruction. */
  record Instruction(Node node) implements Item {}

  /** A place that can be jumped to. */
  record Target(int number) implements Item {}

  /** A jump, which is no instruction and takes no step. */
  record Jump(int target) implements Item {}

  /** The next instruction, for whoever comes this way, begins a step and has these marks. */
  record Rest(List<String> labels, List<Property> asserts) implements Item {}

  /** The program is refused if this can be reached. */
  record Refusal(int at, String message) implements Item {}
}
