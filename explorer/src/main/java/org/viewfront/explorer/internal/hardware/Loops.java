package org.viewfront.explorer.internal.hardware;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.viewfront.program.internal.flow.Instructions;
import org.viewfront.program.internal.flow.Liveness;
import org.viewfront.program.internal.flow.Node;
import org.viewfront.program.internal.flow.Operation;
import org.viewfront.program.internal.flow.ThreadFlow;

/** What keeps a thread from running ahead round a loop for ever. */
final class Loops {
  private final List<Node> nodes;
  private final List<BitSet> reach = new ArrayList<>();
  private final List<BitSet> live;
  private final BitSet watched;

  /** The watched registers are those that a property outside the thread mentions. */
  Loops(ThreadFlow thread, BitSet watched) {
    this.nodes = thread.nodes();
    this.live = Liveness.of(nodes, thread.index());
    this.watched = watched;
    for (Node node : nodes) {
      BitSet seen = new BitSet();
      Deque<Integer> pending = new ArrayDeque<>(node.successors());
      while (!pending.isEmpty()) {
        int next = pending.pop();
        if (!seen.get(next)) {
          seen.set(next);
          pending.addAll(nodes.get(next).successors());
        }
      }
      reach.add(seen);
    }
  }

  boolean leadsTo(int from, int to) {
    return reach.get(from).get(to);
  }

  /** Whether a lap from this node back to it changes nothing, so that a run may as well skip it. */
  boolean lapIsIdle(int start) {
    BitSet written = new BitSet();
    for (int n : reach.get(start).stream().filter(n -> leadsTo(n, start)).toArray()) {
      Node node = nodes.get(n);
      if ((node instanceof Node.Access access && access.operation() != Operation.LOAD)
          || !Instructions.ghostUpdates(node).isEmpty()
          || !node.site().asserts().isEmpty()) {
        return false;
      }
      written.or(Liveness.written(node));
    }
    written.andNot(Liveness.written(nodes.get(start)));
    BitSet own = Liveness.written(nodes.get(start));
    return !written.intersects(live.get(start))
        && !written.intersects(watched)
        && !own.intersects(live.get(start));
  }
}
