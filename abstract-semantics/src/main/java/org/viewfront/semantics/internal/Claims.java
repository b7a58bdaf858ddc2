package org.viewfront.semantics.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.viewfront.program.internal.flow.Flow;
import org.viewfront.program.internal.flow.Origin;
import org.viewfront.program.internal.flow.Point;
import org.viewfront.program.internal.flow.Property;
import org.viewfront.program.internal.flow.Transitions;

/** States each property of a program as one predicate on the machine's state. */
final class Claims {
  private Claims() {}

  /**
   * Returns the predicates by property name, in the program's order.
   *
   * @param started true once every location is initialised
   */
  static Map<String, String> of(
      Transitions program, String started, Function<Origin, Formulas> formulas) {
    Flow flow = program.flow();
    Map<String, List<String>> parts = new LinkedHashMap<>();
    flow.propertyNames().forEach(name -> parts.put(name, new ArrayList<>()));
    for (Property invariant : flow.invariants()) {
      add(parts, invariant, started, formulas.apply(invariant.origin()));
    }
    for (Property ensure : flow.ensures()) {
      Formulas translator = formulas.apply(ensure.origin());
      String finished =
          IntStream.range(0, flow.threads().size())
              .mapToObj(
                  t ->
                      " ∧ "
                          + translator.isAt(
                              t, program.points(t).stream().filter(Point::isEnd).toList()))
              .collect(Collectors.joining());
      add(parts, ensure, started + finished, translator);
    }
    for (int thread = 0; thread < flow.threads().size(); thread++) {
      for (Point point : program.points(thread)) {
        for (Property assertion : point.asserts()) {
          Formulas translator = formulas.apply(assertion.origin());
          add(parts, assertion, translator.isAt(thread, List.of(point)), translator);
        }
      }
    }
    Map<String, String> claims = new LinkedHashMap<>();
    parts.forEach((name, all) -> claims.put(name, conjunction(all)));
    return claims;
  }

  private static void add(
      Map<String, List<String>> parts, Property property, String when, Formulas formulas) {
    parts
        .computeIfAbsent(property.name(), name -> new ArrayList<>())
        .add(when + " ⇒ (" + formulas.predicate(property.condition()) + ")");
  }

  /** An assert in code that no path reaches has no parts. */
  private static String conjunction(List<String> parts) {
    return parts.isEmpty()
        ? "⊤"
        : parts.size() == 1
            ? parts.get(0)
            : parts.stream().collect(Collectors.joining(") ∧ (", "(", ")"));
  }
}
