package org.viewfront.verifier.internal;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.viewfront.core.Budget;
import org.viewfront.core.CheckResult;
import org.viewfront.core.Cut;
import org.viewfront.core.PropertyResult;
import org.viewfront.core.Verdict;
import org.viewfront.outlines.OutlineResult;
import org.viewfront.outlines.internal.OwickiGries;
import org.viewfront.outlines.internal.rely.RelyGuarantee;
import org.viewfront.program.Model;
import org.viewfront.program.Processor;
import org.viewfront.program.Program;
import org.viewfront.program.internal.flow.Flow;
import org.viewfront.program.internal.flow.Processors;
import org.viewfront.report.Report;
import org.viewfront.verifier.Options;

/** The work on one program's proof outline. */
public final class OutlineJob {
  /**
   * Enough for the mistakes that an outline has. A cap on states would not do: they can keep
   * growing.
   */
  private static final Duration DIAGNOSIS = Duration.ofSeconds(5);

  private final Program program;
  private final Options options;

  public OutlineJob(Program program, Options options) {
    this.program = program;
    this.options = options;
  }

  public Report prove() {
    Report.Builder report = Report.about(program.file(), "prove").source(program.source());
    UnusedOptions.refuseMemory(program.file(), options, "prove");
    boolean relies =
        !RelyGuarantee.clauses(Flow.of(program)).isEmpty() || options.processor().isPresent();
    // Rely/guarantee has no rules for rar either, so nothing is gained by giving way to it.
    Model model =
        relies
            ? options.model().or(program::model).orElse(Model.RAR)
            : Models.proved(program, options);
    Models.noteChange(program, options, model, "proof rules", report);
    if (program.properties().isEmpty() && !relies) {
      report.note("the program has no assert, invariant or ensure, so there is nothing to prove");
    }
    if (Flow.of(program).locations().stream().anyMatch(location -> !location.atomic())) {
      report.note("the proof says nothing of data races on plain locations");
    }
    Budget budget = options.startBudget();
    Optional<Processor> processor =
        options.processor().isPresent() ? options.processor() : Processors.of(model);
    OutlineResult outline =
        relies && processor.isPresent()
            ? RelyGuarantee.prove(program, processor.get(), budget)
            : OwickiGries.prove(program, model, budget);
    if (outline.verdict() != Verdict.HOLDS && budget.spent().isEmpty()) {
      diagnose(model, budget, report);
    }
    return report.model(Models.name(model, options)).outline(outline).build();
  }

  /** Tells a wrong program from a weak outline: does a run really break one of its claims? */
  private void diagnose(Model model, Budget budget, Report.Builder report) {
    Budget brief = budget.within(DIAGNOSIS).cancelledWhen(() -> budget.spent().isPresent());
    CheckResult all =
        NativeJob.search(Flow.of(program), model, options.processor(), true, Long.MAX_VALUE, brief);
    List<Cut> cuts =
        all.cuts().isEmpty()
            ? List.of()
            : List.of(
                new Cut(
                    Cut.Reason.BOUND,
                    "a brief search did not cover every run; `check --all` goes further"));
    List<PropertyResult> claims =
        all.properties().stream().filter(p -> program.properties().contains(p.name())).toList();
    CheckResult found =
        new CheckResult(all.engine(), claims, cuts, all.problems(), all.states(), all.time());
    if (found.verdict() == Verdict.VIOLATED) {
      report.check(found);
    } else if (found.verdict() == Verdict.HOLDS && all.verdict() == Verdict.VIOLATED) {
      report.note(
          "no run breaks any assertion, so the outline is too weak; but the program breaks "
              + String.join(" and ", all.violated())
              + ", as `check` shows");
    } else if (found.verdict() == Verdict.HOLDS) {
      report.note(
          "no run breaks any assertion, so the program is correct and the outline is too weak to show it");
    } else {
      report.note(
          "a search of "
              + found.states()
              + " states, which is not all, found no run that breaks an assertion");
    }
  }
}
