package org.viewfront.refinement.internal.rodin;

import static org.viewfront.refinement.internal.rodin.Format.CORE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.viewfront.core.Problem;
import org.viewfront.refinement.Clause;
import org.viewfront.refinement.Component;
import org.viewfront.refinement.Context;
import org.viewfront.refinement.Event;
import org.viewfront.refinement.Machine;
import org.viewfront.refinement.Name;
import org.viewfront.refinement.Notes;

/**
 * Makes a context or a machine of a source file's elements. What has a meaning is taken out of each
 * element, and whatever is left over becomes its notes.
 */
final class SourceReader {
  private final String file;
  private final Consumer<Problem> problems;

  SourceReader(String file, Consumer<Problem> problems) {
    this.file = file;
    this.problems = problems;
  }

  Component component(Format format, String name, XmlElement root) {
    Rest rest = new Rest(root, "");
    rest.attributes.remove("version");
    rest.attributes.remove(Format.CONFIGURATION, Format.DEFAULT_CONFIGURATION);
    return format == Format.MACHINE ? machine(name, rest) : context(name, rest);
  }

  private static Context context(String name, Rest root) {
    Context.Builder context = Context.named(name);
    root.each("extendsContext", e -> context.extending(e.component()));
    root.each("carrierSet", e -> context.set(e.name("identifier")));
    root.each("constant", e -> context.constant(e.name("identifier")));
    root.each("axiom", e -> context.axiom(e.predicate()));
    return context.notes(root.notes()).build();
  }

  private static Machine machine(String name, Rest root) {
    Machine.Builder machine = Machine.named(name);
    root.each("refinesMachine", e -> machine.refines(e.component()));
    root.each("seesContext", e -> machine.sees(e.component()));
    root.each("variable", e -> machine.variable(e.name("identifier")));
    root.each("invariant", e -> machine.invariant(e.predicate()));
    root.each("variant", e -> machine.variant(e.clause(e.optional("label", "vrn"), "expression")));
    root.each("event", e -> machine.event(event(e)));
    return machine.notes(root.notes()).build();
  }

  private static Event event(Rest source) {
    Event.Builder event = Event.named(source.required("label"));
    event.convergence(source.convergence()).extended(source.flag("extended"));
    source.each("refinesEvent", e -> event.refining(e.name("target")));
    source.each("parameter", e -> event.any(e.name("identifier")));
    source.each("guard", e -> event.guard(e.predicate()));
    source.each("witness", e -> event.witness(e.clause(e.required("label"), "predicate")));
    source.each("action", e -> event.action(e.clause(e.required("label"), "assignment")));
    return event.notes(source.notes()).build();
  }

  private static Notes.Foreign foreign(XmlElement element) {
    List<Notes.Foreign> children = element.children().stream().map(SourceReader::foreign).toList();
    return new Notes.Foreign(element.type(), element.attributes(), children);
  }

  /** The part of an element that has not been understood yet. */
  private final class Rest {
    private final Map<String, String> attributes;
    private final List<XmlElement> children;
    private final String where;

    Rest(XmlElement element, String where) {
      this.attributes = new LinkedHashMap<>(element.attributes());
      this.children = new ArrayList<>(element.children());
      this.where = where;
    }

    void each(String kind, Consumer<Rest> reader) {
      String type = CORE + kind;
      int count = 0;
      for (XmlElement child : children) {
        if (child.type().equals(type)) {
          count++;
          String label = child.attributes().getOrDefault(CORE + "label", "number " + count);
          reader.accept(new Rest(child, where + kind + " " + label + ": "));
        }
      }
      children.removeIf(child -> child.type().equals(type));
    }

    String optional(String key, String absent) {
      return Objects.requireNonNullElse(attributes.remove(CORE + key), absent);
    }

    String required(String key) {
      if (!attributes.containsKey(CORE + key)) {
        fault("the attribute " + CORE + key + " is missing");
      }
      return optional(key, "");
    }

    private int choice(String key, List<String> values) {
      String value = optional(key, values.get(0));
      if (!values.contains(value)) {
        fault(key + " is \"" + value + "\", but must be " + String.join(" or ", values));
      }
      return Math.max(0, values.indexOf(value));
    }

    boolean flag(String key) {
      return choice(key, List.of("false", "true")) == 1;
    }

    Event.Convergence convergence() {
      return SourceWriter.CONVERGENCES.get(choice("convergence", List.of("0", "1", "2")));
    }

    Name name(String key) {
      return new Name(required(key), notes());
    }

    Name component() {
      return new Name(Folders.composed(required("target")), notes());
    }

    Clause predicate() {
      return new Clause(required("label"), required("predicate"), flag("theorem"), notes());
    }

    Clause clause(String label, String formula) {
      return new Clause(label, required(formula), false, notes());
    }

    Notes notes() {
      for (XmlElement child : children) {
        // Passing over a misplaced invariant in silence could turn a violation into "holds".
        if (child.type().startsWith(CORE) || !child.type().contains(".")) {
          fault("the element " + child.type() + " has no meaning here");
        }
      }
      String comment = optional("comment", "");
      String id = Objects.requireNonNullElse(attributes.remove("name"), "");
      return new Notes(
          comment, id, attributes, children.stream().map(SourceReader::foreign).toList());
    }

    private void fault(String cause) {
      problems.accept(Problem.error(file, where + cause));
    }
  }
}
