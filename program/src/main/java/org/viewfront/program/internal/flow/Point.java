package org.viewfront.program.internal.flow;

import java.util.List;

/**
 * A place where a thread can rest.
 *
 * @param node the instruction that is next
 * @param transitions none at an end or a fault
 */
public record Point(int number, Node node, List<Transition> transitions) {
  public List<String> labels() {
    return node.site().labels();
  }

  /** Returns what must hold here; at a fault, that is an assert of false. */
  public List<Property> asserts() {
    return node.site().asserts();
  }

  /** Tells whether the thread has finished. It may have several such points, or none. */
  public boolean isEnd() {
    return node instanceof Node.End;
  }

  public boolean isFault() {
    return node instanceof Node.Fault;
  }
}
