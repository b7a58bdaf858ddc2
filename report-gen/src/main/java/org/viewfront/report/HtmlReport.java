package org.viewfront.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.mustachejava.DefaultMustacheFactory;
import com.github.mustachejava.Mustache;
import com.github.mustachejava.resolver.ClasspathResolver;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.viewfront.core.CheckResult;
import org.viewfront.core.PropertyResult;
import org.viewfront.core.Trace;
import org.viewfront.core.Verdict;

/**
 * Reports as one web page. All markup is in the templates, which escape every value; the views only
 * arrange the values. The page's policy lets it load nothing, and run no script but its own.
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
    String script = resource("page.js");
    StringWriter page = new StringWriter();
    PAGE.execute(
        page,
        Map.of(
            "title",
            title,
            "reports",
            views,
            "several",
            views.size() > 1,
            "style",
            resource("page.css"),
            "script",
            script,
            "scriptHash",
            hash(script)));
    return page.toString();
  }

  private static Map<String, Object> view(Report report, String id) {
    Map<String, Object> view = new HashMap<>();
    view.put("id", id);
    view.put("file", report.file());
    view.put("command", report.command());
    view.put("verdict", Wording.showsVerdict(report) ? report.verdict().toString() : "");
    view.put("scope", Wording.scope(report));
    view.put("meaning", report.advice().map(Advice::summary).orElseGet(() -> meaning(report)));
    view.put("problems", report.problems().stream().map(Wording::problem).toList());
    view.put(
        "cuts",
        report.cuts().stream()
            .map(cut -> Map.of("reason", cut.reason(), "detail", cut.detail()))
            .toList());
    view.put(
        "notes",
        Stream.concat(report.check().map(Wording::search).stream(), report.notes().stream())
            .toList());
    view.put(
        "properties",
        report.properties().stream()
            .map(p -> Map.of("name", p.name(), "status", p.verdict()))
            .toList());
    List<Map<String, Object>> traces = new ArrayList<>();
    report
        .check()
        .map(Wording::counterexamples)
        .ifPresent(
            all ->
                all.forEach(
                    (trace, broken) ->
                        traces.add(
                            Map.of(
                                "broken",
                                broken,
                                "trace",
                                TraceView.of(trace),
                                "isFirst",
                                traces.isEmpty()))));
    view.put("counterexamples", traces);
    view.put(
        "proofs",
        Stream.concat(
                report.outline().map(ProofView::of).stream(),
                report.refinement().map(ProofView::of).stream())
            .toList());
    report.advice().ifPresent(advice -> view.put("advice", advice(advice)));
    report.source().ifPresent(text -> view.put("source", Map.of("lines", lines(text))));
    // A graph has the program beside it already, but a proof's links need one that is always there.
    view.put(
        "listsSource",
        report.outline().isPresent()
            || traces.isEmpty()
            || report
                .check()
                .flatMap(CheckResult::counterexample)
                .flatMap(Trace::graph)
                .filter(graph -> !graph.events().isEmpty())
                .isEmpty());
    return view;
  }

  private static String meaning(Report report) {
    return switch (report.verdict()) {
      case HOLDS -> "Nothing cut the work short, and no violation exists.";
      case UNKNOWN -> "No violation was found, but the work is incomplete.";
      case VIOLATED -> violation(report);
      case ERROR -> "The input could not be checked in full.";
    };
  }

  private static String violation(Report report) {
    if (report.check().flatMap(CheckResult::counterexample).isEmpty()) {
      return "A proof obligation is false.";
    }
    boolean stopped =
        report.cuts().isEmpty()
            && report.properties().stream().anyMatch(p -> p.verdict() == Verdict.UNKNOWN);
    return "There is a counterexample."
        + (stopped ? " The search stopped there, so other properties are unknown." : "");
  }

  private static Map<String, Object> advice(Advice advice) {
    return Map.of(
        "hasDiff", !advice.diff().isEmpty(),
        "diff",
            advice.diff().lines().map(line -> Map.of("text", line, "look", look(line))).toList(),
        "hasNeeds", !advice.needs().isEmpty(),
        "needs", advice.needs().stream().map(HtmlReport::need).toList(),
        "obstacle", advice.obstacle().map(HtmlReport::broken).stream().toList());
  }

  private static String look(String diffLine) {
    return diffLine.startsWith("+")
        ? "added"
        : diffLine.startsWith("-") ? "removed" : diffLine.startsWith("@") ? "faint" : "kept";
  }

  private static Map<String, Object> need(Advice.Need need) {
    Map<String, Object> view = new HashMap<>(broken(need.broken()));
    view.put("at", need.weakening().line());
    view.put("statement", need.weakening().statement());
    view.put("weakening", Wording.weakening(need.weakening()));
    return view;
  }

  private static Map<String, Object> broken(PropertyResult property) {
    return Map.of(
        "broken",
        property.name(),
        "trace",
        property.counterexample().map(TraceView::of).stream().toList());
  }

  private static List<Map<String, Object>> lines(String source) {
    List<Map<String, Object>> lines = new ArrayList<>();
    source.lines().forEach(line -> lines.add(Map.of("number", lines.size() + 1, "text", line)));
    return lines;
  }

  /** A browser hashes a script after it has turned every line end into a line feed. */
  private static String resource(String name) {
    try (InputStream in =
        Objects.requireNonNull(HtmlReport.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8).replace("\r", "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String hash(String script) {
    try {
      return Base64.getEncoder()
          .encodeToString(MessageDigest.getInstance("SHA-256").digest(script.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
