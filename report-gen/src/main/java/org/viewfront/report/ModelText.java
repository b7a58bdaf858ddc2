package org.viewfront.report;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.viewfront.refinement.Clause;
import org.viewfront.refinement.Component;
import org.viewfront.refinement.Context;
import org.viewfront.refinement.Event;
import org.viewfront.refinement.Machine;
import org.viewfront.refinement.Name;
import org.viewfront.refinement.Notes;
import org.viewfront.refinement.Project;

/**
 * Machines and contexts as text for people, laid out as in Rodin's Camille editor. Nothing is
 * checked, so a faulty element appears as it was written. Comments are kept.
 */
public final class ModelText {
  // Rodin's four private-use characters are in no ordinary font, so they get their keyboard form.
  private static final List<String> PRIVATE_USE = List.of("<<->", "<->>", "<<->>", "<+");
  private static final char FIRST_PRIVATE = 0xE100;

  private final StringBuilder out = new StringBuilder();

  private ModelText() {}

  /** Returns the text of a machine or context, in lines that each end with a line feed. */
  public static String of(Component component) {
    ModelText text = new ModelText();
    if (component instanceof Machine machine) {
      text.machine(machine);
    } else {
      text.context((Context) component);
    }
    return text.out.toString();
  }

  /** Returns the text of all the components of a project, with an empty line between them. */
  public static String of(Project project) {
    return project.components().stream().map(ModelText::of).collect(Collectors.joining("\n"));
  }

  private void context(Context context) {
    element("", "context ", context.name(), context.notes());
    names("", "extends", context.extended());
    names("", "sets", context.sets());
    names("", "constants", context.constants());
    clauses("", "axioms", context.axioms());
    line("end");
  }

  private void machine(Machine machine) {
    element("", "machine ", machine.name(), machine.notes());
    names("", "refines", machine.refined());
    names("", "sees", machine.seen());
    names("", "variables", machine.variables());
    clauses("", "invariants", machine.invariants());
    clauses("", "variant", machine.variants());
    String before = "events";
    for (Event event : machine.events()) {
      line(before);
      event(event);
      before = "";
    }
    line("end");
  }

  private void event(Event event) {
    String promise =
        event.convergence() == Event.Convergence.ORDINARY
            ? ""
            : event.convergence().name().toLowerCase(Locale.ROOT) + " ";
    element("  ", promise + "event ", event.name(), event.notes());
    if (event.isExtended() && event.refined().isEmpty()) {
      line(
          event.name().equals(Event.INITIALISATION)
              ? "    extends " + event.name()
              : "    extends");
    }
    names("    ", event.isExtended() ? "extends" : "refines", event.refined());
    names("    ", "any", event.parameters());
    clauses("    ", "where", event.guards());
    clauses("    ", "with", event.witnesses());
    clauses("    ", "then", event.actions());
    line("  end");
  }

  /** Names share a line, unless they are many or have comments. */
  private void names(String indent, String keyword, List<Name> names) {
    if (names.isEmpty()) {
      return;
    }
    String joined = names.stream().map(Name::text).collect(Collectors.joining(" "));
    if (joined.length() <= 80 && names.stream().allMatch(n -> n.notes().comment().isBlank())) {
      element(indent, keyword + " ", joined, Notes.NONE);
    } else {
      line(indent + keyword);
      names.forEach(name -> element(indent + "  ", "", name.text(), name.notes()));
    }
  }

  private void clauses(String indent, String keyword, List<Clause> clauses) {
    if (!clauses.isEmpty()) {
      line(indent + keyword);
    }
    for (Clause clause : clauses) {
      String lead = (clause.theorem() ? "theorem @" : "@") + clause.label() + " ";
      element(indent + "  ", lead, clause.text(), clause.notes());
    }
  }

  /** A comment of one line follows its element, and a longer one stands above it. */
  private void element(String indent, String lead, String text, Notes notes) {
    List<String> comment = notes.comment().strip().lines().toList();
    if (comment.size() > 1) {
      comment.forEach(each -> line(indent + "// " + each));
    }
    String margin = "\n" + indent + " ".repeat(lead.length());
    String body = text.strip().lines().collect(Collectors.joining(margin));
    line(indent + lead + body + (comment.size() == 1 ? "  // " + comment.get(0) : ""));
  }

  private void line(String text) {
    out.append(legible(text).stripTrailing()).append('\n');
  }

  static String legible(String text) {
    StringBuilder out = new StringBuilder();
    for (char c : Wording.printable(text).toCharArray()) {
      int index = c - FIRST_PRIVATE;
      if (index >= 0 && index < PRIVATE_USE.size()) {
        out.append(PRIVATE_USE.get(index));
      } else {
        out.append(c);
      }
    }
    return out.toString();
  }
}
