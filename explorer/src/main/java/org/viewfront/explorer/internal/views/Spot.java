package org.viewfront.explorer.internal.views;

import java.util.BitSet;
import org.viewfront.program.internal.flow.Point;

/**
 * A compiled point, with what its thread may still do from there. {@link ThreadCompiler} fills it
 * in, and after that it never changes.
 *
 * <p>A <em>resource</em> is a location or, numbered after those, a ghost.
 */
final class Spot {
  // Ways to use a resource.
  static final int READ = 0;
  static final int WRITE = 1;

  /** A load that is explored, and so has a use for covered writes. */
  static final int LOAD = 2;

  static final int ACQUIRE = 3;

  /** A write that does not itself release. */
  static final int WEAK_WRITE = 4;

  static final int USE_BITS = 8;

  // Facts about no resource in particular.
  static final int LOOPS = 0;
  static final int RELEASES = 1;
  static final int ACQUIRE_FENCE = 2;
  static final int RELEASE_FENCE = 3;
  static final int WRITES_WEAKLY = 4;

  /** Anything but loads and local steps that no one sees before the end. */
  static final int LOUD = 5;

  private static final int[] NONE = {};

  final Point point;
  final boolean isEnd;
  final Step[] steps;
  final Claim[] asserts;

  /** The facts and uses that hold here or at a point that can follow. */
  final BitSet future = new BitSet();

  /** Each location with a future use, shifted by {@link #USE_BITS}, with a bit for each use. */
  int[] touched = NONE;

  int[] liveSlots = NONE;

  /** Which of the thread's views can still matter. */
  int[] liveViews = NONE;

  /** The resources whose writers must not be postponed past a step from here. */
  int[] awaited = NONE;

  /** The resources whose readers must not be. */
  int[] disturbed = NONE;

  /** The location that every step from here reads, or -1. */
  int waitsOn = -1;

  boolean loops;
  boolean releases;
  boolean quiet;

  Spot(Point point, Step[] steps, Claim[] asserts) {
    this.point = point;
    this.isEnd = point.isEnd();
    this.steps = steps;
    this.asserts = asserts;
  }

  static int fact(int resource, int use) {
    return (resource + 1) * USE_BITS + use;
  }

  boolean may(int resource, int use) {
    return future.get(fact(resource, use));
  }
}
