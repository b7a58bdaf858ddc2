package org.viewfront.refinement.internal.prover.values;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Concrete values for the free identifiers of some formulas.
 *
 * @param carriers the size of each carrier set
 * @param values the value of each other identifier
 * @param labels identifiers whose names serve as the names of the elements that they stand for
 */
public record Valuation(
    Map<String, Integer> carriers, Map<String, Object> values, List<String> labels) {
  /** Returns each identifier's value in Event-B notation, carrier sets first. */
  public Map<String, String> inEventB() {
    Map<String, String> text = new LinkedHashMap<>();
    carriers.keySet().forEach(carrier -> text.put(carrier, show(elements(carrier))));
    values.forEach((name, value) -> text.put(name, show(value)));
    return text;
  }

  Set<Object> elements(String carrier) {
    Integer size = carriers.get(carrier);
    if (size == null) {
      throw new Undecided("the carrier set " + carrier + " has no size");
    }
    Set<Object> elements = new LinkedHashSet<>();
    IntStream.range(0, size).forEach(index -> elements.add(new Element(carrier, index)));
    return elements;
  }

  private String show(Object value) {
    if (value instanceof Set<?> set) {
      return set.isEmpty()
          ? "∅"
          : set.stream()
              .sorted(this::compare)
              .map(this::show)
              .collect(Collectors.joining(", ", "{", "}"));
    } else if (value instanceof Maplet pair) {
      String right = show(pair.right());
      return show(pair.left())
          + " ↦ "
          + (pair.right() instanceof Maplet ? "(" + right + ")" : right);
    } else if (value instanceof Element element) {
      return nameOf(element);
    } else if (value instanceof Boolean truth) {
      return truth ? "TRUE" : "FALSE";
    }
    return value.toString().replace('-', '−');
  }

  private String nameOf(Element element) {
    for (String label : labels) {
      if (element.equals(values.get(label))) {
        return label;
      }
    }
    String carrier = element.carrier();
    boolean endsInDigit = Character.isDigit(carrier.charAt(carrier.length() - 1));
    String name = carrier + (endsInDigit ? "_" : "") + (element.index() + 1);
    while (values.containsKey(name) || carriers.containsKey(name)) {
      name += "_";
    }
    return name;
  }

  private int compare(Object one, Object other) {
    if (one instanceof BigInteger a && other instanceof BigInteger b) {
      return a.compareTo(b);
    } else if (one instanceof Maplet a && other instanceof Maplet b) {
      int byLeft = compare(a.left(), b.left());
      return byLeft == 0 ? compare(a.right(), b.right()) : byLeft;
    }
    return show(one).compareTo(show(other));
  }
}
