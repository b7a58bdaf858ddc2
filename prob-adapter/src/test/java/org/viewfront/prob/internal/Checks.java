package org.viewfront.prob.internal;

import com.google.inject.Guice;
import java.util.List;
import org.viewfront.core.Budget;
import org.viewfront.core.CheckResult;
import org.viewfront.core.Step;
import org.viewfront.prob.Bounds;
import org.viewfront.prob.Symmetry;
import org.viewfront.refinement.Context;
import org.viewfront.refinement.Event;
import org.viewfront.refinement.Machine;
import org.viewfront.refinement.Project;
import org.viewfront.refinement.internal.checked.CheckedProject;
import org.viewfront.refinement.internal.checked.StaticChecker;

/** Small machines, and one checker for all tests. Its process ends with the JVM. */
final class Checks {
  static final ModelChecker PROB =
      Guice.createInjector(new ProbModule()).getInstance(ModelChecker.class);

  private Checks() {}

  /** A machine with an integer {@code x} that starts at 0. */
  static Machine.Builder counter() {
    return Machine.named("m")
        .variable("x")
        .invariant("type", "x ∈ ℤ")
        .event(Event.initialisation().then("x ≔ 0"));
  }

  /** A machine that collects the elements of {@code from}, a subset of {@code S}, one by one. */
  static Machine.Builder collector(Context.Builder context, String from) {
    return Machine.named("m")
        .sees(context.build())
        .variable("got")
        .invariant("type", "got ⊆ S")
        .event(Event.initialisation().then("got ≔ ∅"))
        .event(
            Event.named("take").any("e").where("e ∈ " + from + " ∖ got").then("got ≔ got ∪ {e}"));
  }

  static Event.Builder countTo(int limit) {
    return Event.named("up").where("x < " + limit).then("x ≔ x + 1");
  }

  static Search search(Machine.Builder builder, Bounds bounds) {
    Machine machine = builder.build();
    CheckedProject project = StaticChecker.check(Project.of("p", machine));
    if (project.hasErrors()) {
      throw new AssertionError(project.problems());
    }
    return Search.of(project, machine.name(), bounds);
  }

  static Search search(Machine.Builder machine) {
    return search(machine, Bounds.defaults().symmetry(Symmetry.EXACT));
  }

  static CheckResult check(Search search) {
    return PROB.check(search, Budget.unlimited());
  }

  static CheckResult check(Machine.Builder machine) {
    return check(search(machine));
  }

  static List<String> events(CheckResult result) {
    return result.counterexample().orElseThrow().steps().stream()
        .map(step -> ((Step.OfEvent) step).event())
        .toList();
  }
}
