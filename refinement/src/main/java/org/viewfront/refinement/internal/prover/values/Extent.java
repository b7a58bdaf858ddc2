package org.viewfront.refinement.internal.prover.values;

import java.math.BigInteger;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A concrete set that may be too large to list, such as ℕ or a set of functions. */
final class Extent {
  /** The most members that are ever listed. */
  static final int LIMIT = 70_000;

  private final Function<Object, Boolean> test;
  private final Supplier<Set<Object>> lister;
  private @Nullable Set<Object> members;
  private @Nullable Function<Object, Set<Object>> images;
  private @Nullable Interval interval;

  /** The integers between two bounds; a missing bound is infinitely far. */
  record Interval(@Nullable BigInteger low, @Nullable BigInteger high) {
    boolean has(BigInteger n) {
      return (low == null || low.compareTo(n) <= 0) && (high == null || n.compareTo(high) <= 0);
    }

    boolean isInfinite() {
      return low == null || high == null;
    }

    Interval meet(Interval other) {
      return new Interval(
          low == null ? other.low : other.low == null ? low : low.max(other.low),
          high == null ? other.high : other.high == null ? high : high.min(other.high));
    }

    Set<Object> list() {
      if (low == null
          || high == null
          || high.subtract(low).compareTo(BigInteger.valueOf(LIMIT)) > 0) {
        throw new Undecided("too many integers to list");
      }
      Set<Object> all = new LinkedHashSet<>();
      for (BigInteger n = low; n.compareTo(high) <= 0; n = n.add(BigInteger.ONE)) {
        all.add(n);
      }
      return all;
    }
  }

  /** Makes a set from a test of membership and a way to list it, which may be undecided. */
  Extent(Function<Object, Boolean> test, Supplier<Set<Object>> lister) {
    this.test = test;
    this.lister = lister;
  }

  static Extent of(Collection<?> values) {
    Set<Object> copy = new LinkedHashSet<>(values);
    Extent extent = new Extent(copy::contains, () -> copy);
    extent.members = copy;
    return extent;
  }

  static Extent of(Stream<?> values) {
    List<?> some = values.limit(LIMIT + 1L).toList();
    if (some.size() > LIMIT) {
      throw new Undecided("too many members to list");
    }
    return of(some);
  }

  static Extent of(Interval interval) {
    Extent extent = new Extent(n -> interval.has((BigInteger) n), interval::list);
    extent.interval = interval;
    return extent;
  }

  /** Returns the relation that relates each of the points to its images. */
  static Extent relation(Supplier<Set<Object>> points, Function<Object, Set<Object>> images) {
    Extent extent =
        new Extent(
            p -> images.apply(((Maplet) p).left()).contains(((Maplet) p).right()),
            () ->
                of(points.get().stream()
                        .flatMap(x -> images.apply(x).stream().map(y -> new Maplet(x, y))))
                    .list());
    extent.images = images;
    return extent;
  }

  /** Views a value that is a set, listed or not. */
  static Extent from(Object set) {
    return set instanceof Extent extent ? extent : of((Set<?>) set);
  }

  /** Returns the value in the form that can be compared and be a member. */
  static Object plain(Object value) {
    return value instanceof Extent extent ? extent.list() : value;
  }

  boolean has(Object value) {
    return test.apply(value);
  }

  Set<Object> list() {
    if (members == null) {
      members = lister.get();
    }
    return members;
  }

  boolean isListable() {
    try {
      list();
      return true;
    } catch (Undecided tooLarge) {
      return false;
    }
  }

  Stream<Maplet> pairs() {
    return list().stream().map(Maplet.class::cast);
  }

  Set<Object> imagesOf(Object point) {
    return images == null
        ? of(pairs().filter(p -> p.left().equals(point)).map(Maplet::right)).list()
        : images.apply(point);
  }

  @Nullable Interval interval() {
    return interval;
  }

  Extent where(Function<Object, Boolean> condition) {
    return new Extent(
        x -> has(x) && condition.apply(x),
        () -> of(list().stream().filter(condition::apply)).list());
  }

  boolean isFinite() {
    if (interval == null && !isListable()) {
      throw new Undecided("a set is too large to tell whether it is finite");
    }
    return interval == null || !interval.isInfinite();
  }

  boolean isSubsetOf(Extent other) {
    if (interval != null && interval.isInfinite()) {
      if (other.interval != null) {
        return interval.meet(other.interval).equals(interval);
      } else if (other.isListable()) {
        return false;
      }
    }
    return list().stream().allMatch(other::has);
  }
}
