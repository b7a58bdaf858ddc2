package org.viewfront.verifier.internal.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.viewfront.core.Budget;
import org.viewfront.core.CheckResult;
import org.viewfront.core.PropertyResult;
import org.viewfront.core.Verdict;
import org.viewfront.explorer.internal.Explorer;
import org.viewfront.explorer.internal.Findings;
import org.viewfront.explorer.internal.Run;
import org.viewfront.explorer.internal.Searches;
import org.viewfront.explorer.internal.Task;
import org.viewfront.explorer.internal.plain.Execution;
import org.viewfront.explorer.internal.plain.Judge;
import org.viewfront.explorer.internal.plain.Shrinker;
import org.viewfront.program.internal.flow.Flow;
import org.viewfront.program.internal.flow.Transitions;
import org.viewfront.verifier.internal.NativeJob;

/** Checks candidates, each once, and replays the counterexample of one on others. */
final class Trials {
  /** Up to here a search runs on one thread, which makes its counterexample always the same. */
  private static final long SMALL = 5_000;

  /** A run that breaks a property. The hardware models give none. */
  record Witness(String property, Run run) {}

  /** What a search said. */
  record Trial(CheckResult result, Optional<Witness> witness) {
    boolean holds() {
      return result.verdict() == Verdict.HOLDS;
    }

    Optional<PropertyResult> broken() {
      return result.properties().stream().filter(p -> p.counterexample().isPresent()).findFirst();
    }
  }

  private final Space space;
  private final Target target;
  private final Budget budget;
  private final Map<Candidate, Trial> done = new ConcurrentHashMap<>();
  private final Map<Candidate, Transitions> compiled = new ConcurrentHashMap<>();
  private final AtomicInteger searches = new AtomicInteger();

  Trials(Space space, Target target, Budget budget) {
    this.space = space;
    this.target = target;
    this.budget = budget;
  }

  int searches() {
    return searches.get();
  }

  /** The layout of the text that stands for a candidate in a search. */
  Editor.Layout layout() {
    return target.isHardware() ? Editor.Layout.SAME_LINES : Editor.Layout.SAME_STEPS;
  }

  Trial check(Candidate candidate) {
    return check(candidate, budget.jobs());
  }

  /** Checks several side by side. */
  void checkAll(List<Candidate> candidates) {
    List<Candidate> fresh = candidates.stream().filter(c -> !done.containsKey(c)).toList();
    int workers = Math.min(budget.jobs(), fresh.size());
    Workers.forEach(fresh, workers, candidate -> check(candidate, budget.jobs() / workers));
  }

  /** Checks any text, under any target. */
  CheckResult check(String text, Target other) {
    return check(Flow.of(space.program().withSource(text)), other, announce(budget.jobs()));
  }

  private Trial check(Candidate candidate, int jobs) {
    Trial trial = done.get(candidate);
    if (trial == null) {
      Budget share = announce(jobs);
      trial =
          target.isHardware()
              ? new Trial(check(flow(candidate), target, share), Optional.empty())
              : search(candidate, share);
      done.put(candidate, trial);
    }
    return trial;
  }

  private static CheckResult check(Flow flow, Target target, Budget share) {
    return NativeJob.search(
        flow, target.model(), target.processor(), false, target.maxStates(), share);
  }

  private Budget announce(int jobs) {
    String name = "candidate " + searches.incrementAndGet();
    budget.report(name);
    return budget.withJobs(jobs).reportingTo(line -> budget.report(name + ": " + line));
  }

  private Trial search(Candidate candidate, Budget share) {
    NativeJob.requireModel(program(candidate).flow(), target.model());
    if (target.maxStates() > SMALL) {
      Trial quick = search(task(candidate, SMALL, share.withJobs(1)));
      if (quick.result().verdict() != Verdict.UNKNOWN) {
        return quick;
      }
    }
    return search(task(candidate, target.maxStates(), share));
  }

  private static Trial search(Task task) {
    List<Findings> found = new ArrayList<>();
    CheckResult result =
        Explorer.check(
            task,
            (same, findings) -> {
              found.add(findings);
              Searches.suiting(same).run(same, findings);
            });
    if (result.violated().isEmpty()) {
      return new Trial(result, Optional.empty());
    }
    String property = result.violated().get(0);
    Run run = found.get(0).violation(property).orElseThrow();
    Execution end = Execution.replay(task.program(), task.model(), run).orElseThrow();
    // The fewer its steps, the more candidates a run refutes.
    return new Trial(
        result, Optional.of(new Witness(property, Shrinker.shrink(end, property).run())));
  }

  /** Tells whether a candidate has this counterexample too. */
  boolean refutes(Witness witness, Candidate candidate) {
    Task task = task(candidate, target.maxStates(), budget);
    try {
      Optional<Execution> end = Execution.replay(task.program(), task.model(), witness.run());
      return end.isPresent() && Judge.breaks(end.get(), witness.property());
    } catch (ArithmeticException overflow) {
      return false;
    }
  }

  /** Tells a counterexample in the words of a candidate that it refutes. */
  Trial retell(Witness witness, Candidate candidate) {
    CheckResult result =
        Explorer.check(
            task(candidate, target.maxStates(), budget),
            (task, findings) -> findings.violate(witness.property(), witness.run()));
    return new Trial(result, Optional.of(witness));
  }

  /** Names the plain location, if the counterexample of a candidate is a race. */
  Optional<String> racyLocation(Candidate candidate) {
    Transitions program = program(candidate);
    return check(candidate)
        .witness()
        .filter(witness -> witness.property().equals(Task.RACE_FREE))
        .flatMap(witness -> Execution.replay(program, target.model(), witness.run()))
        .map(end -> end.graph().event(end.graph().race().get(0)).location())
        .map(location -> program.flow().locations().get(location).name());
  }

  private Task task(Candidate candidate, long maxStates, Budget share) {
    return NativeJob.task(program(candidate), target.model(), false, maxStates, share);
  }

  private Transitions program(Candidate candidate) {
    return compiled.computeIfAbsent(candidate, key -> Transitions.of(flow(key)));
  }

  private Flow flow(Candidate candidate) {
    return Flow.of(space.program().withSource(Editor.text(space, candidate, layout())));
  }
}
