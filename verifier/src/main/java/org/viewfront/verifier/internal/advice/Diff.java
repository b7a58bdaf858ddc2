package org.viewfront.verifier.internal.advice;

import java.util.ArrayList;
import java.util.List;
import org.viewfront.program.internal.flow.Source;

/** Edits as the hunks of a unified diff without context. */
final class Diff {
  private final StringBuilder out = new StringBuilder();
  private int gained;

  private Diff() {}

  static String of(Source source, List<Edit> edits) {
    Diff diff = new Diff();
    String text = source.text();
    for (int first = 0; first < edits.size(); ) {
      int from = text.lastIndexOf('\n', edits.get(first).start() - 1) + 1;
      int newline = text.indexOf('\n', from);
      int to = newline < 0 ? text.length() : newline + 1;
      int next = first + 1;
      while (next < edits.size() && edits.get(next).start() < to) {
        next++;
      }
      String edited = Edit.apply(text, from, to, edits.subList(first, next));
      diff.hunk(source.line(from), lines(text.substring(from, to)), lines(edited));
      first = next;
    }
    return diff.out.toString();
  }

  private static List<String> lines(String text) {
    return new ArrayList<>(text.lines().toList());
  }

  private void hunk(int line, List<String> old, List<String> edited) {
    if (edited.size() > 1 && edited.get(edited.size() - 1).equals(old.get(0))) {
      edited.remove(edited.size() - 1);
      old.clear();
    }
    out.append("@@ -" + range(line, old) + " +" + range(line + gained, edited) + " @@\n");
    old.forEach(text -> out.append('-').append(text).append('\n'));
    edited.forEach(text -> out.append('+').append(text).append('\n'));
    gained += edited.size() - old.size();
  }

  private static String range(int line, List<String> lines) {
    return lines.size() == 1
        ? String.valueOf(line)
        : (lines.isEmpty() ? line - 1 : line) + "," + lines.size();
  }
}
