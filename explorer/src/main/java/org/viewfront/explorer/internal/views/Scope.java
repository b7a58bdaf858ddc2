package org.viewfront.explorer.internal.views;

import java.util.BitSet;
import java.util.List;
import org.viewfront.explorer.internal.Task;
import org.viewfront.program.MemoryOrder;
import org.viewfront.program.Model;
import org.viewfront.program.internal.flow.Point;
import org.viewfront.program.internal.flow.Transition;

/** Which parts of the language a program uses, and whether views describe those exactly. */
final class Scope {
  private final Model model;
  private final BitSet plain = new BitSet();
  private final BitSet atomic = new BitSet();
  private boolean seqCst;
  private boolean weakAccess;
  private boolean fence;
  private boolean unsequenced;

  Scope(Task task) {
    model = task.model();
    for (List<Point> points : task.program().points()) {
      for (Point point : points) {
        for (Transition transition : point.transitions()) {
          note(Access.of(transition));
          unsequenced |=
              transition.action() instanceof Transition.Read read && read.unordered() > 0;
        }
      }
    }
  }

  private void note(Access access) {
    fence |= access.isFence();
    if (access.plain()) {
      plain.set(access.location());
      return;
    }
    seqCst |= access.order() == MemoryOrder.SEQ_CST;
    if (access.location() >= 0) {
      atomic.set(access.location());
      weakAccess |= access.order() != MemoryOrder.SEQ_CST;
    }
  }

  /** Whether every access acts on the last write: so it is under rc11 if all are seq_cst. */
  boolean isInterleaved() {
    return model == Model.SC || (model == Model.RC11 && seqCst && !weakAccess);
  }

  /** Whether accesses to the location can race. */
  boolean isRacy(int location) {
    return model == Model.RC11 && plain.get(location);
  }

  boolean isSupported(Task task) {
    Sight sight = new Sight(task.program());
    if (unsequenced || (sight.ghostsSteer && task.properties().contains(Task.NO_HANG))) {
      return false;
    } else if (model != Model.RC11) {
      return model == Model.SC || (model == Model.RAR && !seqCst && !fence && plain.isEmpty());
    } else if (plain.intersects(atomic) || plain.intersects(sight.exact)) {
      return false;
    }
    // Ghosts record the order of steps, which need not be the order that seq_cst agrees on.
    return !seqCst || (!weakAccess && sight.exact.isEmpty() && sight.usedGhosts.isEmpty());
  }
}
