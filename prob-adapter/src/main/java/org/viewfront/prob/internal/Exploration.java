package org.viewfront.prob.internal;

import de.prob.prolog.term.PrologTerm;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eventb.core.ast.Predicate;
import org.viewfront.core.Budget;
import org.viewfront.core.CheckResult;
import org.viewfront.core.Cut;
import org.viewfront.core.Problem;
import org.viewfront.prob.internal.Animator.Expansion;
import org.viewfront.prob.internal.Animator.Transition;
import org.viewfront.prob.internal.Animator.Truth;
import org.viewfront.refinement.Event;

/**
 * One breadth-first search, in which ProB computes successors, merges states and evaluates
 * formulas.
 *
 * <p>ProB's own loop is not used, because it ends with "ok" after a search that was cut. Here each
 * state is asked whether anything was left out, and breadth first makes every trace a shortest one.
 */
final class Exploration {
  private static final long REPORT_NANOS = Duration.ofMillis(500).toNanos();

  private final Plan plan;
  private final Animator animator;
  private final Budget budget;
  private final Findings findings;
  private final Deque<Visit> queue = new ArrayDeque<>();
  private final Set<String> seen = new HashSet<>();
  private final Map<List<Predicate>, PrologTerm> registered = new HashMap<>();
  private final Set<String> exhausted = new HashSet<>();
  private final Map<String, List<Predicate>> guardConditions;
  private long states;
  private long started;
  private long reported;
  private boolean loaded;

  Exploration(Plan plan, Animator animator, Budget budget) {
    this.plan = plan;
    this.animator = animator;
    this.budget = budget;
    this.findings = plan.findings();
    this.guardConditions =
        plan.search().exhaustion().isPresent()
            ? new HashMap<>()
            : GuardConditions.of(plan.machine());
  }

  /** Searches to the end, or throws {@link Stopped}. */
  void run() {
    budget.report("ProB: loading " + plan.machine().name());
    animator.prefer(plan.preferences());
    animator.load(plan.model());
    loaded = true;
    started = System.nanoTime();
    reported = started;
    setUpConstants();
    while (!isDecided() && !queue.isEmpty()) {

      if (states >= plan.search().bounds().maxStates().orElse(Limits.STATES)) {
        cut("the search stopped after " + states + " states; raise --max-states");
        return;
      }
      visit(queue.remove());
      reportProgress();
    }
    if (!isDecided()) {
      findings.finish();
    }
  }

  void stop(Cut cut) {
    findings.add(cut);
  }

  CheckResult result() {
    animator.complaints().forEach(text -> cut("ProB may have left something out: " + text));
    return findings.result(states, Duration.ofNanos(loaded ? System.nanoTime() - started : 0));
  }

  private boolean isDecided() {
    return plan.search().all() ? findings.allViolated() : findings.anyViolated();
  }

  private void reportProgress() {
    if (System.nanoTime() - reported >= REPORT_NANOS) {
      reported = System.nanoTime();
      budget.report("ProB: " + states + " states searched, " + queue.size() + " waiting");
    }
  }

  /** One preference caps both the set-ups and the initial states, so it is changed in between. */
  private void setUpConstants() {
    boolean one = plan.oneSetUp();
    if (one) {
      animator.prefer(Map.of("MAX_INITIALISATIONS", 1));
    }
    boolean complete = expand(Visit.ROOT, one);
    if (one) {
      animator.prefer(Map.of("MAX_INITIALISATIONS", plan.limits().successors()));
    }
    if (!queue.isEmpty() || !complete) {
      return;
    }
    if (plan.sizes().anyChosen()) {
      cut("no constants satisfy the axioms at these sizes; try others with --card SET=N");
    } else {
      findings.add(Problem.error(plan.machine().name(), "no constants satisfy the axioms"));
    }
  }

  private void visit(Visit visit) {
    boolean ranOut = false;
    if (visit.isInitialised()) {
      states++;
      checkInvariants(visit);
      if (isDecided()) {
        return;
      }
      checkGuards(visit);
      ranOut = checkExhaustion(visit);
    }
    if (expand(visit, false) && !ranOut) {
      if (!visit.isInitialised()) {
        violate(Event.INITIALISATION + "/FIS", visit);
      } else if (plan.search().deadlock()) {
        violate(ModelChecker.DEADLOCK, visit);
      }
    }
  }

  /** Queues the new successors, and tells whether the state certainly has none at all. */
  private boolean expand(Visit visit, boolean oneIsEnough) {
    Expansion expansion = animator.expand(visit.state());
    boolean late = expansion.millis() >= plan.limits().eventMillis();
    for (Transition transition : expansion.transitions()) {
      if (seen.add(transition.target())) {
        queue.add(new Visit(visit, transition));
      }
    }
    if (!oneIsEnough || queue.isEmpty()) {
      if (expansion.capped()) {
        cutSuccessors(visit);
      }
      expansion.unfinished().forEach(event -> cutEvent(EventFault.label(event), late));
    }
    EventFault.of(expansion.errors()).forEach(fault -> report(fault, visit));
    return expansion.transitions().isEmpty()
        && !expansion.capped()
        && expansion.unfinished().isEmpty()
        && expansion.errors().isEmpty();
  }

  private void cutSuccessors(Visit visit) {
    String what =
        visit.isInitialised()
            ? "ways to take an event in one state"
            : visit.isRoot() ? "set-ups of the constants" : "initial states";
    cut(
        "only the first %s %s were tried; raise --max-states"
            .formatted(plan.limits().successors(), what));
  }

  private void cutEvent(String event, boolean late) {
    if (late) {
      findings.add(
          new Cut(
              Cut.Reason.TIMEOUT,
              "ProB gave up on %s after %s ms in one state; raise --max-states to allow more"
                  .formatted(event, plan.limits().eventMillis())));
    } else {
      cut(
          "%s ranges over infinitely many values, and ProB tried only integers near %s‥%s; bound them in the model"
              .formatted(event, Limits.MIN_INT, Limits.MAX_INT));
    }
  }

  private void report(EventFault fault, Visit visit) {
    if (!findings.isViolated(fault.name())) {
      violate(fault.name(), visit);
      findings.add(
          Problem.warning(plan.machine().name(), fault.name() + ": " + fault.explanation()));
      cut("the search could not go on past " + fault.name());
    }
  }

  private void checkInvariants(Visit visit) {
    List<Invariant> open =
        plan.invariants().stream().filter(i -> !findings.isViolated(i.name())).toList();
    if (evaluate(visit, open.stream().map(Invariant::predicate).toList()) == Truth.TRUE) {
      return;
    }
    // An invariant need only be well defined where those before it are true.
    boolean earlierAreTrue = true;
    for (Invariant invariant : plan.invariants()) {
      Truth truth = evaluate(visit, List.of(invariant.predicate()));
      if (truth == Truth.FALSE) {
        violate(invariant.name(), visit);
      } else if (truth == Truth.ILL_DEFINED) {
        findings.unsettle(invariant.name());
        if (earlierAreTrue) {
          violate(invariant.name() + "/WD", visit);
        }
      } else if (truth == Truth.UNDECIDED) {
        cut("ProB could not decide " + invariant.name() + " in some state; bound its quantifiers");
      }
      earlierAreTrue &= truth == Truth.TRUE;
    }
  }

  private void checkGuards(Visit visit) {
    for (String name : List.copyOf(guardConditions.keySet())) {
      Truth truth = evaluate(visit, guardConditions.getOrDefault(name, List.of()));
      if (truth == Truth.FALSE) {
        report(new EventFault(name, "a guard has no meaning for some parameters"), visit);
      } else if (truth != Truth.TRUE) {
        findings.add(
            Problem.warning(
                plan.machine().name(), "ProB could not decide " + name + "; refine may"));
      }
      if (truth != Truth.TRUE) {
        guardConditions.remove(name);
      }
    }
  }

  /** Tells whether a set has run out here. A predicate with no clear value counts as true. */
  private boolean checkExhaustion(Visit visit) {
    List<Map.Entry<String, Predicate>> open = new ArrayList<>(plan.exhaustion());
    if (!plan.search().deadlock()) {
      open.removeIf(entry -> exhausted.contains(entry.getKey()));
    }
    boolean ranOut = false;
    for (Map.Entry<String, Predicate> entry : open) {
      if (evaluate(visit, List.of(entry.getValue())) != Truth.FALSE) {
        ranOut = true;
        exhausted.add(entry.getKey());
        findings.add(plan.sizes().exhausted(entry.getKey()));
      }
    }
    return ranOut;
  }

  private Truth evaluate(Visit visit, List<Predicate> conjuncts) {
    PrologTerm name =
        registered.computeIfAbsent(
            conjuncts,
            all ->
                animator.register(
                    Formulas.conjunction(all.stream().map(Formulas::translate).toList())));
    return animator.evaluate(visit.state(), name);
  }

  private void violate(String property, Visit visit) {
    if (!findings.isViolated(property)) {
      findings.violate(property, visit.trace(plan, animator));
    }
  }

  private void cut(String detail) {
    findings.add(new Cut(Cut.Reason.BOUND, detail));
  }
}
