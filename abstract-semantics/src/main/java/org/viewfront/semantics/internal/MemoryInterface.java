package org.viewfront.semantics.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.viewfront.refinement.Machine;
import org.viewfront.refinement.Project;

/** The events and parameters that the machine of a program relies on. */
public final class MemoryInterface {
  private static final Map<String, List<String>> EVENTS =
      new TreeMap<>(
          Map.of(
              "init", List.of("e", "x", "n"),
              "read", List.of("e", "t", "x", "n"),
              "write", List.of("e", "t", "x", "n"),
              "update", List.of("e", "t", "x", "m", "n")));

  private MemoryInterface() {}

  /** Refuses a machine that lacks one of them. A parameter may be inherited from an abstraction. */
  public static void require(Machine memory) {
    List<Machine> levels = Project.of(memory.name(), memory).machines();
    EVENTS.forEach(
        (event, wanted) -> {
          Set<String> declared = new HashSet<>();
          levels.stream()
              .flatMap(level -> level.event(event).stream())
              .forEach(e -> e.parameters().forEach(p -> declared.add(p.text())));
          if (memory.event(event).isEmpty() || !declared.containsAll(wanted)) {
            throw new IllegalArgumentException(
                memory.name()
                    + " is no memory: it needs the event "
                    + event
                    + "("
                    + String.join(", ", wanted)
                    + ")");
          }
        });
  }
}
