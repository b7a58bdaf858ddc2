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
