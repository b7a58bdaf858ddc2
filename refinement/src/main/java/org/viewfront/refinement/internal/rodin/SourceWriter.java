package org.viewfront.refinement.internal.rodin;

import static org.viewfront.refinement.internal.rodin.Format.CORE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.viewfront.refinement.Clause;
import org.viewfront.refinement.Component;
import org.viewfront.refinement.Context;
import org.viewfront.refinement.Event;
import org.viewfront.refinement.Event.Convergence;
import org.viewfront.refinement.Machine;
import org.viewfront.refinement.Name;
import org.viewfront.refinement.Notes;

/** Makes the elements of a {@code .buc} or {@code .bum} file, notes included. */
final class SourceWriter {
  /** In the order of Rodin's codes. */
  static final List<Convergence> CONVERGENCES =
      List.of(Convergence.ORDINARY, Convergence.CONVERGENT, Convergence.ANTICIPATED);

  private final List<XmlElement> children = new ArrayList<>();

  private SourceWriter() {}

  static XmlElement of(Component component) {
    SourceWriter file = new SourceWriter();
    if (component instanceof Machine machine) {
      file.names("refinesMachine", "target", machine.refined());
      file.names("seesContext", "target", machine.seen());
      file.names("variable", "identifier", machine.variables());
      file.clauses("invariant", "predicate", machine.invariants());
      file.clauses("variant", "expression", machine.variants());
      machine.events().forEach(event -> file.children.add(event(event)));
    } else if (component instanceof Context context) {
      file.names("extendsContext", "target", context.extended());
      file.names("carrierSet", "identifier", context.sets());
      file.names("constant", "identifier", context.constants());
      file.clauses("axiom", "predicate", context.axioms());
    }
    Format format = Format.of(component);
    Map<String, String> own =
        Map.of(
            "version",
            Integer.toString(format.version),
            Format.CONFIGURATION,
            configuration(component));
    return file.finish(format.root, own, component.notes());
  }

  static String configuration(Component component) {
    Map<String, String> attributes = component.notes().attributes();
    return attributes.getOrDefault(Format.CONFIGURATION, Format.DEFAULT_CONFIGURATION);
  }

  static String code(Convergence convergence) {
    return Integer.toString(CONVERGENCES.indexOf(convergence));
  }

  private static XmlElement event(Event event) {
    SourceWriter body = new SourceWriter();
    body.names("refinesEvent", "target", event.refined());
    body.names("parameter", "identifier", event.parameters());
    body.clauses("guard", "predicate", event.guards());
    body.clauses("witness", "predicate", event.witnesses());
    body.clauses("action", "assignment", event.actions());
    Map<String, String> own =
        Map.of(
            CORE + "label", event.name(),
            CORE + "convergence", code(event.convergence()),
            CORE + "extended", Boolean.toString(event.isExtended()));
    return body.finish("event", own, event.notes());
  }

  private void names(String kind, String key, List<Name> names) {
    for (Name name : names) {
      children.add(new SourceWriter().finish(kind, Map.of(CORE + key, name.text()), name.notes()));
    }
  }

  private void clauses(String kind, String key, List<Clause> clauses) {
    for (Clause clause : clauses) {
      Map<String, String> own = new HashMap<>();
      own.put(CORE + "label", clause.label());
      own.put(CORE + key, clause.text());
      if (clause.theorem()) {
        own.put(CORE + "theorem", "true");
      }
      children.add(new SourceWriter().finish(kind, own, clause.notes()));
    }
  }

  private XmlElement finish(String kind, Map<String, String> own, Notes notes) {
    Map<String, String> attributes = new HashMap<>(notes.attributes());
    attributes.putAll(own);
    if (!notes.comment().isEmpty()) {
      attributes.put(CORE + "comment", notes.comment());
    }
    if (!notes.id().isEmpty()) {
      attributes.put("name", notes.id());
    }
    nameChildren();
    notes.children().forEach(child -> children.add(foreign(child)));
    return new XmlElement(CORE + kind, attributes, children);
  }

  /** An element keeps the name that Rodin gave it, unless a sibling of its type has it too. */
  private void nameChildren() {
    Set<String> taken = new HashSet<>();
    children.forEach(child -> taken.add(child.attributes().getOrDefault("name", "")));
    Set<String> handles = new HashSet<>();
    int count = 0;
    for (XmlElement child : children) {
      String name = child.attributes().get("name");
      if (name == null || !handles.add(child.type() + "#" + name)) {
        do {
          name = "element" + ++count;
        } while (!taken.add(name));
        child.attributes().put("name", name);
      }
    }
  }

  private static XmlElement foreign(Notes.Foreign element) {
    List<XmlElement> children = element.children().stream().map(SourceWriter::foreign).toList();
    return new XmlElement(element.type(), element.attributes(), children);
  }
}
