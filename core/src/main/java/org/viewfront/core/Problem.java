package org.viewfront.core;

import java.util.Optional;

/**
 * A fault in the input, or a warning about it.
 *
 * @param severity whether it is a fault
 * @param file the file or component that it is in
 * @param position where in that file, if the file is made of lines
 * @param message the cause and, where one is known, the remedy
 */
public record Problem(Severity severity, String file, Optional<Position> position, String message) {
  /** How bad a problem is. */
  public enum Severity {
    /** The input still has a meaning. */
    WARNING,
    /** The input, or an element of it, has no meaning. */
    ERROR
  }

  /**
   * A place in a text.
   *
   * @param line counted from 1
   * @param column counted from 1, in code points
   * @param excerpt the text of that line
   */
  public record Position(int line, int column, String excerpt) {}

  /** Returns an error about a file as a whole, or about an element that the message names. */
  public static Problem error(String file, String message) {
    return new Problem(Severity.ERROR, file, Optional.empty(), message);
  }

  /** Returns an error at a place in a file. */
  public static Problem error(String file, Position position, String message) {
    return new Problem(Severity.ERROR, file, Optional.of(position), message);
  }

  /** Returns a warning about a file as a whole, or about an element that the message names. */
  public static Problem warning(String file, String message) {
    return new Problem(Severity.WARNING, file, Optional.empty(), message);
  }

  /** Tells whether this is an error, not a warning. */
  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** Returns {@code file:line:column: message}, as compilers write it. */
  @Override
  public String toString() {
    String place = position.map(p -> ":" + p.line() + ":" + p.column()).orElse("");
    return file + place + (isError() ? ": " : ": warning: ") + message;
  }
}
