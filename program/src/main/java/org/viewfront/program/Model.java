package org.viewfront.program;

import java.util.Locale;
import java.util.Optional;

/** A memory model: which writes a read may see. */
public enum Model {
  /** Relaxed, acquire and release atomics, with no load buffering and no release sequences. */
  RAR,
  /** Repaired C11: release sequences, fences, {@code seq_cst} and data races. */
  RC11,
  /** Sequential consistency: the threads' steps interleave. */
  SC,
  /** Total store order: a load may pass an earlier store. */
  TSO,
  /** One memory, with the instruction reordering of ARMv8. */
  ARM;

  /** Returns the model that a word such as {@code rc11} names, in either case. */
  public static Optional<Model> named(String word) {
    for (Model model : values()) {
      if (model.name().equalsIgnoreCase(word)) {
        return Optional.of(model);
      }
    }
    return Optional.empty();
  }

  /** Returns the word that a program uses, such as {@code rc11}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
