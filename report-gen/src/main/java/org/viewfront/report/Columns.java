package org.viewfront.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.viewfront.core.ExecutionGraph;
import org.viewfront.core.Step;
import org.viewfront.core.Trace;

/** A counterexample for a terminal, with a column for each thread and time running down. */
final class Columns {
  private static final int GAP = 3;

  /** What a step did may wrap, but not to less than this. */
  private static final int NARROWEST_EFFECT = 26;

  private final Screen screen;
  private final Trace trace;
  private final List<Step.OfThread> steps;
  private final List<String> threads;
  private final int margin;
  private final int[] widths;

  private Columns(Trace trace, Screen screen) {
    this.screen = screen;
    this.trace = trace;
    steps = trace.steps().stream().map(Step.OfThread.class::cast).toList();
    threads = Wording.threads(trace);
    margin = Integer.toString(steps.size()).length() + 5;
    widths = threads.stream().mapToInt(Wording::width).toArray();
  }

  /** Returns lines that are ready to print, or none if the columns would not fit. */
  static List<String> of(Trace trace, Screen screen) {
    if (trace.graph().isEmpty() || trace.steps().isEmpty()) {
      return List.of();
    }
    Columns columns = new Columns(trace, screen);
    return columns.fit() ? columns.lines() : List.of();
  }

  private boolean fit() {
    int[] wanted = new int[widths.length];
    for (Step.OfThread step : steps) {
      int column = threads.indexOf(step.thread());
      int effect = 2 + Wording.width(step.effect());
      int word =
          2 + Screen.wrap(step.effect(), 1).stream().mapToInt(Wording::width).max().orElse(0);
      widths[column] =
          Math.max(
              Math.max(widths[column], word),
              Math.max(Wording.width(statement(step)), Math.min(effect, NARROWEST_EFFECT)));
      wanted[column] = Math.max(wanted[column], effect);
    }
    int spare = screen.width() - (start(widths.length) - GAP);
    for (int column = 0; column < widths.length && spare > 0; column++) {
      int more =
          Math.max(0, Math.min(wanted[column] - widths[column], spare / (widths.length - column)));
      widths[column] += more;
      spare -= more;
    }
    return spare >= 0;
  }

  private List<String> lines() {
    StringBuilder names = new StringBuilder(" ".repeat(margin));
    StringBuilder rules = new StringBuilder();
    for (int column = 0; column < widths.length; column++) {
      String name = threads.get(column);
      names
          .append(screen.paint(Screen.BOLD, name))
          .append(" ".repeat(widths[column] + GAP - Wording.width(name)));
      rules.append(" ".repeat(column == 0 ? margin : GAP)).append("-".repeat(widths[column]));
    }
    List<String> lines =
        new ArrayList<>(
            List.of(
                names.toString().stripTrailing(), screen.paint(Screen.FAINT, rules.toString())));
    for (int i = 0; i < steps.size(); i++) {
      Step.OfThread step = steps.get(i);
      int column = threads.indexOf(step.thread());
      String number = (i + 1) + ".";
      lines.add(
          " ".repeat(margin - 2 - number.length())
              + screen.paint(Screen.FAINT, number)
              + " ".repeat(start(column) - margin + 2)
              + screen.paint("", statement(step)));
      for (String part : Screen.wrap(step.effect(), widths[column] - 2)) {
        lines.add(" ".repeat(start(column) + 2) + screen.paint(style(i), part));
      }
    }
    return lines;
  }

  private String style(int step) {
    ExecutionGraph graph = trace.graph().orElseThrow();
    return graph.race().contains(step)
        ? Screen.RED
        : graph.events().get(step).overtaken().isEmpty() ? Screen.FAINT : Screen.YELLOW;
  }

  private int start(int column) {
    return margin + Arrays.stream(widths, 0, column).sum() + column * GAP;
  }

  private static String statement(Step.OfThread step) {
    return "line " + step.line() + ": " + step.text();
  }
}
