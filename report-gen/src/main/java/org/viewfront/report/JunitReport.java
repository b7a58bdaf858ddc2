package org.viewfront.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.viewfront.core.Problem;
import org.viewfront.core.PropertyResult;
import org.viewfront.core.Verdict;
import org.viewfront.outlines.OutlineObligation;
import org.viewfront.refinement.Obligation;

/**
 * Reports as JUnit XML: a suite for each, with a test case for each obligation, property and fault,
 * and one for the verdict. Only what holds passes. What is unknown is an error and is not marked as
 * skipped, because CI servers show a run with skipped tests as green.
 */
final class JunitReport {
  private record Case(String group, String name, Verdict verdict, String message, String detail) {}

  private final StringBuilder out = new StringBuilder();

  private JunitReport() {}

  static String of(List<Report> given) {
    List<Report> reports = given.isEmpty() ? List.of(Report.about("viewfront", "").build()) : given;
    List<List<Case>> suites = reports.stream().map(JunitReport::cases).toList();
    JunitReport xml = new JunitReport();
    xml.out.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites");
    xml.totals("viewfront", suites.stream().flatMap(List::stream).toList());
    xml.out.append(">\n");
    for (int i = 0; i < reports.size(); i++) {
      xml.suite(reports.get(i), suites.get(i));
    }
    return xml.out.append("</testsuites>\n").toString();
  }

  private static List<Case> cases(Report report) {
    String file = report.file();
    String cuts =
        report.cuts().stream()
            .map(cut -> cut.reason() + ": " + cut.detail())
            .collect(Collectors.joining("\n"));
    List<Case> cases = new ArrayList<>();
    for (Problem fault : report.problems().stream().filter(Problem::isError).toList()) {
      String name = "error " + (cases.size() + 1);
      cases.add(new Case(file, name, Verdict.ERROR, fault.toString(), Wording.problem(fault)));
    }
    report
        .refinement()
        .ifPresent(r -> r.obligations().forEach(o -> cases.add(obligation(file, o))));
    report.outline().ifPresent(r -> r.obligations().forEach(o -> cases.add(obligation(file, o))));
    report.properties().forEach(p -> cases.add(property(file, p, cuts)));
    // A cut or a want of results can make the whole unknown though no case above has failed.
    cases.add(
        new Case(
            file, "verdict", report.verdict(), report.verdict() + Wording.scope(report), cuts));
    return cases;
  }

  private static Case obligation(String file, Obligation obligation) {
    Verdict verdict =
        switch (obligation.status()) {
          case PROVED -> Verdict.HOLDS;
          case REFUTED -> Verdict.VIOLATED;
          case OPEN -> Verdict.UNKNOWN;
        };
    String reason = obligation.reason().isEmpty() ? "" : ": " + obligation.reason();
    String detail = "goal: " + obligation.goal();
    if (!obligation.counterModel().isEmpty()) {
      detail += "\nfalse for " + Wording.values(obligation.counterModel());
    }
    String group = file + "/" + obligation.component();
    return new Case(group, obligation.name(), verdict, obligation.status() + reason, detail);
  }

  /** Even a refuted obligation of an outline shows no violation. */
  private static Case obligation(String file, OutlineObligation obligation) {
    return new Case(
        file + "/" + obligation.component(),
        obligation.name(),
        obligation.status() == Obligation.Status.PROVED ? Verdict.HOLDS : Verdict.UNKNOWN,
        obligation.status().toString(),
        String.join("\n", Wording.explanation(obligation)));
  }

  private static Case property(String file, PropertyResult property, String cuts) {
    String detail =
        property.counterexample().map(trace -> TextReport.of(trace, property.name())).orElse(cuts);
    Verdict verdict = property.verdict();
    return new Case(file + "/properties", property.name(), verdict, verdict.toString(), detail);
  }

  private void suite(Report report, List<Case> cases) {
    out.append("  <testsuite");
    totals(report.file(), cases);
    attribute("time", String.format(Locale.ROOT, "%.3f", report.time().toMillis() / 1000.0));
    out.append(">\n");
    cases.forEach(this::testCase);
    List<String> remarks = new ArrayList<>(report.notes());
    report.problems().stream().filter(p -> !p.isError()).forEach(p -> remarks.add(p.toString()));
    if (!remarks.isEmpty()) {
      out.append("    <system-out>").append(escaped(String.join("\n", remarks)));
      out.append("</system-out>\n");
    }
    out.append("  </testsuite>\n");
  }

  private void totals(String name, List<Case> cases) {
    long passed = cases.stream().filter(c -> c.verdict() == Verdict.HOLDS).count();
    long failed = cases.stream().filter(c -> c.verdict() == Verdict.VIOLATED).count();
    attribute("name", name);
    attribute("tests", cases.size());
    attribute("failures", failed);
    attribute("errors", cases.size() - passed - failed);
  }

  private void testCase(Case test) {
    out.append("    <testcase");
    attribute("classname", test.group());
    attribute("name", test.name());
    if (test.verdict() == Verdict.HOLDS) {
      out.append("/>\n");
      return;
    }
    String element = test.verdict() == Verdict.VIOLATED ? "failure" : "error";
    out.append(">\n      <").append(element);
    attribute("type", test.verdict());
    attribute("message", test.message());
    out.append('>').append(escaped(test.detail())).append("</").append(element);
    out.append(">\n    </testcase>\n");
  }

  private void attribute(String name, Object value) {
    String text = escaped(value.toString()).replace("\n", "&#10;").replace("\t", "&#9;");
    out.append(' ').append(name).append("=\"").append(text).append('"');
  }

  /** A character that XML cannot hold in any form is spelled out, as in {@code <U+0000>}. */
  private static String escaped(String text) {
    StringBuilder safe = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      if ("<>&\"\r".indexOf(c) >= 0) {
        safe.append("&#").append(c).append(';');
      } else if (isForbidden(c)) {
        safe.append(String.format(Locale.ROOT, "&lt;U+%04X&gt;", c));
      } else {
        safe.appendCodePoint(c);
      }
    }
    return safe.toString();
  }

  private static boolean isForbidden(int c) {
    return (Character.isISOControl(c) && c != '\n' && c != '\t')
        || Character.getType(c) == Character.SURROGATE
        || c == 0xFFFE
        || c == 0xFFFF;
  }
}
