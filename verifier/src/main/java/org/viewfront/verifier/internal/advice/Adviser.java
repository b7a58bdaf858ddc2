package org.viewfront.verifier.internal.advice;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.viewfront.core.Budget;
import org.viewfront.core.CheckResult;
import org.viewfront.core.Cut;
import org.viewfront.core.Verdict;
import org.viewfront.program.MemoryOrder;
import org.viewfront.program.Model;
import org.viewfront.program.Program;
import org.viewfront.program.internal.flow.Flow;
import org.viewfront.report.Advice;
import org.viewfront.report.Advice.Outcome;
import org.viewfront.report.Report;

/** Advises on one program: it decides which candidates to look among, and words the result. */
public final class Adviser {
  private final Program program;
  private final Target target;
  private final Budget budget;
  private final Space space;
  private final Trials trials;
  private final Candidate given;
  private final Set<Cut> cuts = new LinkedHashSet<>();
  private List<Edit> edits = List.of();
  private long start;

  private Adviser(Program program, Target target, Budget budget) {
    this.program = program;
    this.target = target;
    this.budget = budget;
    this.space = Knobs.of(program, target);
    this.trials = new Trials(space, target, budget);
    this.given = space.given();
  }

  /** Checks a program and finds its advice. */
  public static Advised advise(Program program, Target target, Budget budget) {
    return new Adviser(program, target, budget).run();
  }

  private Advised run() {
    CheckResult check = trials.check(given).result();
    start = System.nanoTime();
    Report.Builder report =
        Report.about(program.file(), "advise").model(target.name()).source(program.source());
    if (!given.equals(space.each(Knob::given))) {
      if (check.verdict() == Verdict.VIOLATED) {
        Advised full = advise(program, target.under(Model.RC11), budget);
        if (full.report().verdict() != Verdict.VIOLATED) {
          return full.noting(
              "rar has no seq_cst, and the program fails without it, so this is under rc11");
        }
      }
      report.note("rar has no seq_cst, so it was read as acquire, release or acq_rel");
    }
    if (check.properties().isEmpty()) {
      report.note("the program has no assert, invariant or ensure, so it needs no order");
    } else if (target.model() == Model.SC && !target.isHardware()) {
      report.note("under sc no order makes a difference; for C or C++ use --model rc11");
    }
    Advice advice =
        switch (check.verdict()) {
          case HOLDS -> weaken();
          case VIOLATED -> repair();
          default ->
              refuse(
                  Obstacle.unknown("No advice: the program's own check was cut short.", List.of()));
        };
    return new Advised(report.check(check).advice(advice).build(), program.source(), edits);
  }

  /** A processor needs fences; the orders are there for the compiler too, and are left alone. */
  private boolean placesFences() {
    return target.isHardware() && !space.litmus();
  }

  private Advice weaken() {
    Range bounds = new Range(space.weakest(), given);
    if (placesFences()) {
      // One fence in a new place may do the work of two.
      long fences =
          space.knobs().stream()
              .filter(k -> k.isFence() && k.given() != MemoryOrder.RELAXED)
              .count();
      Candidate high =
          space.each(k -> fences > 1 && k.kind() == Knob.Kind.SLOT ? k.strongest() : k.given());
      bounds = new Range(space.mix(space.weakest(), given), high);
    }
    return within(bounds, List.of(given), Outcome.WEAKEN).orElseThrow();
  }

  private Advice repair() {
    Candidate strongest = space.strongest();
    Set<Range> tries = new LinkedHashSet<>();
    if (placesFences()) {
      tries.add(new Range(given, space.mix(strongest, given)));
    }
    tries.add(new Range(given, strongest));
    // What breaks possible(...) may be an order that is too strong.
    tries.add(new Range(space.weakest(), strongest));
    for (Range bounds : tries) {
      Optional<Advice> advice = within(bounds, List.of(bounds.high(), given), Outcome.REPAIR);
      if (advice.isPresent()) {
        return advice.get();
      }
    }
    return refuse(Obstacle.of(space, trials, target, List.copyOf(cuts)));
  }

  private Optional<Advice> within(Range bounds, List<Candidate> first, Outcome outcome) {
    Optimiser optimiser = new Optimiser(space, trials, bounds, budget);
    Optional<Candidate> best = optimiser.best(first);
    cuts.addAll(optimiser.cuts());
    return best.map(
        found ->
            advice(Needs.of(space, trials, found, bounds.low(), optimiser.witnesses()), outcome));
  }

  private Advice advice(Needs needs, Outcome intended) {
    cuts.addAll(needs.cuts());
    Candidate best = needs.candidate();
    List<Advice.Change> changes = new ArrayList<>();
    for (int i = 0; i < space.knobs().size(); i++) {
      Knob knob = space.knobs().get(i);
      if (best.get(i) != knob.given()) {
        changes.add(Needs.change(knob, knob.given(), best.get(i)));
      }
    }
    edits = checkedEdits(best);
    Outcome outcome = changes.isEmpty() ? Outcome.KEEP : intended;
    return new Advice(
        outcome,
        summary(outcome, changes.size()),
        Optional.of(Edit.apply(program.source(), edits)),
        changes,
        Diff.of(Flow.of(program).source(), edits),
        needs.all(),
        Optional.empty(),
        doubts(cuts),
        trials.searches(),
        elapsed());
  }

  /** The very text that is advised must have been checked, so a tidier one is checked again. */
  private List<Edit> checkedEdits(Candidate best) {
    List<Edit> searched = Editor.edits(space, best, trials.layout());
    List<Edit> tidy = Editor.edits(space, best, Editor.Layout.TIDY);
    return tidy.equals(searched)
            || trials.check(Edit.apply(program.source(), tidy), target).verdict() == Verdict.HOLDS
        ? tidy
        : searched;
  }

  private String summary(Outcome outcome, int count) {
    String changes = count == 1 ? "1 change" : count + " changes";
    if (!cuts.isEmpty()) {
      return outcome == Outcome.KEEP
          ? "The program is correct. Whether it could be weaker is not known."
          : "The program is correct with " + changes + ". Whether less would do is not known.";
    }
    return switch (outcome) {
      case KEEP ->
          placesFences()
              ? "Nothing to change: the program is correct, and has no fence to spare."
              : "Nothing to change: the program is correct, and nothing in it can be weaker.";
      case WEAKEN -> "The program is correct, and stays so with " + changes + ".";
      default -> "The least repair is " + changes + ".";
    };
  }

  private Advice refuse(Obstacle obstacle) {
    return new Advice(
        obstacle.outcome(),
        obstacle.summary(),
        Optional.empty(),
        List.of(),
        "",
        List.of(),
        obstacle.broken(),
        doubts(new LinkedHashSet<>(obstacle.cuts())),
        trials.searches(),
        elapsed());
  }

  /** One of each kind: many candidates are cut short alike. */
  private static List<Cut> doubts(Set<Cut> all) {
    Set<Cut.Reason> seen = new LinkedHashSet<>();
    List<Cut> doubts = new ArrayList<>();
    for (Cut cut : all) {
      if (seen.add(cut.reason())) {
        doubts.add(new Cut(cut.reason(), "not every candidate is settled: " + cut.detail()));
      }
    }
    return doubts;
  }

  private Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - start);
  }
}
