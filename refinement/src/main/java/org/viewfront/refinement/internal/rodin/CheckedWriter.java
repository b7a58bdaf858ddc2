package org.viewfront.refinement.internal.rodin;

import static org.viewfront.refinement.internal.rodin.Format.CORE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.viewfront.refinement.Component;
import org.viewfront.refinement.Name;
import org.viewfront.refinement.internal.checked.CheckedClause;
import org.viewfront.refinement.internal.checked.CheckedContext;
import org.viewfront.refinement.internal.checked.CheckedEvent;
import org.viewfront.refinement.internal.checked.CheckedMachine;
import org.viewfront.refinement.internal.checked.CheckedName;
import org.viewfront.refinement.internal.checked.CheckedVariable;
import org.viewfront.refinement.internal.checked.Owner;

/**
 * Makes the elements of a {@code .bcc} or {@code .bcm} file. Each points back to its source by a
 * handle, {@code /project/file|type#name|type#name}, so every source element must have its name.
 */
final class CheckedWriter {
  /** What ProB's Rodin plug-in copies from a declaration to its checked form. */
  private static final List<String> PRAGMAS =
      List.of("de.prob.symbolic.symbolicAttribute", "de.prob.units.unitPragmaAttribute");

  private final String project;

  CheckedWriter(String project) {
    this.project = project;
  }

  XmlElement context(CheckedContext context) {
    Node file = root("scContextFile", context.source(), context.accurate());
    extensions(file, context);
    context.ancestors().forEach(ancestor -> copy(file, ancestor));
    contents(file, context);
    return file.element();
  }

  XmlElement machine(CheckedMachine machine) {
    Node file = root("scMachineFile", machine.source(), machine.accurate());
    String self = handle(Owner.of(machine.source()));
    for (CheckedMachine above : machine.abstraction().stream().toList()) {
      file.add("scRefinesMachine")
          .with("scTarget", path(above.name() + ".bcm"))
          .with("source", link(self, "refinesMachine", machine.source().refined(), above.name()));
    }
    for (CheckedContext seen : machine.seen()) {
      file.add("scSeesContext")
          .with("scTarget", path(seen.name() + ".bcc"))
          .with("source", link(self, "seesContext", machine.source().seen(), seen.name()));
    }
    machine.contexts().forEach(context -> copy(file, context));
    machine.abstractInvariants().forEach(i -> predicate(file, "scInvariant", "invariant", i));
    machine.invariants().forEach(i -> predicate(file, "scInvariant", "invariant", i));
    // For Rodin a variable that disappeared further up the chain is no longer abstract.
    List<String> inherited =
        machine.abstraction().stream()
            .flatMap(above -> above.concreteVariables().stream())
            .map(CheckedName::name)
            .toList();
    for (CheckedVariable variable : machine.variables()) {
      identifier(file, "scVariable", "variable", variable.declaration())
          .with("abstract", inherited.contains(variable.name()))
          .with("concrete", variable.isConcrete());
    }
    machine.variants().forEach(v -> clause(file, "scVariant", "variant", "expression", v));
    machine.events().forEach(event -> event(file, machine, event));
    return file.element();
  }

  private void event(Node file, CheckedMachine machine, CheckedEvent event) {
    String self = handle(Owner.of(machine.source(), event.source()));
    Node node =
        file.add("scEvent", eventName(machine, event))
            .with("label", event.name())
            .with("accurate", event.accurate())
            .with("convergence", SourceWriter.code(event.convergence()))
            .with("extended", event.source().isExtended())
            .with("source", self);
    for (CheckedEvent refined : event.refined()) {
      CheckedMachine above = machine.abstraction().orElseThrow();
      String target = path(above.name() + ".bcm") + step("scMachineFile", above.name());
      node.add("scRefinesEvent")
          .with("scTarget", target + step("scEvent", eventName(above, refined)))
          .with("source", link(self, "refinesEvent", event.source().refined(), refined.name()));
    }
    event.guards().forEach(g -> predicate(node, "scGuard", "guard", g));
    event.parameters().forEach(p -> identifier(node, "scParameter", "parameter", p));
    event.actions().forEach(a -> clause(node, "scAction", "action", "assignment", a));
    event.witnesses().forEach(w -> clause(node, "scWitness", "witness", "predicate", w));
  }

  private static String eventName(CheckedMachine machine, CheckedEvent event) {
    List<String> labels = machine.events().stream().map(CheckedEvent::name).toList();
    return "event-" + (labels.indexOf(event.name()) + 1);
  }

  private static Node root(String kind, Component source, boolean accurate) {
    return new Node(kind)
        .with("accurate", accurate)
        .with("configuration", SourceWriter.configuration(source));
  }

  private void copy(Node file, CheckedContext context) {
    Node copy = file.add("scInternalContext", context.name());
    extensions(copy, context);
    contents(copy, context);
  }

  private void extensions(Node parent, CheckedContext context) {
    String self = handle(Owner.of(context.source()));
    for (CheckedContext above : context.extended()) {
      parent
          .add("scExtendsContext")
          .with("scTarget", path(above.name() + ".bcc") + step("scContextFile", above.name()))
          .with("source", link(self, "extendsContext", context.source().extended(), above.name()));
    }
  }

  private void contents(Node parent, CheckedContext context) {
    context.axioms().forEach(axiom -> predicate(parent, "scAxiom", "axiom", axiom));
    context.sets().forEach(set -> identifier(parent, "scCarrierSet", "carrierSet", set));
    context.constants().forEach(constant -> identifier(parent, "scConstant", "constant", constant));
  }

  private Node identifier(Node parent, String kind, String sourceKind, CheckedName name) {
    Node node =
        parent
            .add(kind, name.name())
            .with("type", name.type())
            .with("source", handle(name.owner()) + step(sourceKind, name.source().notes().id()));
    Map<String, String> notes = name.source().notes().attributes();
    PRAGMAS.stream().filter(notes::containsKey).forEach(k -> node.attributes.put(k, notes.get(k)));
    return node;
  }

  private void predicate(Node parent, String kind, String sourceKind, CheckedClause<?> clause) {
    clause(parent, kind, sourceKind, "predicate", clause).with("theorem", clause.theorem());
  }

  private Node clause(
      Node parent, String kind, String sourceKind, String key, CheckedClause<?> clause) {
    String own = clause.source().map(source -> step(sourceKind, source.notes().id())).orElse("");
    return parent
        .add(kind)
        .with("label", clause.label())
        .with(key, clause.formula().toStringWithTypes())
        .with("source", handle(clause.owner()) + own);
  }

  /** The handle of the element that names the target, or of its parent if that is implicit. */
  private static String link(String parent, String kind, List<Name> links, String target) {
    return links.stream()
        .filter(link -> link.text().equals(target))
        .map(link -> parent + step(kind, link.notes().id()))
        .findFirst()
        .orElse(parent);
  }

  private String handle(Owner owner) {
    Format format = Format.of(owner.component());
    String name = owner.component().name();
    String event = owner.event().map(e -> step("event", e.notes().id())).orElse("");
    return path(name + format.extension) + step(format.root, name) + event;
  }

  private String path(String file) {
    return "/" + escaped(project) + "/" + escaped(file);
  }

  private static String step(String kind, String name) {
    return "|" + CORE + kind + "#" + escaped(name);
  }

  private static String escaped(String name) {
    return name.replace("\\", "\\\\").replace("/", "\\/").replace("|", "\\|").replace("#", "\\#");
  }

  /** An element in the making. */
  private static final class Node {
    private final String kind;
    private final Map<String, String> attributes = new HashMap<>();
    private final List<Node> children = new ArrayList<>();

    Node(String kind) {
      this.kind = kind;
    }

    /** Adds a child with a name that no identifier can have. */
    Node add(String childKind) {
      return add(childKind, "element-" + (children.size() + 1));
    }

    Node add(String childKind, String name) {
      Node child = new Node(childKind);
      child.attributes.put("name", name);
      children.add(child);
      return child;
    }

    Node with(String key, Object value) {
      attributes.put(CORE + key, value.toString());
      return this;
    }

    XmlElement element() {
      return new XmlElement(CORE + kind, attributes, children.stream().map(Node::element).toList());
    }
  }
}
