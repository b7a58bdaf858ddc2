package org.viewfront.refinement.internal.rodin;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.viewfront.refinement.Component;
import org.viewfront.refinement.Machine;

/** The two kinds of source file, and the names that all of Rodin's files share. */
enum Format {
  CONTEXT("contextFile", ".buc", 3, 2),
  MACHINE("machineFile", ".bum", 5, 4);

  /** The prefix of every element, and of every attribute but {@code name} and {@code version}. */
  static final String CORE = "org.eventb.core.";

  static final String CONFIGURATION = CORE + "configuration";
  static final String DEFAULT_CONFIGURATION = CORE + "fwd";

  final String root;
  final String extension;
  final int version;

  /** The first version whose formulas are in today's mathematical language. */
  final int modernFormulas;

  Format(String root, String extension, int version, int modernFormulas) {
    this.root = root;
    this.extension = extension;
    this.version = version;
    this.modernFormulas = modernFormulas;
  }

  /** Returns the format that a file's name announces, in upper or lower case. */
  static Optional<Format> ofFile(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return Stream.of(values()).filter(format -> lower.endsWith(format.extension)).findFirst();
  }

  static Format of(Component component) {
    return component instanceof Machine ? MACHINE : CONTEXT;
  }
}
