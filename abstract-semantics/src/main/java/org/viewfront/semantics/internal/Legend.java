package org.viewfront.semantics.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.viewfront.core.CheckResult;
import org.viewfront.core.PropertyResult;
import org.viewfront.core.Step;
import org.viewfront.core.Trace;
import org.viewfront.core.Verdict;
import org.viewfront.program.internal.flow.Flow;
import org.viewfront.program.internal.flow.Node;
import org.viewfront.program.internal.flow.ThreadFlow;
import org.viewfront.program.internal.flow.Transition;

/**
 * What the names of a generated machine stand for in its program.
 *
 * @param events by label; those that initialise are not among them
 * @param properties the program's name for each invariant that is one of its properties
 * @param variables the program's name for each variable that the user declared
 */
record Legend(
    Flow flow,
    Map<String, Entry> events,
    Map<String, String> properties,
    Map<String, String> variables) {
  record Entry(ThreadFlow thread, Transition step, int place, Node arrival) {}

  /** The machine's own invariants are shown only if one is broken. */
  CheckResult translate(CheckResult result, Reteller reteller) {
    List<PropertyResult> shown = new ArrayList<>();
    for (PropertyResult found : result.properties()) {
      if (properties.containsKey(found.name()) || found.verdict() == Verdict.VIOLATED) {
        String name = properties.getOrDefault(found.name(), found.name());
        Optional<Trace> trace =
            found
                .counterexample()
                .map(
                    t ->
                        properties.containsKey(found.name())
                            ? reteller.retell(name, run(t), translate(t))
                            : translate(t));
        shown.add(new PropertyResult(name, found.verdict(), trace));
      }
    }
    return new CheckResult(
        result.engine(), shown, result.cuts(), result.problems(), result.states(), result.time());
  }

  private List<Reteller.Taken> run(Trace trace) {
    List<Reteller.Taken> run = new ArrayList<>();
    for (Step step : trace.steps()) {
      if (step instanceof Step.OfEvent event) {
        Entry entry = events.get(event.event());
        if (entry != null) {
          run.add(new Reteller.Taken(entry.thread().index(), entry.place(), event.parameters()));
        }
      }
    }
    return run;
  }

  private Trace translate(Trace trace) {
    List<Step> steps = new ArrayList<>();
    for (Step step : trace.steps()) {
      if (step instanceof Step.OfEvent event) {
        Entry entry = events.get(event.event());
        if (entry != null) {
          Transition taken = entry.step();
          steps.add(
              new Step.OfThread(
                  entry.thread().name(),
                  taken.line(),
                  taken.text(),
                  effect(entry, event.parameters())));
        }
      }
    }
    Map<String, String> state = new LinkedHashMap<>();
    variables.forEach(
        (identifier, name) -> {
          if (trace.finalState().containsKey(identifier)) {
            state.put(name, number(trace.finalState(), identifier));
          }
        });
    return new Trace(steps, state);
  }

  private String effect(Entry entry, Map<String, String> parameters) {
    List<String> parts = new ArrayList<>();
    Access.of(entry.step())
        .ifPresent(
            access -> {
              String location = flow.locations().get(access.location()).name();
              if (!(entry.step().action() instanceof Transition.Write)) {
                parts.add("reads " + location + " = " + number(parameters, access.valueRead()));
              }
              access
                  .written()
                  .ifPresent(
                      value -> parts.add("writes " + location + " = " + number(parameters, "n")));
            });
    if (entry.arrival() instanceof Node.Fault fault) {
      parts.add(fault.message());
    }
    return String.join(", ", parts);
  }

  private static String number(Map<String, String> values, String name) {
    return values.getOrDefault(name, "?").replace('−', '-');
  }
}
