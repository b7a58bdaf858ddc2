package org.viewfront.program.internal.flow;

import java.util.Optional;
import java.util.stream.Stream;
import org.viewfront.program.MemoryOrder;

/** The part of the language to which the release/acquire model gives a meaning. */
public final class Fragment {
  private Fragment() {}

  /** Refuses the first statement that lies outside it. */
  public static void requireReleaseAcquire(Flow flow) {
    for (Node node : flow.threads().stream().flatMap(thread -> thread.nodes().stream()).toList()) {
      Optional<String> what = outside(node);
      if (what.isPresent()) {
        throw flow.error(
            node.site().origin(),
            "the model rar has no " + what.get() + "; use `check --model rc11`");
      }
    }
  }

  /** Refuses loads that C leaves unordered, for an engine that runs a thread in one order only. */
  public static void requireSequenced(Flow flow) {
    for (ThreadFlow thread : flow.threads()) {
      for (Node node : thread.nodes()) {
        if (node instanceof Node.Access access && access.manner().unordered() > 0) {
          throw flow.error(
              node.site().origin(),
              "C gives the accesses of this expression no order, and this engine needs one; put each in a statement of its own, or use `check --model rc11`");
        }
      }
    }
  }

  private static Optional<String> outside(Node node) {
    if (node instanceof Node.Fence || node instanceof Node.ControlFence) {
      return Optional.of("fences");
    }
    if (node instanceof Node.Access access) {
      if (access.plain()) {
        return Optional.of("plain locations");
      }
      return Stream.concat(Stream.of(access.order()), access.failureOrder().stream())
          .filter(ordering -> ordering.order() == MemoryOrder.SEQ_CST)
          .map(
              ordering ->
                  ordering.isWritten()
                      ? "seq_cst"
                      : "seq_cst, which an access without an order has")
          .findFirst();
    }
    return Optional.empty();
  }
}
