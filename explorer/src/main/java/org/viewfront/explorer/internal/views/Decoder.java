package org.viewfront.explorer.internal.views;

import java.util.Arrays;
import org.viewfront.explorer.internal.Move;

/** Reads what {@link Encoder} wrote. */
final class Decoder {
  private static final Write[] ZERO = {Write.of(0)};

  private final Code code;
  private byte[] data = {};
  private int at;
  private int[] keys = new int[16];

  /** For each thread of the state last read, an earlier one that is just like it, or -1. */
  final int[] twins;

  Decoder(Code code) {
    this.code = code;
    this.twins = new int[code.threads];
  }

  State decode(byte[] source, int from) {
    data = source;
    at = from;
    State state = new State(code);
    for (int slot = 0; slot < code.layout.shared; slot++) {
      state.variables[slot] = signed();
    }
    for (int x = 0; x < code.locations; x++) {
      state.writes[x] = list();
    }
    for (int[] group : code.groups) {
      int previous = at;
      for (int i = 0; i < group.length; i++) {
        int start = at;
        readThread(state, group[i]);
        boolean same = i > 0 && Bytes.compare(data, previous, start, start, at) == 0;
        twins[group[i]] = same ? group[i - 1] : -1;
        previous = start;
      }
    }
    return state;
  }

  private Write[] list() {
    int count = (int) number();
    if (count == 0) {
      return ZERO;
    }
    Write[] list = new Write[count];
    for (int i = 0; i < count; i++) {
      list[i] = new Write(signed(), number() != 0, view(), Move.INITIAL);
    }
    return list;
  }

  private void readThread(State state, int thread) {
    int point = (int) number();
    state.points[thread] = point;
    Spot spot = code.spots[thread][point];
    for (int slot : spot.liveSlots) {
      state.variables[slot] = signed();
    }
    for (int view : spot.liveViews) {
      state.views[code.viewBase[thread] + view] = view();
    }
  }

  private int[] view() {
    int count = 0;
    for (int position = (int) number(); position > 0; position = (int) number()) {
      if (count == keys.length) {
        keys = Arrays.copyOf(keys, 2 * count);
      }
      keys[count++] = Views.key((int) number(), position);
    }
    return count == 0 ? Views.EMPTY : Arrays.copyOf(keys, count);
  }

  private long signed() {
    long number = number();
    return number >>> 1 ^ -(number & 1);
  }

  private long number() {
    long number = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = data[at++];
      number |= (next & 0x7FL) << shift;
      if (next >= 0) {
        return number;
      }
    }
  }
}
