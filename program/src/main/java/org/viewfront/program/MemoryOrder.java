package org.viewfront.program;

import java.util.Locale;

/** The memory order of an atomic access or a fence, as in C11. */
public enum MemoryOrder {
  /** Atomic, and orders nothing else. */
  RELAXED,
  /** A read that synchronises with the releasing write that it reads. */
  ACQUIRE,
  /** A write that publishes what its thread has done and seen. */
  RELEASE,
  /** Both acquire and release. */
  ACQ_REL,
  /** Acquire and release, and part of one total order of all such operations. */
  SEQ_CST;

  /** Tells whether a read with this order acquires. */
  public boolean acquires() {
    return this == ACQUIRE || this == ACQ_REL || this == SEQ_CST;
  }

  /** Tells whether a write with this order releases. */
  public boolean releases() {
    return this == RELEASE || this == ACQ_REL || this == SEQ_CST;
  }

  /** Returns the word that a program uses, such as {@code acq_rel}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
