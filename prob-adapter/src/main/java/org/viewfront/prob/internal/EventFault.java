package org.viewfront.prob.internal;

import de.prob.animator.domainobjects.StateError;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.viewfront.refinement.Event;

/**
 * Something that went wrong while ProB tried an event, named after the kind of proof obligation
 * that it refutes.
 *
 * @param name such as {@code leave/GRD}
 * @param explanation ProB's own account, on one line
 */
record EventFault(String name, String explanation) {
  private static final Pattern EVENT = Pattern.compile("EVENT: ?([^\\n]+)");

  private static final Pattern LEVEL = Pattern.compile("(?m)^Event .* in model ");

  /** Phrases of ProB's messages; the first that occurs decides. */
  private static final List<Map.Entry<String, String>> KINDS =
      List.of(
          Map.entry("no matching abstract event", "GRD"),
          Map.entry("theorem", "THM"),
          Map.entry("witness", "WFIS"),
          Map.entry("negative variant", "NAT"),
          Map.entry("variant", "VAR"),
          Map.entry("modif", "EQL"),
          Map.entry("simulation", "SIM"),
          Map.entry("not executable", "FIS"));

  /** An ill-defined action is also reported as not executable, which adds nothing. */
  static List<EventFault> of(List<StateError> errors) {
    List<EventFault> all = errors.stream().map(EventFault::of).toList();
    return all.stream()
        .filter(
            fault ->
                !fault.name.endsWith("/FIS")
                    || all.stream()
                        .noneMatch(f -> f.name.equals(fault.name.replace("/FIS", "/WD"))))
        .toList();
  }

  private static EventFault of(StateError error) {
    String details = error.getLongDescription();
    if (details.startsWith("An expression was not well-defined")) {
      Matcher context = EVENT.matcher(details);
      String event = context.find() ? label(context.group(1).strip()) : "axioms";
      return new EventFault(event + "/WD", oneLine(error.getShortDescription()));
    }
    String kind =
        KINDS.stream()
            .filter(phrase -> error.getShortDescription().contains(phrase.getKey()))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse("ERROR");
    if (kind.equals("FIS") && LEVEL.matcher(details).results().count() > 1) {
      kind = "SIM"; // The concrete actions ran; it is an abstract one that cannot follow.
    }
    return new EventFault(
        label(error.getEvent()) + "/" + kind,
        oneLine(error.getShortDescription() + ". " + details));
  }

  /** What a user calls one of ProB's operations. */
  static String label(String operation) {
    return switch (operation) {
      case "$initialise_machine" -> Event.INITIALISATION;
      case "$setup_constants", "SETUP_CONSTANTS" -> "axioms";
      default -> operation;
    };
  }

  private static String oneLine(String text) {
    return text.strip().replaceAll("\\s+", " ");
  }
}
