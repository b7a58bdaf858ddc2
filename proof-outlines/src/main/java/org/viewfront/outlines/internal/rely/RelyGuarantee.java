package org.viewfront.outlines.internal.rely;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.viewfront.core.Budget;
import org.viewfront.core.Cut;
import org.viewfront.outlines.OutlineResult;
import org.viewfront.outlines.internal.rely.Proof.Clash;
import org.viewfront.program.Processor;
import org.viewfront.program.Program;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Exprs;
import org.viewfront.program.internal.flow.Flow;
import org.viewfront.program.internal.flow.Instructions;
import org.viewfront.program.internal.flow.Property;
import org.viewfront.program.internal.flow.Slots;
import org.viewfront.refinement.Obligation.Status;
import org.viewfront.refinement.internal.smt.Session;

/**
 * Rely/guarantee proofs for a processor that reorders, after Coughlin, Winter and Smith: each
 * thread is proved alone and in program order, and each pair of its instructions that may change
 * places is shown to prove as much the other way round.
 */
public final class RelyGuarantee {
  /** Fences change which repairs work, so their effect is proved, and more may be called for. */
  private static final int MOST_TRIES = 4;

  private RelyGuarantee() {}

  /** Returns the relies and guarantees of all threads. */
  public static List<Property> clauses(Flow flow) {
    return flow.threads().stream()
        .flatMap(thread -> Stream.concat(thread.relies().stream(), thread.guarantees().stream()))
        .toList();
  }

  /**
   * Proves the program and, if pairs interfere, finds the fences that remove them.
   *
   * @throws org.viewfront.core.InputException if a property is of a kind that the method cannot
   *     prove
   */
  public static OutlineResult prove(Program program, Processor processor, Budget budget) {
    long start = System.nanoTime();
    Flow flow = Flow.of(program);
    admit(flow, processor);
    try (Session session = Session.open(budget)) {
      Proof proof = new Proof(new Solver(new Vocabulary(flow), session, budget), processor);
      List<Cut> cuts = new ArrayList<>();
      if (proof.obligations().stream().anyMatch(obligation -> obligation.status() == Status.OPEN)) {
        budget.spent().ifPresent(cuts::add);
      }
      List<Integer> fences =
          proof.clashes().isEmpty()
              ? List.of()
              : fences(program, proof.clashes(), processor, session, budget);
      return new OutlineResult(
          flow.propertyNames(),
          proof.obligations(),
          proof.pairs(),
          fences,
          cuts,
          Duration.ofNanos(System.nanoTime() - start));
    }
  }

  private static List<Integer> fences(
      Program program, List<Clash> first, Processor processor, Session session, Budget budget) {
    Slots slots = Slots.of(program);
    List<Clash> clashes = new ArrayList<>(first);
    for (int i = 0; i < MOST_TRIES && budget.spent().isEmpty(); i++) {
      Optional<Set<Integer>> chosen = Fences.fewest(slots, clashes);
      if (chosen.isEmpty()) {
        break;
      }
      Slots fenced = Slots.filled(program, chosen.get(), "seq_cst");
      List<Clash> left =
          new Proof(new Solver(new Vocabulary(fenced.flow()), session, budget), processor)
              .clashes();
      if (left.isEmpty()) {
        return chosen.get().stream().map(Flow.of(program).source()::line).toList();
      }
      left.forEach(
          clash ->
              clashes.add(
                  new Clash(
                      clash.thread(),
                      fenced.original(clash.earlier()),
                      fenced.original(clash.later()))));
    }
    return List.of();
  }

  private static void admit(Flow flow, Processor processor) {
    Instructions.admit(flow, processor.name());
    for (Property claim :
        Stream.concat(clauses(flow).stream(), flow.invariants().stream()).toList()) {
      refuse(flow, claim, Expr.Register.class, Expr.At.class, Expr.Memory.class);
    }
    flow.ensures().forEach(ensure -> refuse(flow, ensure, Expr.At.class));
  }

  private static void refuse(Flow flow, Property claim, Class<?>... kinds) {
    if (Exprs.subterms(claim.condition()).stream()
        .anyMatch(part -> List.of(kinds).contains(part.getClass()))) {
      throw flow.error(
          claim.origin(),
          "a rely/guarantee proof takes each thread alone, so this can speak only of locations, ghosts and params; record what a thread has done in a ghost");
    }
  }
}
