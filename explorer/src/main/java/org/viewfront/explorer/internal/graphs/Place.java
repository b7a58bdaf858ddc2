package org.viewfront.explorer.internal.graphs;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.viewfront.program.internal.flow.Point;
import org.viewfront.program.internal.flow.Property;

/** A point of a thread, with what the {@link Plan} has worked out about it. */
final class Place {
  final Point point;
  final Step[] steps;

  /** Asserts that are settled on arrival. */
  final List<Property> privateAsserts = new ArrayList<>();

  /** Asserts that other threads can break while this one rests here. */
  final List<Property> sharedAsserts = new ArrayList<>();

  /** The locations that the thread may yet write, and {@link Plan#ghostBit} if it may use one. */
  final BitSet mayWrite = new BitSet();

  /** The registers that matter here. */
  int[] live = {};

  /** Whether a step from here may hide a violation, so that the others must also go on without. */
  boolean visible;

  boolean usesGhosts;
  boolean reads;

  Place(Point point, Step[] steps) {
    this.point = point;
    this.steps = steps;
    for (Step step : steps) {
      usesGhosts |= !step.ghostsUsed.isEmpty();
      reads |= step.reads;
    }
  }

  boolean conflictsOnGhosts(Step other) {
    for (Step step : steps) {
      if (step.conflictsOnGhosts(other)) {
        return true;
      }
    }
    return false;
  }

  int line() {
    return point.node().site().origin().line();
  }
}
