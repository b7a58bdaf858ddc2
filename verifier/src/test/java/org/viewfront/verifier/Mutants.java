package org.viewfront.verifier;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.viewfront.refinement.Clause;
import org.viewfront.refinement.Event;
import org.viewfront.refinement.Machine;

/**
 * All the machines that differ from one in a single symbol, or lack one guard, action or invariant.
 */
final class Mutants {
  record Mutant(String change, Machine machine) {}

  // Each symbol may be mistaken for another of its group.
  private static final List<String> GROUPS =
      List.of(
          "< ≤ > ≥",
          "= ≠",
          "∈ ∉",
          "⊆ ⊂",
          "∪ ∩ ∖",
          "+ − ∗",
          "∧ ∨",
          "⇒ ⇔",
          "∀ ∃",
          "0 1 2 3",
          "TRUE FALSE",
          "dom ran",
          "min max",
          "→ ⇸ ↣ ⤔ ↔ ↠",
          "◁ ⩤",
          "▷ ⩥",
          "\uE103 ∪",
          "ℕ ℕ1");

  private Mutants() {}

  static List<Mutant> of(Machine machine) {
    List<Mutant> mutants = new ArrayList<>();
    for (Clause invariant : machine.invariants()) {
      String label = invariant.label();
      mutants.add(new Mutant("no " + label, machine.toBuilder().without(label).build()));
      for (String text : variants(invariant.text())) {
        mutants.add(
            new Mutant(label + ": " + text, machine.toBuilder().replace(label, text).build()));
      }
    }
    machine.events().forEach(event -> mutants.addAll(of(machine, event)));
    return mutants;
  }

  private static List<Mutant> of(Machine machine, Event event) {
    List<Mutant> mutants = new ArrayList<>();
    for (Clause clause :
        Stream.of(event.guards(), event.witnesses(), event.actions())
            .flatMap(List::stream)
            .toList()) {
      String label = clause.label();
      String place = event.name() + "/" + label;
      Machine lacking = machine.toBuilder().editEvent(event.name(), e -> e.without(label)).build();
      mutants.add(new Mutant("no " + place, lacking));
      for (String text : variants(clause.text())) {
        Machine changed =
            machine.toBuilder().editEvent(event.name(), e -> e.replace(label, text)).build();
        mutants.add(new Mutant(place + ": " + text, changed));
      }
    }
    return mutants;
  }

  private static List<String> variants(String formula) {
    List<String> variants = new ArrayList<>();
    for (String group : GROUPS) {
      List<String> symbols = List.of(group.split(" ", -1));
      for (String symbol : symbols) {
        String token = symbol.matches("\\w+") ? "\\b" + symbol + "\\b" : Pattern.quote(symbol);
        for (var found : Pattern.compile(token).matcher(formula).results().toList()) {
          symbols.stream()
              .filter(other -> !other.equals(symbol))
              .map(
                  other ->
                      formula.substring(0, found.start()) + other + formula.substring(found.end()))
              .forEach(variants::add);
        }
      }
    }
    return variants;
  }
}
