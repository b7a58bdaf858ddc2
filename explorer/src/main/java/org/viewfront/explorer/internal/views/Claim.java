package org.viewfront.explorer.internal.views;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.viewfront.explorer.internal.Evaluation;
import org.viewfront.program.internal.flow.Property;

/** A property, compiled if it has no quantifier and no memory assertion. */
final class Claim {
  final Property property;
  private final @Nullable Term term;

  private Claim(Property property, Layout layout) {
    this.property = property;
    this.term =
        Term.isCompilable(property.condition()) ? Term.of(property.condition(), layout) : null;
  }

  static Claim[] of(List<Property> properties, Layout layout) {
    Claim[] claims = new Claim[properties.size()];
    for (int i = 0; i < claims.length; i++) {
      claims[i] = new Claim(properties.get(i), layout);
    }
    return claims;
  }

  boolean holds(State state) {
    return term != null
        ? term.value(state, 0) != 0
        : Evaluation.holds(state.code.flow, property, state);
  }
}
