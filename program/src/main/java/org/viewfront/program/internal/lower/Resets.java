package org.viewfront.program.internal.lower;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.viewfront.program.internal.flow.Assignment;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Exprs;
import org.viewfront.program.internal.flow.Liveness;
import org.viewfront.program.internal.flow.Node;
import org.viewfront.program.internal.flow.Site;

/** Sets each temporary to 0 where it dies, so that a stale one never tells two states apart. */
public final class Resets {
  private Resets() {}

  /** Returns a thread's nodes with the resets. Its temporaries are the last of its registers. */
  public static List<Node> insert(List<Node> nodes, List<Expr.Register> registers, int thread) {
    int named = registers.size();
    while (named > 0 && registers.get(named - 1).temporary()) {
      named--;
    }
    if (registers.size() == named) {
      return List.copyOf(nodes);
    }
    List<BitSet> live = Liveness.of(nodes, thread);
    List<Node> result = new ArrayList<>(nodes);
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      List<Integer> successors = new ArrayList<>();
      for (int successor : node.successors()) {
        BitSet dying = Liveness.written(node);
        dying.or(live.get(i));
        dying.andNot(live.get(successor));
        List<Assignment> resets = new ArrayList<>();
        for (int r = dying.nextSetBit(named); r >= 0; r = dying.nextSetBit(r + 1)) {
          resets.add(new Assignment(registers.get(r), Exprs.ZERO));
        }
        successors.add(resets.isEmpty() ? successor : result.size());
        if (!resets.isEmpty()) {
          result.add(
              new Node.Assign(Site.within(node.site().origin()), List.copyOf(resets), successor));
        }
      }
      result.set(i, Linker.relinked(node, node.site(), successors));
    }
    return List.copyOf(result);
  }
}
