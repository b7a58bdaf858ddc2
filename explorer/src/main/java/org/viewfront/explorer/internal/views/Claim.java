package org.viewfront.explorer.internal.views;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.viewfront.explorer.internal.Evaluation;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Property;

/** A property, compiled if it has no memory assertion and its quantifiers can be written out. */
final class Claim {
  /** How often the general evaluator is asked before writing out quantifiers is worth its cost. */
  private static final int OFTEN = 200;

  final Property property;
  private final Layout layout;
  private final AtomicInteger asked = new AtomicInteger();
  private volatile @Nullable Term term;

  private Claim(Property property, Layout layout) {
    this.property = property;
    this.layout = layout;
    compile(property.condition());
  }

  static Claim[] of(List<Property> properties, Layout layout) {
    Claim[] claims = new Claim[properties.size()];
    for (int i = 0; i < claims.length; i++) {
      claims[i] = new Claim(properties.get(i), layout);
    }
    return claims;
  }

  boolean holds(State state) {
    Term compiled = term;
    if (compiled != null) {
      return compiled.value(state, 0) != 0;
    }
    if (asked.get() < OFTEN && asked.incrementAndGet() == OFTEN) {
      compile(Invariance.writtenOut(property.condition()));
    }
    return Evaluation.holds(state.code.flow, property, state);
  }

  private void compile(Expr condition) {
    if (Term.isCompilable(condition)) {
      term = Term.of(condition, layout);
    }
  }
}
