package org.viewfront.program.internal.flow;

import java.util.ArrayList;
import java.util.List;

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
