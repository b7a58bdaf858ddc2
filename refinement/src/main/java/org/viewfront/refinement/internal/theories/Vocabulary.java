package org.viewfront.refinement.internal.theories;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eventb.core.ast.FormulaFactory;
import org.viewfront.refinement.Clause;
import org.viewfront.refinement.Context;
import org.viewfront.refinement.Event;
import org.viewfront.refinement.Machine;
import org.viewfront.refinement.Name;
import org.viewfront.refinement.Project;

/** The names in a project's text. It is not parsed, since its language is not yet known. */
final class Vocabulary {
  private static final Pattern WORD =
      Pattern.compile("([\\p{L}_&&[^λℕℤℙ]][\\p{L}\\p{N}_]*+)(\\s*+\\()?");

  private final Set<String> declared = new HashSet<>();
  private final List<Clause> clauses = new ArrayList<>();

  Vocabulary(Project project) {
    for (Context context : project.contexts()) {
      declare(context.sets());
      declare(context.constants());
      clauses.addAll(context.axioms());
    }
    for (Machine machine : project.machines()) {
      declare(machine.variables());
      clauses.addAll(machine.invariants());
      clauses.addAll(machine.variants());
      for (Event event : machine.events()) {
        declare(event.parameters());
        Stream.of(event.guards(), event.witnesses(), event.actions()).forEach(clauses::addAll);
      }
    }
  }

  private void declare(List<Name> names) {
    names.forEach(name -> declared.add(name.text()));
  }

  /** The names that are applied like operators, but are neither Event-B's nor the project's. */
  Set<String> foreignOperators() {
    Set<String> operators = new TreeSet<>();
    for (Clause clause : clauses) {
      Set<String> applied = new HashSet<>();
      Set<String> bare = new HashSet<>();
      Matcher word = WORD.matcher(clause.text());
      while (word.find()) {
        (word.group(2) == null ? bare : applied).add(word.group(1));
      }
      applied.removeAll(bare); // A bound name stands bare where it is bound.
      operators.addAll(applied);
    }
    operators.removeIf(
        name ->
            declared.contains(name) || !FormulaFactory.getDefault().isValidIdentifierName(name));
    return operators;
  }
}
