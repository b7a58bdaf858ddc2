package org.viewfront.outlines.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.viewfront.core.Budget;
import org.viewfront.core.Cut;
import org.viewfront.core.InputException;
import org.viewfront.core.Problem;
import org.viewfront.outlines.OutlineObligation;
import org.viewfront.outlines.OutlineResult;
import org.viewfront.outlines.internal.memory.MemoryModel;
import org.viewfront.outlines.internal.memory.ReleaseAcquire;
import org.viewfront.outlines.internal.memory.SequentialConsistency;
import org.viewfront.outlines.internal.rely.RelyGuarantee;
import org.viewfront.program.Model;
import org.viewfront.program.Program;
import org.viewfront.program.internal.flow.Flow;
import org.viewfront.refinement.Obligation.Status;
import org.viewfront.refinement.internal.obligations.Workers;

/** Checks that the asserts and invariants of a program are an Owicki-Gries proof of it. */
public final class OwickiGries {
  /**
   * How many obligations share a solver. It is fixed, so that the number of jobs changes nothing.
   */
  private static final int BATCH = 12;

  private OwickiGries() {}

  /**
   * Makes the obligations and decides them side by side.
   *
   * @throws InputException if the method does not apply to the model or the program
   */
  public static OutlineResult prove(Program program, Model model, Budget budget) {
    long start = System.nanoTime();
    Flow flow = Flow.of(program);
    if (!RelyGuarantee.clauses(flow).isEmpty()) {
      throw flow.error(
          RelyGuarantee.clauses(flow).get(0).origin(),
          "rely/guarantee reasoning is unsound under "
              + model
              + ", where threads may see two writes in different orders; use --model sc, tso or arm, or write an Owicki-Gries outline without rely and guarantee");
    }
    MemoryModel memory = memoryModel(model, program.file());
    memory.admit(flow);
    Outline outline = new Outline(flow);
    List<Condition> conditions = Conditions.of(outline);
    List<Outcome> outcomes = decide(conditions, new Prover(outline, memory), budget);
    List<OutlineObligation> obligations = new ArrayList<>();
    for (int i = 0; i < conditions.size(); i++) {
      obligations.add(obligation(flow, conditions.get(i), outcomes.get(i)));
    }
    List<Cut> cuts = new ArrayList<>();
    if (obligations.stream().anyMatch(obligation -> obligation.status() == Status.OPEN)) {
      budget.spent().ifPresent(cuts::add);
    }
    Duration time = Duration.ofNanos(System.nanoTime() - start);
    return new OutlineResult(flow.propertyNames(), obligations, List.of(), List.of(), cuts, time);
  }

  private static List<Outcome> decide(List<Condition> conditions, Prover prover, Budget budget) {
    int total = conditions.size();
    List<List<Condition>> batches = new ArrayList<>();
    for (int i = 0; i < total; i += BATCH) {
      batches.add(conditions.subList(i, Math.min(i + BATCH, total)));
    }
    AtomicInteger done = new AtomicInteger();
    List<List<Outcome>> outcomes =
        Workers.map(
            batches,
            (batch, shared) -> {
              List<Outcome> decided = prover.decide(batch, shared);
              shared.report(
                  "tried " + done.addAndGet(batch.size()) + " of " + total + " obligations");
              return decided;
            },
            budget);
    return outcomes.stream().flatMap(List::stream).toList();
  }

  private static MemoryModel memoryModel(Model model, String file) {
    return switch (model) {
      case RAR -> new ReleaseAcquire();
      case SC -> new SequentialConsistency();
      case RC11, TSO, ARM ->
          throw new InputException(
              Problem.error(
                  file,
                  "there are no Owicki-Gries rules for the model "
                      + model
                      + "; use --model rar or --model sc, or under tso and arm give each thread a rely and a guarantee"));
    };
  }

  private static OutlineObligation obligation(Flow flow, Condition condition, Outcome outcome) {
    return new OutlineObligation(
        flow.name(),
        condition.kind(),
        condition.name(),
        condition.assertion().origin().line(),
        condition.assertion().origin().text(),
        outcome.status(),
        outcome.explanation(),
        outcome.counterModel());
  }
}
