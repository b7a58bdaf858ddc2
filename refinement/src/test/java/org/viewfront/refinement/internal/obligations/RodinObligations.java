package org.viewfront.refinement.internal.obligations;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;

/** The obligations in one of Rodin's {@code .bpo} files, as text. */
final class RodinObligations {
  private static final String CORE = "org.eventb.core.";

  record Recorded(List<String> hypotheses, String goal) {}

  private RodinObligations() {}

  /** Returns the names that a {@code .bps} file records as proved, by a proof that still fits. */
  static List<String> proved(Path file) {
    if (!Files.exists(file)) {
      return List.of();
    }
    return children(root(file), "psStatus").stream()
        .filter(status -> status.getAttribute(CORE + "confidence").equals("1000"))
        .filter(status -> !status.getAttribute(CORE + "psBroken").equals("true"))
        .map(status -> status.getAttribute("name"))
        .toList();
  }

  private static Element root(Path file) {
    try {
      return DocumentBuilderFactory.newInstance()
          .newDocumentBuilder()
          .parse(file.toFile())
          .getDocumentElement();
    } catch (IOException | SAXException | ParserConfigurationException e) {
      throw new AssertionError("cannot read " + file, e);
    }
  }

  static Map<String, Recorded> read(Path file) {
    Element root = root(file);
    Map<String, Element> sets = new HashMap<>();
    children(root, "poPredicateSet").forEach(set -> sets.put(set.getAttribute("name"), set));
    Map<String, Recorded> obligations = new LinkedHashMap<>();
    for (Element sequent : children(root, "poSequent")) {
      List<String> hypotheses = new ArrayList<>();
      Element set = children(sequent, "poPredicateSet").get(0);
      while (set != null) {
        hypotheses.addAll(0, predicates(set));
        String parent = set.getAttribute(CORE + "parentSet");
        set = sets.get(parent.replaceFirst(".*poPredicateSet#", "").replaceAll("\\\\(.)", "$1"));
      }
      obligations.put(
          sequent.getAttribute("name"), new Recorded(hypotheses, predicates(sequent).get(0)));
    }
    return obligations;
  }

  private static List<String> predicates(Element parent) {
    return children(parent, "poPredicate").stream()
        .map(predicate -> predicate.getAttribute(CORE + "predicate"))
        .toList();
  }

  private static List<Element> children(Element parent, String type) {
    List<Element> children = new ArrayList<>();
    for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node instanceof Element child && child.getTagName().equals(CORE + type)) {
        children.add(child);
      }
    }
    return children;
  }
}
