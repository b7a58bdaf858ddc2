package org.viewfront.outlines.internal.rely;

import static org.viewfront.refinement.internal.smt.Terms.and;
import static org.viewfront.refinement.internal.smt.Terms.not;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.viewfront.outlines.OutlineObligation.Kind;
import org.viewfront.outlines.internal.rely.Solver.Finding;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Node;
import org.viewfront.program.internal.flow.Operation;
import org.viewfront.program.internal.flow.ThreadFlow;
import org.viewfront.refinement.Obligation.Status;
import org.viewfront.refinement.internal.smt.Term;

/** Decides whether each pair of a thread is free of interference, and repairs those that it can. */
final class Interference {
  /** Strengthening adds to what the pair must keep, so it may take a few goes to settle. */
  private static final int MOST_STRENGTHENINGS = 3;

  /** A repair of one pair can unsettle another. */
  private static final int MOST_ROUNDS = 4;

  /** Each strengthening of an instruction contains those before it. */
  private static final int MOST_PER_INSTRUCTION = 6;

  private record Verdict(Finding finding, boolean unsafe) {}

  private final Solver solver;
  private final ThreadFlow thread;
  private final List<Pair> pairs;
  private final Map<List<Object>, Verdict> known = new HashMap<>();
  private Repairs repairs = Repairs.NONE;

  Interference(Solver solver, ThreadFlow thread, List<Pair> pairs) {
    this.solver = solver;
    this.thread = thread;
    this.pairs = pairs;
  }

  /** Applies the repairs that make a pair harmless and that the proof in program order can bear. */
  Repairs repair(Predicate<Repairs> bearable) {
    List<Pair> hopeless = new ArrayList<>();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      for (Pair pair : pairs) {
        if (!hopeless.contains(pair)
            && !finding(pair).isProved()
            && solver.budget().spent().isEmpty()) {
          solver
              .budget()
              .report(
                  thread.name()
                      + ": repairing pair "
                      + (pairs.indexOf(pair) + 1)
                      + " of "
                      + pairs.size());
          mended(pair, bearable)
              .ifPresentOrElse(found -> repairs = found, () -> hopeless.add(pair));
        }
      }
    }
    return repairs;
  }

  /** What became of a pair, under the repairs so far. */
  Finding finding(Pair pair) {
    return known
        .computeIfAbsent(
            List.of(pair, repairs.version(pair.earlier()), repairs.version(pair.later())),
            key -> decide(pair, repairs))
        .finding();
  }

  /** Why a harmless pair is so. */
  String reason(Pair pair) {
    List<String> used = new ArrayList<>();
    if (repairs.at(pair.earlier()).stream().anyMatch(s -> s.pair().equals(pair))) {
      used.add("by strengthening what line " + node(pair.earlier()).line() + " requires");
    }
    List.of(pair.earlier(), pair.later()).stream()
        .filter(repairs.ignored()::contains)
        .forEach(n -> used.add("ignoring the value read on line " + node(n).line()));
    return String.join(", ", used);
  }

  private Optional<Repairs> mended(Pair pair, Predicate<Repairs> bearable) {
    for (List<Integer> loads :
        List.of(
            List.<Integer>of(),
            List.of(pair.later()),
            List.of(pair.earlier()),
            List.of(pair.earlier(), pair.later()))) {
      if (!loads.stream()
          .allMatch(
              n ->
                  node(n) instanceof Node.Access a
                      && a.operation() == Operation.LOAD
                      && !repairs.ignored().contains(n))) {
        continue;
      }
      Repairs tried = repairs.ignoring(loads);
      for (int i = 0;
          i <= MOST_STRENGTHENINGS && ((i == 0 && loads.isEmpty()) || bearable.test(tried));
          i++) {
        Verdict verdict = decide(pair, tried);
        if (verdict.finding().isProved()) {
          return Optional.of(tried);
        } else if (!verdict.unsafe() || tried.at(pair.earlier()).size() >= MOST_PER_INSTRUCTION) {
          break;
        }
        tried = tried.strengthening(pair);
      }
    }
    return Optional.empty();
  }

  private Verdict decide(Pair pair, Repairs under) {
    Vocabulary words =
        solver
            .words()
            .around(
                thread,
                Stream.of(pair.earlier(), pair.later())
                    .flatMap(node -> under.involved(node).stream())
                    .toList());
    Map<Expr.Register, Term> registers = new HashMap<>();
    Swap swap =
        new Swap(
            words,
            thread,
            pair,
            under,
            words.world(Vocabulary::constant),
            r -> registers.computeIfAbsent(r, unset -> Vocabulary.constant()),
            Vocabulary::constant);
    Term premise = and(words.isPossible(swap.start), swap.canHappen(), swap.safeInOrder());
    String early = describe(pair.later());
    String late = describe(pair.earlier());
    List<Goal> goals =
        List.of(
            goal(
                pair,
                swap,
                and(premise, not(swap.alphaIsSafeFirst())),
                "if "
                    + early
                    + " runs ahead of "
                    + late
                    + ", its assert, the guarantee or an invariant can fail",
                false),
            goal(
                pair,
                swap,
                and(premise, not(swap.betaIsSafeSecond())),
                "once "
                    + early
                    + " has run ahead of "
                    + late
                    + ", the assert of that, the guarantee or an invariant can fail",
                true),
            goal(
                pair,
                swap,
                and(premise, swap.othersRun(), swap.hasNoMatch()),
                "if "
                    + early
                    + " runs ahead of "
                    + late
                    + ", the rely allows an outcome that it does not in program order",
                true));
    for (Goal goal : goals) {
      Finding finding =
          new Solver(words, solver.session(), solver.budget()).decide(List.of(), goal);
      if (finding.status() != Status.PROVED) {
        return new Verdict(finding, goals.indexOf(goal) < 2);
      }
    }
    return new Verdict(Finding.PROVED, false);
  }

  private Goal goal(Pair pair, Swap swap, Term failure, String fault, boolean bothRun) {
    List<Map.Entry<String, List<Term>>> worlds =
        new ArrayList<>(
            List.of(
                Map.entry("first, line " + node(pair.later()).line() + " runs in", swap.start)));
    if (bothRun) {
      worlds.add(Map.entry("then line " + node(pair.earlier()).line() + " runs in", swap.middle));
    }
    return new Goal(
        Kind.REORDERING,
        "",
        node(pair.later()).site().origin(),
        failure,
        fault,
        worlds,
        new LinkedHashMap<>());
  }

  private String describe(int number) {
    return "`" + node(number).text() + "` (line " + node(number).line() + ")";
  }

  private Node node(int number) {
    return thread.nodes().get(number);
  }
}
