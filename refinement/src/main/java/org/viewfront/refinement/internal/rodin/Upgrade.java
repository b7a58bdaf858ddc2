package org.viewfront.refinement.internal.rodin;

import static org.viewfront.refinement.internal.rodin.Format.CORE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eventb.core.ast.FormulaFactory;
import org.eventb.core.ast.IUpgradeResult;
import org.viewfront.core.InputException;
import org.viewfront.core.Problem;
import org.viewfront.refinement.Event;

/** Brings a source file of an older Rodin up to today's version, as Rodin does on loading it. */
final class Upgrade {
  private static final int PARAMETERS_VERSION = 2;
  private static final int EXTENDED_VERSION = 3;

  private final Format format;
  private final String file;
  private final int version;

  private Upgrade(Format format, String file, int version) {
    this.file = file;
    this.format = format;
    this.version = version;
  }

  static XmlElement of(Format format, String file, XmlElement root) {
    if (!root.type().equals(CORE + format.root)) {
      String cause = "expected the root element " + CORE + format.root + ", not " + root.type();
      throw new InputException(Problem.error(file, cause));
    }
    String version = root.attributes().getOrDefault("version", "0").strip();
    if (!version.matches("[0-9]") || Integer.parseInt(version) > format.version) {
      String known = "the versions up to " + format.version + " can be read";
      throw new InputException(Problem.error(file, "unknown version " + version + "; " + known));
    }
    int number = Integer.parseInt(version);
    return number == format.version ? root : new Upgrade(format, file, number).element(root, "");
  }

  private XmlElement element(XmlElement old, String parent) {
    if (!old.type().startsWith(CORE)) {
      return old;
    }
    String type = old.type().substring(CORE.length());
    Map<String, String> attributes = new LinkedHashMap<>(old.attributes());
    List<XmlElement> children = new ArrayList<>();
    // Theorems were once apart from axioms and invariants, and could rely on them all.
    old.children().stream()
        .sorted(Comparator.comparing(child -> child.type().equals(CORE + "theorem")))
        .forEach(child -> children.add(element(child, type)));
    if (version < format.modernFormulas) {
      modernise(attributes);
    }
    if (type.equals("event") && version < EXTENDED_VERSION) {
      inherit(attributes, children);
    }
    String renamed = type;
    if (type.equals("theorem")) {
      renamed = format == Format.MACHINE ? "invariant" : "axiom";
      attributes.put(CORE + "theorem", "true");
    } else if (type.equals("variable") && parent.equals("event") && version < PARAMETERS_VERSION) {
      renamed = "parameter";
    }
    return new XmlElement(CORE + renamed, attributes, children);
  }

  /**
   * An inherited event was a copy of the abstract event of its name, and had nothing of its own.
   */
  private static void inherit(Map<String, String> event, List<XmlElement> children) {
    if ("true".equals(event.remove(CORE + "inherited"))) {
      event.put(CORE + "extended", "true");
      children.removeIf(child -> child.type().startsWith(CORE));
      String label = event.getOrDefault(CORE + "label", "");
      if (!label.equals(Event.INITIALISATION)) {
        children.add(
            new XmlElement(CORE + "refinesEvent", Map.of(CORE + "target", label), List.of()));
      }
    }
  }

  private void modernise(Map<String, String> attributes) {
    FormulaFactory factory = FormulaFactory.getDefault();
    modernise(attributes, "predicate", factory::upgradePredicate);
    modernise(attributes, "expression", factory::upgradeExpression);
    modernise(attributes, "assignment", factory::upgradeAssignment);
  }

  /** A formula that was faulty stays as it is, for the static checker to report. */
  private void modernise(
      Map<String, String> attributes, String key, Function<String, IUpgradeResult<?>> upgrade) {
    String old = attributes.get(CORE + key);
    if (old == null) {
      return;
    }
    try {
      IUpgradeResult<?> result = upgrade.apply(old);
      if (result.upgradeNeeded() && result.getUpgradedFormula() != null) {
        attributes.put(CORE + key, result.getUpgradedFormula().toString());
      }
    } catch (StackOverflowError | IllegalArgumentException e) {
      // Left as it is, it might be read with today's meaning.
      String cause = "a formula in an older notation is malformed or nested too deeply";
      throw new InputException(Problem.error(file, cause));
    }
  }
}
