package org.viewfront.explorer.internal.hardware;

import java.util.List;
import org.viewfront.core.ExecutionGraph;
import org.viewfront.program.internal.flow.Node;

/**
 * What a step did to memory.
 *
 * @param ran whether an instruction ran, and was not just gone past
 * @param forwarders if a load read a waiting store: that store's node, once for each turn of it
 *     that waits for the location
 */
record Deed(boolean ran, ExecutionGraph.Access access, List<Integer> forwarders) {
  static final Deed NOTHING = new Deed(false, ExecutionGraph.Event.LOCAL.access(), List.of());

  /** That of an instruction which accesses no location. */
  static Deed of(Node node) {
    String order =
        node instanceof Node.Fence fence
            ? fence.order().order().toString()
            : node instanceof Node.ControlFence ? "control" : "";
    ExecutionGraph.Kind kind =
        order.isEmpty() ? ExecutionGraph.Kind.LOCAL : ExecutionGraph.Kind.FENCE;
    return new Deed(true, new ExecutionGraph.Access(kind, "", order, 0, 0), List.of());
  }

  static Deed reading(Node.Access node, String location, long read, List<Integer> forwarders) {
    String order =
        node.plain() ? "plain" : node.failureOrder().orElse(node.order()).order().toString();
    return new Deed(
        true,
        new ExecutionGraph.Access(ExecutionGraph.Kind.READ, location, order, read, 0),
        forwarders);
  }

  static Deed writing(Node.Access node, String location, boolean reads, long read, long written) {
    String order = node.plain() ? "plain" : node.order().order().toString();
    ExecutionGraph.Kind kind = reads ? ExecutionGraph.Kind.UPDATE : ExecutionGraph.Kind.WRITE;
    return new Deed(
        true,
        new ExecutionGraph.Access(kind, location, order, reads ? read : 0, written),
        List.of());
  }
}
