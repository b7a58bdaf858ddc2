package org.viewfront.refinement.internal.prover.values;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eventb.core.ast.BoundIdentDecl;
import org.eventb.core.ast.BoundIdentifier;
import org.eventb.core.ast.Expression;
import org.eventb.core.ast.Formula;
import org.eventb.core.ast.IntegerType;
import org.eventb.core.ast.PowerSetType;
import org.eventb.core.ast.Predicate;
import org.eventb.core.ast.RelationalPredicate;
import org.eventb.core.ast.Type;
import org.jspecify.annotations.Nullable;
import org.viewfront.refinement.internal.prover.syntax.Formulas;
import org.viewfront.refinement.internal.prover.syntax.Scope;
import org.viewfront.refinement.internal.prover.values.Extent.Interval;

/**
 * Tries the values of a quantifier's identifiers that can give its body a wanted truth value. There
 * may be infinitely many values, so conditions such as {@code x ∈ S} and {@code x < n} that the
 * body then requires narrow them down. Where they do not, samples can still find a case, but never
 * show that there is none.
 */
final class Search {
  private static final Object UNSET = Search.class;
  private static final List<Object> SAMPLES =
      Stream.of(0L, 1L, -1L, 2L, -2L, 3L, 1L << 40, -(1L << 40))
          .<Object>map(BigInteger::valueOf)
          .toList();

  private final Evaluator evaluator;
  private final List<Type> types;
  private final Predicate body;
  private final boolean wanted;
  private final Scope<Object> outer;
  private final List<Predicate> conditions = new ArrayList<>();
  private final List<Object> start;
  private boolean sampled;

  Search(
      Evaluator evaluator,
      BoundIdentDecl[] declarations,
      Predicate body,
      boolean wanted,
      Scope<Object> outer) {
    this.evaluator = evaluator;
    this.types = Formulas.types(declarations);
    this.body = body;
    this.wanted = wanted;
    this.outer = outer;
    this.start = new ArrayList<>(Collections.nCopies(types.size(), UNSET));
    require(body, wanted);
  }

  private void require(Predicate p, boolean truth) {
    int tag = p.getTag();
    if (tag == (truth ? Formula.LAND : Formula.LOR)) {
      Formulas.predicates(p).forEach(part -> require(part, truth));
    } else if (tag == Formula.NOT) {
      require(Formulas.predicate(p, 0), !truth);
    } else if (tag == Formula.LIMP && !truth) {
      require(Formulas.predicate(p, 0), true);
      require(Formulas.predicate(p, 1), false);
    } else if (truth && p instanceof RelationalPredicate) {
      conditions.add(p);
    }
  }

  /** Leaves out cases in which the expression plainly cannot have the value. */
  Search given(Expression pattern, Object value) {
    match(pattern, value, start);
    return this;
  }

  /** Tells whether there is a case that passes the test. */
  boolean finds(Function<Scope<Object>, Boolean> test) {
    boolean found = finds(start, test);
    if (!found && sampled) {
      throw new Undecided("infinitely many cases in " + body);
    }
    return found;
  }

  private boolean finds(List<Object> values, Function<Scope<Object>, Boolean> test) {
    evaluator.spend();
    if (!values.contains(UNSET)) {
      Scope<Object> inner = outer.with(values);
      return evaluator.holds(body, inner) == wanted && test.apply(inner);
    }
    return extensions(values).stream().anyMatch(more -> finds(more, test));
  }

  /** Returns the results in all cases. */
  Set<Object> collect(Function<Scope<Object>, Object> result) {
    Set<Object> all = new LinkedHashSet<>();
    finds(
        inner -> {
          all.add(result.apply(inner));
          return false;
        });
    return all;
  }

  /** Returns the ways to give a value to at least one more identifier. */
  private Collection<List<Object>> extensions(List<Object> values) {
    for (Predicate condition : conditions) {
      for (int side = 0; side < 2; side++) {
        Expression pattern = Formulas.expression(condition, side);
        Extent range = setsSomething(pattern, values) ? range(condition, side, values) : null;
        if (range != null && range.isListable()) {
          return matches(pattern, range.list(), values);
        }
      }
    }
    for (int i = 0; i < types.size(); i++) {
      if (UNSET.equals(values.get(i))) {
        Extent range =
            types.get(i) instanceof IntegerType
                ? Extent.of(bounds(i, values))
                : evaluator.all(types.get(i));
        if (range.isListable()) {
          return assignments(i, range.list(), values);
        }
      }
    }
    sampled = true;
    int first = values.indexOf(UNSET);
    return assignments(first, samples(first, values), values);
  }

  private List<Object> samples(int position, List<Object> values) {
    if (types.get(position) instanceof PowerSetType) {
      return List.of(Set.of());
    } else if (!(types.get(position) instanceof IntegerType)) {
      return List.of();
    }
    Interval bounds = bounds(position, values);
    List<Object> samples = new ArrayList<>(SAMPLES);
    Stream.of(bounds.low(), bounds.high()).filter(Objects::nonNull).forEach(samples::add);
    return samples;
  }

  /** Returns a set that one side of a condition must be in. */
  private @Nullable Extent range(Predicate condition, int side, List<Object> values) {
    int tag = condition.getTag();
    boolean inclusion = tag == Formula.SUBSETEQ || tag == Formula.SUBSET;
    if (tag != Formula.EQUAL && (side == 1 || (tag != Formula.IN && !inclusion))) {
      return null;
    }
    Object other = known(Formulas.expression(condition, 1 - side), values);
    if (other == null) {
      return null;
    } else if (tag == Formula.EQUAL) {
      return new Extent(other::equals, () -> Set.of(Extent.plain(other)));
    }
    return inclusion ? SetAlgebra.subsets(Extent.from(other)) : Extent.from(other);
  }

  private Interval bounds(int position, List<Object> values) {
    Interval bounds = new Interval(null, null);
    for (Predicate condition : conditions) {
      for (int side = 0; side < 2; side++) {
        if (position(Formulas.expression(condition, side)) == position) {
          Object other = known(Formulas.expression(condition, 1 - side), values);
          Interval limit =
              other instanceof BigInteger n
                  ? limit(condition.getTag(), side, n)
                  : other instanceof Extent set && condition.getTag() == Formula.IN
                      ? set.interval()
                      : null;
          bounds = limit == null ? bounds : bounds.meet(limit);
        }
      }
    }
    return bounds;
  }

  private static @Nullable Interval limit(int tag, int side, BigInteger other) {
    boolean below = tag == Formula.LT || tag == Formula.LE;
    if (!below && tag != Formula.GT && tag != Formula.GE) {
      return null;
    }
    BigInteger gap = tag == Formula.LT || tag == Formula.GT ? BigInteger.ONE : BigInteger.ZERO;
    return below == (side == 0)
        ? new Interval(null, other.subtract(gap))
        : new Interval(other.add(gap), null);
  }

  /** Returns the value of an expression, if the identifiers set so far give it one. */
  private @Nullable Object known(Expression e, List<Object> values) {
    if (Arrays.stream(e.getBoundIdentifiers()).anyMatch(bound -> isUnset(bound, values))) {
      return null;
    }
    try {
      return evaluator.value(e, outer.with(values));
    } catch (Undecided guardedByAnEarlierCondition) {
      return null;
    }
  }

  private Collection<List<Object>> matches(
      Expression pattern, Set<Object> range, List<Object> values) {
    Set<List<Object>> matches = new LinkedHashSet<>();
    for (Object member : range) {
      List<Object> more = new ArrayList<>(values);
      match(pattern, member, more);
      matches.add(more);
    }
    return matches;
  }

  private static List<List<Object>> assignments(
      int position, Collection<Object> range, List<Object> values) {
    List<List<Object>> all = new ArrayList<>();
    for (Object member : range) {
      List<Object> more = new ArrayList<>(values);
      more.set(position, member);
      all.add(more);
    }
    return all;
  }

  private void match(Expression pattern, Object value, List<Object> values) {
    if (pattern.getTag() == Formula.MAPSTO) {
      match(Formulas.expression(pattern, 0), SetAlgebra.left(value), values);
      match(Formulas.expression(pattern, 1), SetAlgebra.right(value), values);
    } else if (isUnset(pattern, values)) {
      values.set(position(pattern), value);
    }
  }

  private boolean setsSomething(Expression pattern, List<Object> values) {
    return pattern.getTag() == Formula.MAPSTO
        ? Formulas.expressions(pattern).stream().anyMatch(part -> setsSomething(part, values))
        : isUnset(pattern, values);
  }

  private boolean isUnset(Expression e, List<Object> values) {
    int position = position(e);
    return position >= 0 && UNSET.equals(values.get(position));
  }

  /** Returns which of this quantifier's identifiers the expression is; negative if none. */
  private int position(Expression e) {
    return e instanceof BoundIdentifier bound ? types.size() - 1 - bound.getBoundIndex() : -1;
  }
}
