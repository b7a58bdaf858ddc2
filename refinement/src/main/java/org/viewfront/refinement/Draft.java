package org.viewfront.refinement;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.viewfront.refinement.internal.notation.Ascii;

/** What all builders share: a comment goes to the element added last, and clauses can be edited. */
final class Draft {
  private Notes notes = Notes.NONE;
  private Consumer<String> commented = this::commentOnWhole;

  Notes notes() {
    return notes;
  }

  void notes(Notes whole) {
    notes = whole;
  }

  void comment(String text) {
    commented.accept(text);
  }

  /** Sends the next comment to the whole again. */
  void forgetLast() {
    commented = this::commentOnWhole;
  }

  private void commentOnWhole(String text) {
    notes = notes.withComment(text);
  }

  void add(List<Name> names, Name name) {
    int index = names.size();
    names.add(name);
    commented = text -> names.set(index, new Name(name.text(), name.notes().withComment(text)));
  }

  void add(List<Clause> clauses, Clause clause) {
    int index = clauses.size();
    clauses.add(clause);
    commented =
        text ->
            clauses.set(
                index,
                new Clause(
                    clause.label(),
                    clause.text(),
                    clause.theorem(),
                    clause.notes().withComment(text)));
  }

  void add(List<Event> events, Event event) {
    int index = events.size();
    events.add(event);
    commented = text -> events.set(index, event.toBuilder().comment(text).build());
  }

  void replace(List<List<Clause>> lists, String label, String formula) {
    UnaryOperator<Clause> edit =
        old -> new Clause(label, Ascii.toUnicode(formula), old.theorem(), old.notes());
    holding(lists, label).replaceAll(old -> old.label().equals(label) ? edit.apply(old) : old);
    forgetLast();
  }

  void remove(List<List<Clause>> lists, String label) {
    holding(lists, label).removeIf(old -> old.label().equals(label));
    forgetLast();
  }

  private static List<Clause> holding(List<List<Clause>> lists, String label) {
    for (List<Clause> list : lists) {
      if (list.stream().anyMatch(clause -> clause.label().equals(label))) {
        return list;
      }
    }
    List<String> labels = lists.stream().flatMap(List::stream).map(Clause::label).toList();
    throw new IllegalArgumentException("nothing is labelled " + label + "; there are " + labels);
  }
}
