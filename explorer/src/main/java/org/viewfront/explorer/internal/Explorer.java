package org.viewfront.explorer.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.viewfront.core.BackendException;
import org.viewfront.core.CheckResult;
import org.viewfront.core.PropertyResult;
import org.viewfront.core.Trace;
import org.viewfront.explorer.internal.plain.Execution;
import org.viewfront.explorer.internal.plain.Judge;
import org.viewfront.explorer.internal.plain.Narrator;
import org.viewfront.explorer.internal.plain.Shrinker;

/** Runs a search, and confirms each counterexample against the plain definition of the model. */
public final class Explorer {
  private Explorer() {}

  /** Checks with the given search. */
  public static CheckResult check(Task task, Search search) {
    long start = System.nanoTime();
    Findings findings = new Findings(task);
    try {
      search.run(task, findings);
    } catch (ArithmeticException overflow) {
      findings.cut(Cuts.overflow());
    }
    boolean complete = findings.cuts().isEmpty() && !findings.isDecided();
    List<PropertyResult> results = new ArrayList<>();
    for (String property : findings.properties()) {
      Optional<Run> run = findings.violation(property);
      results.add(
          run.isPresent()
              ? PropertyResult.violated(property, confirmed(task, property, run.get()))
              : PropertyResult.unbroken(property, complete));
    }
    return new CheckResult(
        "native",
        results,
        findings.cuts(),
        List.of(),
        findings.states(),
        Duration.ofNanos(System.nanoTime() - start));
  }

  private static Trace confirmed(Task task, String property, Run run) {
    Optional<Execution> end = Execution.replay(task.program(), task.model(), run);
    if (end.isEmpty() || !Judge.breaks(end.get(), property)) {
      throw new BackendException(
          "the native engine's counterexample to "
              + property
              + " does not replay; this is a fault in Viewfront");
    }
    return Narrator.tell(Shrinker.shrink(end.get(), property), property);
  }
}
