package org.viewfront.report;

import java.util.ArrayList;
import java.util.List;
import org.viewfront.core.ExecutionGraph;
import org.viewfront.core.PropertyResult;
import org.viewfront.core.Step;
import org.viewfront.core.Trace;
import org.viewfront.outlines.OutlineObligation;
import org.viewfront.outlines.OutlineResult;
import org.viewfront.refinement.Obligation;
import org.viewfront.refinement.RefinementResult;

/** A report for a terminal: the verdict, then its evidence, in paragraphs. */
final class TextReport {
  /** One mistake often fails many obligations alike. */
  private static final int MOST_EXPLAINED = 5;

  private final StringBuilder out = new StringBuilder();

  private final Screen screen;

  private TextReport(Screen screen) {
    this.screen = screen;
  }

  static String of(Report report, Screen screen) {
    TextReport text = new TextReport(screen);
    if (report.hasResults()) {
      text.verdict(report);
    }
    report.problems().forEach(problem -> text.line(Wording.problem(problem)));
    text.properties(report.properties());
    report
        .check()
        .map(Wording::counterexamples)
        .ifPresent(all -> all.forEach(text::counterexample));
    text.paragraph(
        report.cuts().stream()
            .map(cut -> "Incomplete (" + cut.reason() + "): " + cut.detail())
            .toList());
    report
        .advice()
        .ifPresent(
            advice ->
                AdviceText.write(report.file(), advice, text::paragraph, text::counterexample));
    report.refinement().ifPresent(text::failures);
    report.outline().ifPresent(text::explain);
    report.outline().ifPresent(text::pairs);
    List<String> summary = new ArrayList<>();
    report.refinement().map(Wording::proof).ifPresent(summary::add);
    report.outline().map(Wording::proof).ifPresent(summary::add);
    report.check().map(Wording::search).ifPresent(summary::add);
    summary.addAll(report.notes());
    report.written().forEach(path -> summary.add("Wrote " + path));
    text.paragraph(summary);
    return text.out.toString();
  }

  static String of(Trace trace, String property) {
    TextReport text = new TextReport(Screen.PLAIN);
    text.counterexample(trace, property);
    return text.out.toString();
  }

  private void verdict(Report report) {
    String verdict =
        screen.paint(Screen.BOLD + ";" + Screen.of(report.verdict()), report.verdict().toString());
    out.append(Wording.printable(report.file())).append(": ").append(verdict);
    line(Wording.scope(report));
  }

  private void properties(List<PropertyResult> properties) {
    int width = 0;
    for (PropertyResult property : properties) {
      width = Math.max(width, property.verdict().toString().length());
    }
    for (PropertyResult property : properties) {
      String word = property.verdict().toString();
      out.append("  ").append(screen.paint(Screen.of(property.verdict()), word));
      line(" ".repeat(width - word.length() + 2) + property.name());
    }
  }

  private void explain(OutlineResult outline) {
    List<OutlineObligation> failures = Wording.failures(outline);
    for (OutlineObligation failure :
        failures.subList(0, Math.min(MOST_EXPLAINED, failures.size()))) {
      paragraph(List.of(failure.status() + ": " + failure.name()));
      Wording.explanation(failure).forEach(text -> line("  " + text));
    }
    if (failures.size() > MOST_EXPLAINED) {
      paragraph(List.of("Also not proved; --html and --json explain them:"));
      table(
          failures.stream()
              .skip(MOST_EXPLAINED)
              .map(f -> List.of(f.status().toString(), f.name()))
              .toList());
    }
  }

  private void pairs(OutlineResult outline) {
    if (!outline.pairs().isEmpty()) {
      paragraph(List.of("Instructions that may change places:"));
      table(
          outline.pairs().stream()
              .map(
                  p ->
                      List.of(
                          p.finding(),
                          p.thread(),
                          "line " + p.later() + " ahead of line " + p.earlier(),
                          p.status() == Obligation.Status.PROVED ? p.explanation() : ""))
              .toList());
    }
    paragraph(Wording.fences(outline).stream().toList());
  }

  private void counterexample(Trace trace, String properties) {
    paragraph(List.of("Counterexample to " + properties + ":"));
    List<String> columns = Columns.of(trace, screen);
    columns.forEach(painted -> out.append(painted).append('\n'));
    if (columns.isEmpty()) {
      list(trace);
    }
    if (!trace.finalState().isEmpty()) {
      values("  ends with ", Wording.equations(trace.finalState()));
    }
    trace.graph().flatMap(ExecutionGraph::explanation).ifPresent(this::sentence);
  }

  private void sentence(String text) {
    out.append('\n');
    for (String part : Screen.wrap(text, Math.min(screen.width(), Screen.PLAIN.width()) - 2)) {
      out.append("  ").append(screen.paint(Screen.BOLD, part)).append('\n');
    }
  }

  private void list(Trace trace) {
    List<List<String>> rows = new ArrayList<>();
    for (Step step : trace.steps()) {
      List<String> row = new ArrayList<>(List.of((rows.size() + 1) + "."));
      row.addAll(Wording.cells(step));
      rows.add(row);
    }
    table(rows);
    if (rows.isEmpty()) {
      line("  the initial state");
    }
  }

  private void failures(RefinementResult result) {
    boolean first = true;
    for (Obligation obligation : Wording.failuresFirst(result)) {
      if (obligation.status() == Obligation.Status.PROVED) {
        break;
      }
      if (first) {
        paragraph(List.of("Obligations that are not proved:"));
        first = false;
      }
      String reason = obligation.reason().isEmpty() ? "" : " (" + obligation.reason() + ")";
      String name = obligation.component() + ": " + obligation.name();
      line("  " + obligation.status() + "  " + name + reason);
      line("    goal: " + obligation.goal());
      if (!obligation.counterModel().isEmpty()) {
        values("    false for ", Wording.equations(obligation.counterModel()));
      }
    }
  }

  /** Short equations share a line; long ones get a line each. */
  private void values(String lead, List<String> equations) {
    String joined = lead + String.join(", ", equations);
    line(
        joined.length() <= screen.width()
            ? joined
            : lead + String.join("\n" + " ".repeat(lead.length()), equations));
  }

  private void table(List<List<String>> rows) {
    int[] widths = new int[rows.isEmpty() ? 0 : rows.get(0).size()];
    for (List<String> row : rows) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], Wording.width(row.get(i)));
      }
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        if (widths[i] > 0) {
          line.append("  ")
              .append(row.get(i))
              .append(" ".repeat(widths[i] - Wording.width(row.get(i))));
        }
      }
      line(line.toString().stripTrailing());
    }
  }

  private void paragraph(List<String> lines) {
    if (!lines.isEmpty() && out.length() > 0) {
      out.append('\n');
    }
    lines.forEach(this::line);
  }

  private void line(String text) {
    out.append(Wording.printable(text)).append('\n');
  }
}
