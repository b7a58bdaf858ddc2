package org.viewfront.report;

import com.github.mustachejava.DefaultMustacheFactory;
import com.github.mustachejava.Mustache;
import com.github.mustachejava.resolver.ClasspathResolver;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.viewfront.core.CheckResult;
import org.viewfront.core.Step;
import org.viewfront.core.Trace;
import org.viewfront.core.Verdict;
import org.viewfront.outlines.OutlineObligation;
import org.viewfront.outlines.OutlineResult;
import org.viewfront.refinement.Obligation;
import org.viewfront.refinement.RefinementResult;

/**
 * Reports as one web page. All markup is in the template, which escapes every value; this class
 * only arranges the values.
 */
final class HtmlReport {
  private static final Mustache PAGE =
      new DefaultMustacheFactory(new ClasspathResolver("org/viewfront/report"))
          .compile("page.mustache");

  private HtmlReport() {}

  static String of(List<Report> reports) {
    List<Map<String, Object>> views = new ArrayList<>();
    reports.forEach(report -> views.add(view(report, "input" + (views.size() + 1))));
    String title = reports.stream().limit(3).map(Report::file).collect(Collectors.joining(", "));
    StringWriter page = new StringWriter();
    PAGE.execute(page, Map.of("title", title, "reports", views));
    return page.toString();
  }

  private static Map<String, Object> view(Report report, String id) {
    Map<String, Object> view = new HashMap<>();
    view.put("id", id);
    view.put("file", report.file());
    view.put("command", report.command());
    view.put("verdict", Wording.showsVerdict(report) ? report.verdict().toString() : "");
    view.put("scope", Wording.scope(report));
    view.put("meaning", meaning(report.verdict()));
    view.put("problems", report.problems().stream().map(Wording::problem).toList());
    view.put(
        "cuts",
        report.cuts().stream()
            .map(cut -> Map.of("reason", cut.reason(), "detail", cut.detail()))
            .toList());
    view.put("notes", report.notes());
    view.put("hasProperties", report.check().isPresent() || !report.properties().isEmpty());
    view.put(
        "properties",
        report.properties().stream()
            .map(property -> Map.of("name", property.name(), "status", property.verdict()))
            .toList());
    report.outline().ifPresent(result -> view.put("outline", outline(result)));
    report.check().ifPresent(check -> view.put("search", search(check)));
    report.refinement().ifPresent(result -> view.put("proof", proof(result)));
    report.source().ifPresent(text -> view.put("source", Map.of("lines", lines(text))));
    return view;
  }

  private static String meaning(Verdict verdict) {
    return switch (verdict) {
      case HOLDS -> "Nothing cut the work short, and no violation exists.";
      case UNKNOWN -> "No violation was found, but the work is incomplete.";
      case VIOLATED -> "There is a counterexample.";
      case ERROR -> "The input could not be checked in full.";
    };
  }

  private static Map<String, Object> search(CheckResult check) {
    List<Map<String, Object>> traces = new ArrayList<>();
    Wording.counterexamples(check).forEach((trace, broken) -> traces.add(trace(trace, broken)));
    return Map.of("summary", Wording.search(check), "traces", traces);
  }

  private static Map<String, Object> trace(Trace trace, String broken) {
    List<Map<String, Object>> steps = new ArrayList<>();
    for (Step step : trace.steps()) {
      List<String> cells = Wording.cells(step);
      steps.add(
          Map.of(
              "number", steps.size() + 1,
              "actor", cells.get(0),
              "line", step instanceof Step.OfThread move ? Integer.toString(move.line()) : "",
              "text", cells.get(2),
              "effect", cells.get(3)));
    }
    return Map.of("broken", broken, "steps", steps, "state", Wording.values(trace.finalState()));
  }

  private static Map<String, Object> proof(RefinementResult result) {
    return Map.of(
        "summary", Wording.proof(result),
        "failed", result.obligations(Obligation.Status.PROVED).size() < result.obligations().size(),
        "obligations", Wording.failuresFirst(result).stream().map(HtmlReport::obligation).toList());
  }

  private static Map<String, Object> obligation(Obligation obligation) {
    return Map.of(
        "status", obligation.status(),
        "component", obligation.component(),
        "name", obligation.name(),
        "goal", obligation.goal(),
        "reason", obligation.reason(),
        "counterModel", Wording.values(obligation.counterModel()));
  }

  private static Map<String, Object> outline(OutlineResult result) {
    return Map.of(
        "summary", Wording.proof(result),
        "failures", Wording.failures(result).stream().map(HtmlReport::outlineObligation).toList(),
        "obligations", result.obligations().stream().map(HtmlReport::outlineObligation).toList());
  }

  private static Map<String, Object> outlineObligation(OutlineObligation obligation) {
    return Map.of(
        "status", obligation.status(),
        "kind", obligation.kind(),
        "name", obligation.name(),
        "line", obligation.line(),
        "explanation", obligation.explanation(),
        "state",
            obligation.counterModel().entrySet().stream()
                .map(part -> Map.of("part", part.getKey(), "value", part.getValue()))
                .toList());
  }

  private static List<Map<String, Object>> lines(String source) {
    List<Map<String, Object>> lines = new ArrayList<>();
    source.lines().forEach(line -> lines.add(Map.of("number", lines.size() + 1, "text", line)));
    return lines;
  }
}
