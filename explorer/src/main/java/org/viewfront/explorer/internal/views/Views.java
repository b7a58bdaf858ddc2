package org.viewfront.explorer.internal.views;

import java.util.Arrays;

/**
 * Views as sorted arrays of keys, never changed once made. A key is a location and a position in
 * its list. Position 0 is left out, so a view's size is what it knows, not the size of the program.
 *
 * <p>A view has at most one key of an atomic location: the latest write that it knows. Of a racy
 * location it has a key for each access that happens before it.
 */
final class Views {
  static final int[] EMPTY = {};
  private static final int POSITION_BITS = 14;
  static final int LAST_POSITION = (1 << POSITION_BITS) - 1;

  private Views() {}

  static int key(int location, int position) {
    return location << POSITION_BITS | position;
  }

  static int location(int key) {
    return key >> POSITION_BITS;
  }

  static int position(int key) {
    return key & LAST_POSITION;
  }

  /** The position of the latest write to an atomic location that the view knows. */
  static int at(int[] view, int location) {
    for (int key : view) {
      if (location(key) == location) {
        return position(key);
      }
    }
    return 0;
  }

  static boolean knows(int[] view, int location, int position) {
    int wanted = key(location, position);
    for (int key : view) {
      if (key == wanted) {
        return true;
      }
    }
    return false;
  }

  static int[] with(int[] view, int location, int position, boolean[] racy) {
    return position == 0 ? view : join(view, new int[] {key(location, position)}, racy);
  }

  static int[] join(int[] a, int[] b, boolean[] racy) {
    if (a.length == 0 || b.length == 0) {
      return a.length == 0 ? b : a;
    }
    int[] joined = new int[a.length + b.length];
    int count = 0;
    for (int i = 0, j = 0; i < a.length || j < b.length; ) {
      int key = j == b.length || (i < a.length && a[i] <= b[j]) ? a[i++] : b[j++];
      int x = location(key);
      if (count > 0 && (racy[x] ? joined[count - 1] == key : location(joined[count - 1]) == x)) {
        count--;
      }
      joined[count++] = key;
    }
    return count == joined.length ? joined : Arrays.copyOf(joined, count);
  }

  /** Forgets a location. */
  static int[] without(int[] view, int location) {
    return renumbered(view, location, EMPTY);
  }

  /**
   * Moves a location's keys, keeping their order. Those that map to 0 or to nothing are dropped.
   */
  static int[] renumbered(int[] view, int location, int[] positions) {
    if (at(view, location) == 0) {
      return view;
    }
    int[] moved = new int[view.length];
    int count = 0;
    for (int key : view) {
      if (location(key) != location) {
        moved[count++] = key;
      } else if (position(key) < positions.length && positions[position(key)] > 0) {
        moved[count++] = key(location, positions[position(key)]);
      }
    }
    return count == moved.length ? moved : Arrays.copyOf(moved, count);
  }
}
