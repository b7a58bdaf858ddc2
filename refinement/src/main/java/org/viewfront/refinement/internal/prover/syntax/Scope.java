package org.viewfront.refinement.internal.prover.syntax;

import java.util.ArrayList;
import java.util.List;
import org.eventb.core.ast.BoundIdentifier;

/**
 * The values of the bound identifiers around a formula.
 *
 * @param values the outermost first
 */
public record Scope<V>(List<V> values) {
  public static <V> Scope<V> empty() {
    return new Scope<>(List.of());
  }

  /** Returns the scope inside a quantifier, given values in the order of its declarations. */
  public Scope<V> with(List<V> declared) {
    List<V> all = new ArrayList<>(values);
    all.addAll(declared);
    return new Scope<>(all);
  }

  public V get(BoundIdentifier identifier) {
    return values.get(values.size() - 1 - identifier.getBoundIndex());
  }
}
