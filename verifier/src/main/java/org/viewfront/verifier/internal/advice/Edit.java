package org.viewfront.verifier.internal.advice;

import java.util.List;

/**
 * Puts a text in place of a span of a program's source. Lists of them are in order and disjoint.
 */
record Edit(int start, int end, String text) {
  static String apply(String source, List<Edit> edits) {
    return apply(source, 0, source.length(), edits);
  }

  /** Returns what becomes of the part of the source in which the edits lie. */
  static String apply(String source, int from, int to, List<Edit> edits) {
    StringBuilder result = new StringBuilder();
    int at = from;
    for (Edit edit : edits) {
      result.append(source, at, edit.start).append(edit.text);
      at = edit.end;
    }
    return result.append(source, at, to).toString();
  }
}
