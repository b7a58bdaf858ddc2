package org.viewfront.explorer.internal.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The states seen so far, numbered in the order of their discovery, each with its parent. States
 * are compared in full, never by hash alone. Many threads may read it while none adds to it.
 */
final class StateStore {
  static final int NO_PARENT = -1;

  /** The table's size must remain an int. */
  static final int CAPACITY = 500_000_000;

  private static final int LARGEST_PAGE = 1 << 22;

  private final List<byte[]> pages = new ArrayList<>();
  private byte[] page = {};
  private int filled;
  private long pageBytes;

  /** For each state, its page in the high half and its offset in the low. */
  private long[] places = new long[256];

  private int[] parents = new int[256];

  /** Open addressing: a hash in the high half, and a state's number plus 1 in the low. */
  private long[] table = new long[512];

  private int size;

  int size() {
    return size;
  }

  long bytes() {
    return pageBytes + 12L * places.length + 8L * table.length;
  }

  byte[] page(int id) {
    return pages.get((int) (places[id] >>> 32));
  }

  int offset(int id) {
    return (int) places[id];
  }

  int parent(int id) {
    return parents[id];
  }

  /** No state's form is a prefix of another's, so lengths need not be kept. */
  boolean matches(int id, byte[] data, int from, int to) {
    byte[] stored = page(id);
    int end = offset(id) + to - from;
    return end <= stored.length && Arrays.equals(stored, offset(id), end, data, from, to);
  }

  /** Adds the successors that are new, until there are so many states. Tells whether all fit. */
  boolean addAll(Harvest harvest, long limit) {
    int[] entries = harvest.entries;
    for (int i = 0, from = 0; i < harvest.count; from = entries[3 * i++ + 1]) {
      int to = entries[3 * i + 1];
      int hash = entries[3 * i + 2];
      int slot = find(hash, harvest.bytes.data, from, to);
      if (table[slot] == 0) {
        if (size >= limit) {
          return false;
        }
        append(entries[3 * i], harvest.bytes.data, from, to);
        table[slot] = (long) hash << 32 | size;
        if (2 * size > table.length) {
          grow();
        }
      }
    }
    return true;
  }

  private int find(int hash, byte[] data, int from, int to) {
    int slot = hash & table.length - 1;
    while (table[slot] != 0
        && !((int) (table[slot] >> 32) == hash && matches((int) table[slot] - 1, data, from, to))) {
      slot = slot + 1 & table.length - 1;
    }
    return slot;
  }

  private void append(int parent, byte[] data, int from, int to) {
    if (pages.isEmpty() || filled + to - from > page.length) {
      page = new byte[Math.max(to - from, (int) Math.min(LARGEST_PAGE, 4096 + pageBytes))];
      pages.add(page);
      pageBytes += page.length;
      filled = 0;
    }
    if (size == places.length) {
      places = Arrays.copyOf(places, 2 * size);
      parents = Arrays.copyOf(parents, 2 * size);
    }
    System.arraycopy(data, from, page, filled, to - from);
    places[size] = (long) (pages.size() - 1) << 32 | filled;
    parents[size++] = parent;
    filled += to - from;
  }

  private void grow() {
    long[] larger = new long[2 * table.length];
    for (long entry : table) {
      if (entry != 0) {
        int slot = (int) (entry >> 32) & larger.length - 1;
        while (larger[slot] != 0) {
          slot = slot + 1 & larger.length - 1;
        }
        larger[slot] = entry;
      }
    }
    table = larger;
  }
}
