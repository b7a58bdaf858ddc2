package org.viewfront.report;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.viewfront.core.CheckResult;
import org.viewfront.core.Problem;
import org.viewfront.core.PropertyResult;
import org.viewfront.core.Step;
import org.viewfront.core.Trace;
import org.viewfront.core.Verdict;
import org.viewfront.outlines.OutlineObligation;
import org.viewfront.outlines.OutlineResult;
import org.viewfront.refinement.Obligation;
import org.viewfront.refinement.Obligation.Status;
import org.viewfront.refinement.RefinementResult;

/** What the text and the web page both say, so that they say it alike. */
final class Wording {
  private static final int EXCERPT_WIDTH = 160;

  private Wording() {}

  /** An export that went well has no verdict to show. */
  static boolean showsVerdict(Report report) {
    return report.hasResults() || report.verdict() == Verdict.ERROR;
  }

  /** What the verdict is relative to; it follows the verdict's word. */
  static String scope(Report report) {
    return report.model().map(model -> " under " + model).orElse("")
        + report.machine().map(machine -> " (machine " + machine + ")").orElse("");
  }

  static String search(CheckResult check) {
    String engine = check.engine().equals("prob") ? "ProB" : "The " + check.engine() + " engine";
    return engine + " visited " + count(check.states(), "state") + " in " + seconds(check.time());
  }

  static String proof(RefinementResult result) {
    return proof(result.obligations().stream().map(Obligation::status).toList(), result.time());
  }

  static String proof(OutlineResult result) {
    return proof(
        result.obligations().stream().map(OutlineObligation::status).toList(), result.time());
  }

  private static String proof(List<Status> statuses, Duration time) {
    List<String> counts = new ArrayList<>();
    for (Status status : Status.values()) {
      int number = Collections.frequency(statuses, status);
      if (number > 0) {
        counts.add(String.format(Locale.ROOT, "%,d %s", number, status));
      }
    }
    String total = count(statuses.size(), "proof obligation");
    return counts.isEmpty()
        ? total
        : total + ": " + String.join(", ", counts) + " (" + seconds(time) + ")";
  }

  /** Refuted obligations, then open ones, then proved ones. */
  static List<Obligation> failuresFirst(RefinementResult result) {
    List<Status> order = List.of(Status.REFUTED, Status.OPEN, Status.PROVED);
    return result.obligations().stream()
        .sorted(Comparator.comparingInt(obligation -> order.indexOf(obligation.status())))
        .toList();
  }

  /** The refuted obligations of an outline, then the open ones. */
  static List<OutlineObligation> failures(OutlineResult result) {
    List<OutlineObligation> failures = new ArrayList<>(result.obligations(Status.REFUTED));
    failures.addAll(result.obligations(Status.OPEN));
    return failures;
  }

  /** What to do about the pairs that interfere, if there are any. */
  static Optional<String> fences(OutlineResult result) {
    if (result.pairs().stream().allMatch(pair -> pair.status() == Status.PROVED)) {
      return Optional.empty();
    }
    String lines = result.fences().stream().map(String::valueOf).collect(Collectors.joining(", "));
    return Optional.of(
        lines.isEmpty()
            ? "No fences were found that remove these pairs; two accesses of one statement may need statements of their own."
            : "The fewest fences that remove them: fence(seq_cst) before "
                + (result.fences().size() == 1 ? "line " : "lines ")
                + lines
                + ".");
  }

  /** Why an obligation of an outline failed, and below that the state from which it does. */
  static List<String> explanation(OutlineObligation obligation) {
    List<String> lines = new ArrayList<>(List.of(obligation.explanation()));
    Map<String, String> state = obligation.counterModel();
    int width = state.keySet().stream().mapToInt(String::length).max().orElse(0);
    state.forEach(
        (part, value) -> lines.add("  " + part + " ".repeat(width - part.length() + 2) + value));
    return lines;
  }

  /** Each distinct counterexample, with the names of the properties that it breaks. */
  static Map<Trace, String> counterexamples(CheckResult check) {
    Map<Trace, String> broken = new LinkedHashMap<>();
    for (PropertyResult property : check.properties()) {
      property
          .counterexample()
          .ifPresent(trace -> broken.merge(trace, property.name(), (a, b) -> a + ", " + b));
    }
    return broken;
  }

  /** A step as four cells: who moves, where, what is written there, and what came of it. */
  static List<String> cells(Step step) {
    if (step instanceof Step.OfThread move) {
      return List.of(move.thread(), "line " + move.line(), move.text(), move.effect());
    }
    Step.OfEvent event = (Step.OfEvent) step;
    return List.of(event.event(), "", "", values(event.parameters()));
  }

  static String values(Map<String, String> values) {
    return String.join(", ", equations(values));
  }

  static List<String> equations(Map<String, String> values) {
    return values.entrySet().stream().map(e -> e.getKey() + " = " + e.getValue()).toList();
  }

  /** The problem as compilers write it, with its line and a caret under the place. */
  static String problem(Problem problem) {
    return problem
        + problem.position().filter(p -> !p.excerpt().isBlank()).map(Wording::caret).orElse("");
  }

  private static String caret(Problem.Position place) {
    int[] line = place.excerpt().stripTrailing().codePoints().toArray();
    int at = Math.max(0, Math.min(place.column() - 1, line.length));
    int from = line.length <= EXCERPT_WIDTH ? 0 : Math.max(0, at - EXCERPT_WIDTH / 2);
    int to = Math.min(line.length, from + EXCERPT_WIDTH);
    String before = (from > 0 ? "…" : "") + new String(line, from, at - from);
    String after = new String(line, at, to - at) + (to < line.length ? "…" : "");
    String margin =
        before.codePoints().mapToObj(c -> c == '\t' ? "\t" : " ").collect(Collectors.joining());
    return "\n  " + before + after + "\n  " + margin + "^";
  }

  /** Control characters from the input must not reach the terminal as commands. */
  static String printable(String text) {
    char[] safe = text.replace("\r", "").toCharArray();
    for (int i = 0; i < safe.length; i++) {
      if (Character.isISOControl(safe[i]) && safe[i] != '\n' && safe[i] != '\t') {
        safe[i] = '\uFFFD';
      }
    }
    return new String(safe);
  }

  static int width(String text) {
    return text.codePointCount(0, text.length());
  }

  /** The threads that take a step, by name, with {@code w[2]} before {@code w[10]}. */
  static List<String> threads(Trace trace) {
    return trace.steps().stream()
        .map(step -> cells(step).get(0))
        .distinct()
        .sorted(
            Comparator.comparing(Wording::stem)
                .thenComparingInt(String::length)
                .thenComparing(Comparator.naturalOrder()))
        .toList();
  }

  private static String stem(String name) {
    int end = name.length();
    while (end > 0 && "0123456789[]".indexOf(name.charAt(end - 1)) >= 0) {
      end--;
    }
    return name.substring(0, end);
  }

  /** What a weakening does to its statement. */
  static String weakening(Advice.Change change) {
    return change.to().isEmpty()
        ? "without " + change.from()
        : "with " + change.to() + " for " + change.from();
  }

  // This and the next do without String.format, which takes longer to load than a small check runs.
  private static String count(long number, String noun) {
    StringBuilder digits = new StringBuilder(Long.toString(number));
    for (int i = digits.length() - 3; i > 0; i -= 3) {
      digits.insert(i, ',');
    }
    return digits + " " + noun + (number == 1 ? "" : "s");
  }

  private static String seconds(Duration time) {
    long hundredths = (time.toMillis() + 5) / 10;
    return hundredths / 100 + (hundredths % 100 < 10 ? ".0" : ".") + hundredths % 100 + " s";
  }
}
