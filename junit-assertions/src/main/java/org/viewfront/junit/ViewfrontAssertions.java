package org.viewfront.junit;

import org.opentest4j.AssertionFailedError;
import org.viewfront.core.Verdict;
import org.viewfront.program.Program;
import org.viewfront.report.Report;
import org.viewfront.verifier.Options;
import org.viewfront.verifier.Verifier;

/**
 * Checks programs from a test. A failure's message is the whole report, with its counterexample.
 *
 * <pre>{@code
 * assertHolds(Program.read(Path.of("src/test/viewfront/queue.vf")));
 * }</pre>
 */
public final class ViewfrontAssertions {
  private ViewfrontAssertions() {}

  /** Passes only if a search of every state finds no violation. An unknown verdict fails. */
  public static void assertHolds(Program program) {
    assertHolds(check(program, Options.defaults()));
  }

  /** Passes only if the report's verdict is "holds", whichever command it comes from. */
  public static void assertHolds(Report report) {
    if (report.verdict() != Verdict.HOLDS) {
      throw new AssertionFailedError(report.text());
    }
  }

  /** Passes only if some run breaks this property. Use it to show that an order is needed. */
  public static void assertViolates(Program program, String property) {
    Report report = check(program, Options.defaults().settlingAll());
    if (!report.check().orElseThrow().violated().contains(property)) {
      throw new AssertionFailedError(
          "expected a violation of " + property + ", but:\n" + report.text());
    }
  }

  private static Report check(Program program, Options options) {
    try (Verifier verifier = Verifier.create()) {
      return verifier.check(program, options);
    }
  }
}
