package org.viewfront.program.internal.flow;

import java.util.ArrayList;
import java.util.List;
import org.viewfront.program.MemoryOrder;

/**
 * A program as guarded commands between numbered points: the view that Event-B events and
 * Owicki-Gries obligations are made from. Each thread starts at its point 0.
 *
 * @param points for each thread of the flow, its points
 */
public record Transitions(Flow flow, List<List<Point>> points) {
  /** Folds each local step into the step before it, wherever no property can tell. */
  public static Transitions of(Flow flow) {
    return build(flow, true);
  }

  /** Keeps every step. */
  public static Transitions unfolded(Flow flow) {
    return build(flow, false);
  }

  public List<Point> points(int thread) {
    return points.get(thread);
  }

  /** Tells whether some read is not sequenced after all that its thread did before. */
  public boolean hasUnorderedReads() {
    for (ThreadFlow thread : flow.threads()) {
      for (Node node : thread.nodes()) {
        if (node instanceof Node.Access access && access.manner().unordered() > 0) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns the program with every access atomic and {@code seq_cst}. */
  public Transitions allSeqCst() {
    List<List<Point>> threads = new ArrayList<>();
    for (List<Point> thread : points) {
      List<Point> strong = new ArrayList<>();
      for (Point point : thread) {
        strong.add(
            new Point(
                point.number(),
                point.node(),
                point.transitions().stream().map(Transitions::seqCst).toList()));
      }
      threads.add(List.copyOf(strong));
    }
    return new Transitions(flow, List.copyOf(threads));
  }

  private static Transition seqCst(Transition t) {
    Transition.Action action = t.action();
    if (action instanceof Transition.Read read) {
      action = new Transition.Read(read.location(), MemoryOrder.SEQ_CST, false, read.unordered());
    } else if (action instanceof Transition.Write write) {
      action = new Transition.Write(write.location(), MemoryOrder.SEQ_CST, false, write.value());
    } else if (action instanceof Transition.Update update) {
      action = new Transition.Update(update.location(), MemoryOrder.SEQ_CST, update.value());
    }
    return new Transition(t.source(), t.target(), action, t.guard(), t.assignments(), t.origin());
  }

  private static Transitions build(Flow flow, boolean fold) {
    Visibility visibility = new Visibility(flow);
    List<List<Point>> points = new ArrayList<>();
    for (ThreadFlow thread : flow.threads()) {
      boolean[] foldable = fold ? visibility.foldable(thread) : new boolean[thread.nodes().size()];
      points.add(new Folder(flow, thread, foldable).points());
    }
    return new Transitions(flow, List.copyOf(points));
  }
}
