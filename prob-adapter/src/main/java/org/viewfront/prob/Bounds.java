package org.viewfront.prob;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * How far a search goes: a cap on states, for ProB and the native engine, and ProB's sizes of sets
 * and symmetry reduction. Immutable.
 *
 * <pre>{@code
 * Bounds.card("RdA", 4).andCard("WrR", 2).symmetry(Symmetry.MARKERS)
 * }</pre>
 *
 * <p>A set with no size here has the one that its axioms fix, else the one after {@code @card} in
 * its comment or after {@code @card NAME=} in the comment of a context, else a small one.
 */
public final class Bounds {
  private static final Bounds DEFAULTS = new Bounds(Map.of(), null, 0);

  private final Map<String, Integer> cards;
  private final @Nullable Symmetry symmetry;
  private final int maxStates;

  private Bounds(Map<String, Integer> cards, @Nullable Symmetry symmetry, int maxStates) {
    this.cards = cards;
    this.symmetry = symmetry;
    this.maxStates = maxStates;
  }

  /**
   * Returns bounds with no sizes and no cap of their own. Symmetry is exact for up to 10 deferred
   * elements; beyond that the exact mode stalls, and markers are used.
   */
  public static Bounds defaults() {
    return DEFAULTS;
  }

  /** Returns the default bounds with a size for one carrier set or constant set. */
  public static Bounds card(String set, int size) {
    return DEFAULTS.andCard(set, size);
  }

  /** Returns these bounds with a size for a set, in place of any that it had. */
  public Bounds andCard(String set, int size) {
    if (size < 0) {
      throw new IllegalArgumentException("the size of " + set + " cannot be negative: " + size);
    }
    Map<String, Integer> more = new LinkedHashMap<>(cards);
    more.put(Objects.requireNonNull(set), size);
    return new Bounds(Collections.unmodifiableMap(more), symmetry, maxStates);
  }

  /** Returns the sizes that were given, by the name of the set. */
  public Map<String, Integer> cards() {
    return cards;
  }

  /** Returns these bounds with another symmetry reduction. */
  public Bounds symmetry(Symmetry reduction) {
    return new Bounds(cards, Objects.requireNonNull(reduction), maxStates);
  }

  /** Returns the symmetry reduction, if one was chosen. */
  public Optional<Symmetry> symmetry() {
    return Optional.ofNullable(symmetry);
  }

  /**
   * Returns these bounds with another cap on states. Above the default, the successors and the time
   * that ProB allows for one event in one state grow with it.
   */
  public Bounds maxStates(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("the cap on states must be at least 1, not " + count);
    }
    return new Bounds(cards, symmetry, count);
  }

  /**
   * Returns the cap on states, if one was chosen. Without one, ProB stops at 100,000, and the
   * native engine goes on while it has time and memory.
   */
  public OptionalInt maxStates() {
    return maxStates == 0 ? OptionalInt.empty() : OptionalInt.of(maxStates);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Bounds that
        && cards.equals(that.cards)
        && symmetry == that.symmetry
        && maxStates == that.maxStates;
  }

  @Override
  public int hashCode() {
    return Objects.hash(cards, symmetry, maxStates);
  }

  @Override
  public String toString() {
    return "cards "
        + cards
        + ", symmetry "
        + Objects.toString(symmetry, "by size")
        + (maxStates == 0 ? "" : ", at most " + maxStates + " states");
  }
}
