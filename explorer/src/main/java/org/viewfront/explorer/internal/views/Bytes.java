package org.viewfront.explorer.internal.views;

import java.util.Arrays;

/** A growing buffer of numbers, in which small ones take one byte. */
final class Bytes {
  byte[] data = new byte[256];
  int size;

  void put(long number) {
    if (size + 10 > data.length) {
      data = Arrays.copyOf(data, 2 * data.length);
    }
    long rest = number;
    while ((rest & ~0x7FL) != 0) {
      data[size++] = (byte) (rest | 0x80);
      rest >>>= 7;
    }
    data[size++] = (byte) rest;
  }

  void putSigned(long number) {
    put(number << 1 ^ number >> 63);
  }

  void append(byte[] source, int from, int to) {
    if (size + to - from > data.length) {
      data = Arrays.copyOf(data, 2 * (size + to - from));
    }
    System.arraycopy(source, from, data, size, to - from);
    size += to - from;
  }

  int hash(int from, int to) {
    long hash = 0;
    for (int i = from; i < to; i++) {
      hash = (hash + data[i] + 1) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 29;
    }
    return (int) (hash >>> 32);
  }

  /** Orders two ranges of an array. They are short, so a loop beats the library's set-up. */
  static int compare(byte[] data, int a, int aEnd, int b, int bEnd) {
    int difference = aEnd - a - (bEnd - b);
    for (int i = 0; difference == 0 && a + i < aEnd; i++) {
      difference = data[a + i] - data[b + i];
    }
    return difference;
  }
}
