package org.viewfront.refinement.internal.checked;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eventb.core.ast.Assignment;
import org.eventb.core.ast.Type;
import org.viewfront.refinement.Event;
import org.viewfront.refinement.Name;

/** Finds the abstract events that an event refines, and checks that it may refine them. */
final class Abstractions {
  private final Event event;
  private final Optional<CheckedMachine> machine;
  private final Findings findings;

  Abstractions(Event event, Optional<CheckedMachine> machine, Findings findings) {
    this.event = event;
    this.machine = machine;
    this.findings = findings;
  }

  /** Returns the abstract events, or nothing if the event must be left out. */
  Optional<List<CheckedEvent>> resolve() {
    Optional<CheckedEvent> namesake = machine.flatMap(above -> above.event(event.name()));
    if (event.name().equals(Event.INITIALISATION)) {
      return Optional.of(initialisation(namesake));
    }
    List<String> targets = event.refined().stream().map(Name::text).distinct().toList();
    if (targets.size() < event.refined().size()) {
      findings.warning("refines the same event twice");
    }
    List<CheckedEvent> refined = new ArrayList<>();
    for (String target : targets) {
      Optional<CheckedEvent> found = machine.flatMap(above -> above.event(target));
      if (target.equals(Event.INITIALISATION)) {
        return fail("only the initialisation refines INITIALISATION");
      }
      if (found.isEmpty()) {
        return fail("refines " + target + ", but " + absence(target));
      }
      refined.add(found.get());
    }
    if (event.isExtended() && refined.size() != 1) {
      return fail("an extended event refines exactly one event, not " + refined.size());
    }
    if (namesake.isPresent() && !targets.contains(event.name())) {
      findings.warning("has the name of an abstract event but does not refine it");
    }
    return mergeable(refined);
  }

  private List<CheckedEvent> initialisation(Optional<CheckedEvent> above) {
    if (event.refined().stream().anyMatch(target -> !target.text().equals(event.name()))) {
      findings.error("refines the abstract initialisation only, not " + event.refined());
    }
    if (event.isExtended() && above.isEmpty()) {
      findings.error("is extended, but " + absence(event.name()));
    }
    return above.stream().toList();
  }

  private String absence(String target) {
    if (machine.isEmpty()) {
      return "there is no abstract machine";
    }
    String name = machine.get().name();
    return machine.get().source().event(target).isPresent()
        ? "that event of " + name + " is faulty"
        : name + " has no such event";
  }

  private Optional<List<CheckedEvent>> mergeable(List<CheckedEvent> refined) {
    Map<String, Type> types = new HashMap<>();
    for (CheckedEvent each : refined) {
      CheckedEvent first = refined.get(0);
      if (!actions(each).equals(actions(first))) {
        String both = first.name() + " and " + each.name();
        return fail("merges " + both + ", which differ in their actions or action labels");
      }
      for (CheckedName parameter : each.parameters()) {
        Type other = types.putIfAbsent(parameter.name(), parameter.type());
        if (other != null && !other.equals(parameter.type())) {
          return fail("merges events that give parameter " + parameter.name() + " different types");
        }
      }
    }
    return Optional.of(List.copyOf(refined));
  }

  private static Map<String, Assignment> actions(CheckedEvent event) {
    return event.actions().stream()
        .collect(Collectors.toMap(CheckedClause::label, CheckedClause::formula));
  }

  private Optional<List<CheckedEvent>> fail(String message) {
    findings.error(message);
    return Optional.empty();
  }
}
