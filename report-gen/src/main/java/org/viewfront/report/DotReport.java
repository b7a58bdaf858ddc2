package org.viewfront.report;

import java.util.List;
import org.viewfront.core.Trace;

/** Execution graphs in Graphviz's language: a {@code digraph} for each counterexample. */
final class DotReport {
  private final StringBuilder out = new StringBuilder();

  private DotReport() {}

  static String of(List<Report> reports) {
    DotReport dot = new DotReport();
    for (Report report : reports) {
      String lead = report.file() + ": counterexample to ";
      report
          .check()
          .map(Wording::counterexamples)
          .ifPresent(all -> all.forEach((trace, broken) -> dot.graph(trace, lead + broken)));
      for (Advice.Need need : report.advice().map(Advice::needs).orElse(List.of())) {
        String title =
            lead + need.broken().name() + " at " + AdviceText.weakening(need.weakening());
        need.broken().counterexample().ifPresent(trace -> dot.graph(trace, title));
      }
      report
          .advice()
          .flatMap(Advice::obstacle)
          .ifPresent(
              p ->
                  p.counterexample()
                      .ifPresent(
                          trace -> dot.graph(trace, lead + p.name() + ", whatever the orders")));
    }
    return dot.out.isEmpty()
        ? "digraph {\n  label=\"no execution graph\";\n}\n"
        : dot.out.toString();
  }

  private void graph(Trace trace, String title) {
    if (trace.graph().isEmpty()) {
      return;
    }
    Diagram diagram = new Diagram(trace, trace.graph().get());
    out.append("digraph {\n  label=").append(quoted(title)).append(";\n");
    out.append("  labelloc=t; newrank=true; fontname=Helvetica;\n");
    out.append(
        "  node [shape=box, style=rounded, fontname=Helvetica];\n  edge [fontname=Helvetica];\n");
    for (int column = 0; column <= diagram.threads().size(); column++) {
      cluster(diagram, column);
    }
    for (Diagram.Arrow arrow : diagram.arrows()) {
      out.append("  n").append(arrow.from()).append(" -> n").append(arrow.to());
      out.append(" [label=").append(quoted(arrow.fullLabel()));
      out.append(", ").append(style(arrow.look())).append("];\n");
    }
    out.append("}\n");
  }

  private void cluster(Diagram diagram, int column) {
    out.append("  subgraph cluster_").append(column).append(" {\n    color=gray; label=");
    out.append(quoted(column == 0 ? "initially" : diagram.threads().get(column - 1))).append(";\n");
    for (int i = 0; i < diagram.nodes().size(); i++) {
      Diagram.Node node = diagram.nodes().get(i);
      if (node.column() == column && !node.local()) {
        String label =
            column == 0 ? node.label() : (i + 1) + ". " + node.label() + "\n" + node.detail();
        out.append("    n").append(i).append(" [label=").append(quoted(label)).append("];\n");
      }
    }
    out.append("  }\n");
  }

  private static String style(Diagram.Relation relation) {
    return switch (relation) {
      case SB -> "color=gray40, weight=10";
      case RF -> "color=\"#1a7f5a\", style=dashed";
      case MO -> "color=\"#b4650f\", style=dotted, arrowhead=empty";
      case SW -> "color=\"#6b4fd0\", penwidth=2.5";
      case RACE ->
          "color=\"#c42b3a\", penwidth=2, dir=both, arrowhead=diamond, arrowtail=diamond, constraint=false";
    };
  }

  /** Graphviz reads entities, and gives a backslash meanings of its own. */
  private static String quoted(String text) {
    return '"'
        + Wording.printable(text)
            .replace("\\", "\\\\")
            .replace("\"", "\\\"")
            .replace("&", "&amp;")
            .replace("\n", "\\n")
        + '"';
  }
}
