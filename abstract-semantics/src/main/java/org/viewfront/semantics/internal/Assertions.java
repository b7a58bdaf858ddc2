package org.viewfront.semantics.internal;

/**
 * The assertions of the language, for any memory that keeps its writes in order. They are said
 * once, in terms of what such a memory defines:
 *
 * <ul>
 *   <li>{@code writes(x)}, {@code first(x)}, {@code final(x)}: the writes to x, and as singletons
 *       the first and the last of them;
 *   <li>{@code OW(t, x)}: those that t can observe; {@code CW()}: the covered writes;
 *   <li>{@code before(w, u)}: w is before u in the modification order of their location;
 *   <li>{@code publishes(w, y)}: w is releasing, and its view of y is y's last write;
 *   <li>{@code value()}: the function that gives each write its value.
 * </ul>
 */
final class Assertions {
  private Assertions() {}

  static Definitions over(Definitions memory) {
    return memory
        .and("writesOf(x, n)", "writes(x) ∩ value()∼[{n}]")
        .and("values()", "ran(value())")
        .and("last(x)", "max(value()[final(x)])")
        .and("possible(t, x, n)", "n ∈ value()[OW(t, x)]")
        .and("definite(t, x, n)", "OW(t, x) = final(x) ∧ value()[final(x)] = {n}")
        .and(
            "conditional(t, x, n, y, m)",
            "∀w·w ∈ OW(t, x) ∧ w ↦ n ∈ value() ⇒ publishes(w, y) ∧ value()[final(y)] = {m}")
        .and("encountered(t, x, n)", "∃w·w ∈ writesOf(x, n) ∧ (∀u·u ∈ OW(t, x) ⇒ ¬before(u, w))")
        .and("covered(x, n)", "writes(x) ∖ final(x) ⊆ CW() ∧ value()[final(x)] = {n}")
        .and("initial(x, n)", "value()[first(x)] = {n}")
        .and("unwritten(x, n)", "writesOf(x, n) ⊆ first(x)")
        .and("at_most_once(x, n)", "∀w,u·w ∈ writesOf(x, n) ∧ u ∈ writesOf(x, n) ⇒ w = u")
        .and("precedes(x, m, n)", "∃w,u·w ∈ writesOf(x, m) ∧ u ∈ writesOf(x, n) ∧ before(w, u)")
        .and(
            "always_precedes(x, m, n)",
            "precedes(x, m, n) ∧ (∀w,u·w ∈ writesOf(x, m) ∧ u ∈ writesOf(x, n) ⇒ before(w, u))");
  }
}
