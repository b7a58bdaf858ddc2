package org.viewfront.report;

import java.util.ArrayList;
import java.util.List;
import org.viewfront.core.Verdict;

/**
 * What text is laid out for.
 *
 * @param width in characters
 */
record Screen(int width, boolean colour) {
  static final Screen PLAIN = new Screen(100, false);

  static final String BOLD = "1";
  static final String FAINT = "2";
  static final String RED = "31";
  static final String GREEN = "32";
  static final String YELLOW = "33";

  static String of(Verdict verdict) {
    return verdict == Verdict.HOLDS ? GREEN : verdict == Verdict.UNKNOWN ? YELLOW : RED;
  }

  /** Makes the text printable first, so the only commands that reach a terminal are these. */
  String paint(String style, String text) {
    String safe = Wording.printable(text);
    return colour && !style.isEmpty() && !safe.isEmpty()
        ? "\033[" + style + "m" + safe + "\033[0m"
        : safe;
  }

  /** Breaks a text at spaces, but not within {@code x = 1}. A long word keeps a line to itself. */
  static List<String> wrap(String text, int width) {
    List<String> lines = new ArrayList<>();
    int start = 0;
    int lastBreak = 0;
    for (int i = 1; i <= text.length(); i++) {
      if (i == text.length()
          || (text.charAt(i) == ' ' && text.charAt(i - 1) != '=' && !text.startsWith(" = ", i))) {
        if (i - start > width && lastBreak > start) {
          lines.add(text.substring(start, lastBreak));
          start = lastBreak + 1;
        }
        lastBreak = i;
      }
    }
    if (start < text.length()) {
      lines.add(text.substring(start));
    }
    return lines;
  }
}
