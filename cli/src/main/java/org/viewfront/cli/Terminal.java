package org.viewfront.cli;

import java.io.PrintStream;
import org.viewfront.report.Report;

/**
 * Where output goes. Results go to standard output. An error that left no result goes to standard
 * error, unless it is JSON, and so does progress, on one line that is redrawn.
 */
final class Terminal {
  private static final String CLEAR_LINE = "\r\033[K";
  private static final int USUAL_WIDTH = 100;
  private static final int PROGRESS_WIDTH = 78;

  private final PrintStream out;
  private final PrintStream err;
  private final boolean interactive;
  private final int width;
  private final boolean colour;
  private boolean progressShown;
  private boolean textShown;
  private volatile boolean silent;

  Terminal(PrintStream out, PrintStream err, boolean interactive) {
    this(out, err, interactive, USUAL_WIDTH, false);
  }

  private Terminal(
      PrintStream out, PrintStream err, boolean interactive, int width, boolean colour) {
    this.width = width;
    this.colour = colour;
    this.out = out;
    this.err = err;
    this.interactive = interactive;
  }

  /** Java cannot tell which stream is a terminal, or how wide, so the launcher says. */
  static Terminal asLaunched(PrintStream out, PrintStream err) {
    int width = Integer.getInteger("viewfront.columns", 0);
    return new Terminal(
        out,
        err,
        Boolean.getBoolean("viewfront.progress"),
        width > 0 ? width : USUAL_WIDTH,
        Boolean.getBoolean("viewfront.colour"));
  }

  synchronized void progress(String line) {
    if (interactive && !silent) {
      String plain = line.replaceAll("\\p{Cc}", " ");
      // A line that wraps could not be redrawn.
      int room = Math.min(PROGRESS_WIDTH, width - 1);
      err.print(CLEAR_LINE + plain.substring(0, Math.min(plain.length(), room)));
      err.flush();
      progressShown = true;
    }
  }

  synchronized void show(Report report, boolean json) {
    if (json) {
      print(report.json() + "\n");
    } else if (report.hasResults() || !report.written().isEmpty()) {
      print((textShown ? "\n" : "") + report.text(width, colour));
      textShown = true;
    } else {
      complain(report.text());
    }
  }

  synchronized void print(String text) {
    write(out, text);
  }

  synchronized void complain(String text) {
    write(err, text);
  }

  /** Tells whether results were lost, as on a full disk. */
  boolean outputFailed() {
    return out.checkError();
  }

  /** Drops all further output but the {@link #lastWords}. */
  void silence() {
    silent = true;
  }

  synchronized void lastWords(String text) {
    emit(err, text);
  }

  private void write(PrintStream stream, String text) {
    if (!silent) {
      emit(stream, text);
    }
  }

  private void emit(PrintStream stream, String text) {
    if (progressShown) {
      err.print(CLEAR_LINE);
      err.flush();
      progressShown = false;
    }
    stream.print(text);
    stream.flush();
  }
}
