package org.viewfront.verifier.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.viewfront.core.Budget;
import org.viewfront.core.CheckResult;
import org.viewfront.core.Cut;
import org.viewfront.core.PropertyResult;
import org.viewfront.core.Verdict;
import org.viewfront.explorer.internal.Task;
import org.viewfront.program.internal.flow.Flow;
import org.viewfront.program.internal.flow.Transitions;
import org.viewfront.semantics.Memory;
import org.viewfront.verifier.Options;

/**
 * Adds {@code no_hang} to ProB's result. It speaks of what threads would do next, which no
 * invariant of a program's machine says, so the native engine settles it. Otherwise a program that
 * hangs would hold for one engine and not for the other.
 */
final class Hangs {
  private Hangs() {}

  static CheckResult added(
      CheckResult prob,
      Flow flow,
      Memory memory,
      Options options,
      Budget budget,
      Consumer<String> notes) {
    Flow bare = flow.claiming(List.of(), List.of(), flow.propertyNames());
    if (!new Task(Transitions.of(bare), memory.model(), true, 1, budget)
        .properties()
        .contains(Task.NO_HANG)) {
      return prob;
    }
    if (!Models.isBuiltIn(memory)) {
      notes.accept("no_hang is not checked under a memory of your own");
      return prob;
    }
    List<PropertyResult> properties = new ArrayList<>(prob.properties());
    List<Cut> cuts = new ArrayList<>(prob.cuts());
    if (prob.verdict() == Verdict.VIOLATED && !options.settlesAll()) {
      properties.add(PropertyResult.unbroken(Task.NO_HANG, false));
    } else {
      CheckResult searched =
          NativeJob.search(
              bare, memory.model(), Optional.empty(), true, NativeJob.maxStates(options), budget);
      searched.properties().stream()
          .filter(p -> p.name().equals(Task.NO_HANG))
          .forEach(properties::add);
      searched.cuts().stream().filter(cut -> !cuts.contains(cut)).forEach(cuts::add);
      notes.accept("no_hang was searched by the native engine");
    }
    if (!cuts.isEmpty()) {
      properties.replaceAll(
          p -> p.verdict() == Verdict.HOLDS ? PropertyResult.unbroken(p.name(), false) : p);
    }
    return new CheckResult(
        prob.engine(), properties, cuts, prob.problems(), prob.states(), prob.time());
  }
}
