package org.viewfront.outlines.internal.rely;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.viewfront.outlines.OutlineObligation;
import org.viewfront.outlines.OutlineObligation.Kind;
import org.viewfront.outlines.ReorderablePair;
import org.viewfront.outlines.internal.rely.Solver.Finding;
import org.viewfront.program.Processor;
import org.viewfront.program.internal.flow.Flow;
import org.viewfront.program.internal.flow.Origin;
import org.viewfront.program.internal.flow.ThreadFlow;
import org.viewfront.refinement.Obligation.Status;
import org.viewfront.refinement.internal.smt.Term;
import org.viewfront.refinement.internal.smt.Terms;

/** One attempt at a rely/guarantee proof of a program. */
final class Proof {
  /** A pair that is not harmless, by the offsets of its two statements in the source. */
  record Clash(int thread, int earlier, int later) {}

  private static final Comparator<Status> WORST_FIRST =
      Comparator.comparingInt(List.of(Status.REFUTED, Status.OPEN, Status.PROVED)::indexOf);

  private final Solver solver;
  private final Flow flow;
  private final List<Alone> threads = new ArrayList<>();
  private final Map<String, OutlineObligation> obligations = new LinkedHashMap<>();
  private final Map<Clash, ReorderablePair> pairs = new LinkedHashMap<>();

  Proof(Solver solver, Processor processor) {
    this.solver = solver;
    this.flow = solver.words().flow();
    flow.threads().forEach(thread -> threads.add(new Alone(solver.words(), thread, Repairs.NONE)));
    Composition.sideConditions(solver.words())
        .forEach(goal -> record(goal, solver.decide(List.of(), goal)));
    decideThreads();
    Set<String> failed = new HashSet<>();
    obligations.values().stream()
        .filter(o -> o.status() != Status.PROVED)
        .forEach(o -> failed.add(o.name()));
    flow.threads().forEach(thread -> reorder(thread, processor, failed));
  }

  List<OutlineObligation> obligations() {
    return List.copyOf(obligations.values());
  }

  List<ReorderablePair> pairs() {
    return List.copyOf(pairs.values());
  }

  List<Clash> clashes() {
    return pairs.entrySet().stream()
        .filter(pair -> pair.getValue().status() != Status.PROVED)
        .map(Map.Entry::getKey)
        .toList();
  }

  private void decideThreads() {
    threads.forEach(
        thread ->
            thread
                .goals()
                .forEach(goal -> record(goal, solver.decide(thread.definitions(), goal))));
    Composition.ensures(solver.words(), threads)
        .forEach(goal -> record(goal, solver.decide(definitions(threads), goal)));
  }

  private static List<Term> definitions(List<Alone> proofs) {
    return proofs.stream().flatMap(proof -> proof.definitions().stream()).toList();
  }

  private void reorder(ThreadFlow thread, Processor processor, Set<String> failed) {
    List<Pair> found = Pairs.of(thread, processor);
    Interference interference = new Interference(solver, thread, found);
    Repairs repairs = interference.repair(tried -> bears(thread, tried, failed));
    threads.set(thread.index(), new Alone(solver.words(), thread, repairs));
    for (Pair pair : found) {
      Origin earlier = thread.nodes().get(pair.earlier()).site().origin();
      Origin later = thread.nodes().get(pair.later()).site().origin();
      Finding finding = interference.finding(pair);
      String name =
          thread.name() + " line " + later.line() + " may run ahead of line " + earlier.line();
      record(new Goal(Kind.REORDERING, name, later, Terms.FALSE, "", List.of(), Map.of()), finding);
      String explanation = finding.isProved() ? interference.reason(pair) : finding.explanation();
      pairs.merge(
          new Clash(thread.index(), earlier.offset(), later.offset()),
          new ReorderablePair(
              thread.name(), earlier.line(), later.line(), finding.status(), explanation),
          (old, other) -> WORST_FIRST.compare(old.status(), other.status()) <= 0 ? old : other);
    }
  }

  /** Whether all that was proved is still proved under these repairs, and what they add to it. */
  private boolean bears(ThreadFlow thread, Repairs repairs, Set<String> failed) {
    List<Alone> changed = new ArrayList<>(threads);
    changed.set(thread.index(), new Alone(solver.words(), thread, repairs));
    List<Term> failures =
        Stream.concat(
                changed.get(thread.index()).goals().stream(),
                Composition.ensures(solver.words(), changed).stream())
            .filter(goal -> !failed.contains(goal.name()))
            .map(Goal::failure)
            .toList();
    return solver.refutes(definitions(changed), Terms.or(failures));
  }

  /**
   * A statement that the reader has copied has several goals of one name; the worst finding stands.
   */
  private void record(Goal goal, Finding finding) {
    OutlineObligation obligation =
        new OutlineObligation(
            flow.name(),
            goal.kind(),
            goal.name(),
            goal.origin().line(),
            goal.origin().text(),
            finding.status(),
            finding.explanation(),
            finding.state());
    obligations.merge(
        goal.name(),
        obligation,
        (old, other) -> WORST_FIRST.compare(old.status(), other.status()) <= 0 ? old : other);
  }
}
