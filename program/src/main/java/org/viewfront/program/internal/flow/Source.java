package org.viewfront.program.internal.flow;

import java.util.Arrays;
import org.viewfront.core.InputException;
import org.viewfront.core.Problem;

/** A program's text, which turns an offset into a line, a column and an excerpt. */
public final class Source {
  private final String file;
  private final String text;
  private final int[] lineStarts;

  public Source(String file, String text) {
    this.file = file;
    this.text = text;
    int[] starts = new int[64];
    int lines = 1;
    for (int i = text.indexOf('\n'); i >= 0; i = text.indexOf('\n', i + 1)) {
      if (lines == starts.length) {
        starts = Arrays.copyOf(starts, 2 * lines);
      }
      starts[lines++] = i + 1;
    }
    this.lineStarts = Arrays.copyOf(starts, lines);
  }

  public String file() {
    return file;
  }

  public String text() {
    return text;
  }

  /** Returns the line, counted from 1, that an offset lies on. */
  public int line(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** Returns an exception that points at an offset. */
  public InputException error(int offset, String message) {
    int line = line(offset);
    int start = lineStarts[line - 1];
    int end = line < lineStarts.length ? lineStarts[line] - 1 : text.length();
    int column = text.codePointCount(start, offset) + 1;
    Problem.Position position = new Problem.Position(line, column, text.substring(start, end));
    return new InputException(Problem.error(file, position, message));
  }
}
