package org.viewfront.refinement.internal.prover.values;

import static org.viewfront.refinement.internal.prover.syntax.Formulas.expression;
import static org.viewfront.refinement.internal.prover.syntax.Formulas.predicate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eventb.core.ast.BooleanType;
import org.eventb.core.ast.BoundIdentifier;
import org.eventb.core.ast.Expression;
import org.eventb.core.ast.ExtendedExpression;
import org.eventb.core.ast.Formula;
import org.eventb.core.ast.FreeIdentifier;
import org.eventb.core.ast.GivenType;
import org.eventb.core.ast.IntegerLiteral;
import org.eventb.core.ast.IntegerType;
import org.eventb.core.ast.PowerSetType;
import org.eventb.core.ast.Predicate;
import org.eventb.core.ast.ProductType;
import org.eventb.core.ast.QuantifiedExpression;
import org.eventb.core.ast.QuantifiedPredicate;
import org.eventb.core.ast.Type;
import org.viewfront.refinement.internal.prover.syntax.Formulas;
import org.viewfront.refinement.internal.prover.syntax.Scope;
import org.viewfront.refinement.internal.prover.values.Extent.Interval;

/** Computes the truth of predicates under a valuation. It is exact, or throws {@link Undecided}. */
public final class Evaluator {
  private final Valuation valuation;
  private final Map<Expression, Object> closed = new HashMap<>();
  private int fuel = 3_000_000;

  public Evaluator(Valuation valuation) {
    this.valuation = valuation;
  }

  public boolean holds(Predicate predicate) {
    return holds(predicate, Scope.empty());
  }

  /** Returns the value of an expression, in the form that a {@link Valuation} holds. */
  public Object value(Expression expression) {
    return Extent.plain(value(expression, Scope.empty()));
  }

  boolean holds(Predicate p, Scope<Object> scope) {
    spend();
    return switch (p.getTag()) {
      case Formula.BTRUE -> true;
      case Formula.BFALSE -> false;
      case Formula.NOT -> !holds(predicate(p, 0), scope);
      case Formula.LAND -> Formulas.predicates(p).stream().allMatch(part -> holds(part, scope));
      case Formula.LOR -> Formulas.predicates(p).stream().anyMatch(part -> holds(part, scope));
      case Formula.LIMP -> !holds(predicate(p, 0), scope) || holds(predicate(p, 1), scope);
      case Formula.LEQV -> holds(predicate(p, 0), scope) == holds(predicate(p, 1), scope);
      case Formula.FORALL, Formula.EXISTS -> {
        QuantifiedPredicate q = (QuantifiedPredicate) p;
        boolean wanted = p.getTag() == Formula.EXISTS;
        yield new Search(this, q.getBoundIdentDecls(), q.getPredicate(), wanted, scope)
                .finds(inner -> true)
            == wanted;
      }
      case Formula.KFINITE -> set(p, 0, scope).isFinite();
      case Formula.KPARTITION -> isPartition(p, scope);
      case Formula.EQUAL -> equal(value(p, 0, scope), value(p, 1, scope));
      case Formula.NOTEQUAL -> !equal(value(p, 0, scope), value(p, 1, scope));
      case Formula.LT -> order(p, scope) < 0;
      case Formula.LE -> order(p, scope) <= 0;
      case Formula.GT -> order(p, scope) > 0;
      case Formula.GE -> order(p, scope) >= 0;
      case Formula.IN -> set(p, 1, scope).has(plain(p, 0, scope));
      case Formula.NOTIN -> !set(p, 1, scope).has(plain(p, 0, scope));
      case Formula.SUBSETEQ -> set(p, 0, scope).isSubsetOf(set(p, 1, scope));
      case Formula.NOTSUBSETEQ -> !set(p, 0, scope).isSubsetOf(set(p, 1, scope));
      case Formula.SUBSET -> isProperSubset(set(p, 0, scope), set(p, 1, scope));
      case Formula.NOTSUBSET -> !isProperSubset(set(p, 0, scope), set(p, 1, scope));
      default -> throw new Undecided("unknown operator in " + p);
    };
  }

  void spend() {
    if (--fuel < 0) {
      throw new Undecided("too many cases");
    }
  }

  private int order(Predicate p, Scope<Object> scope) {
    return integer(p, 0, scope).compareTo(integer(p, 1, scope));
  }

  private static boolean equal(Object one, Object other) {
    if (one instanceof Extent || other instanceof Extent) {
      Extent a = Extent.from(one);
      Extent b = Extent.from(other);
      return a.isListable()
          ? a.isSubsetOf(b) && b.isSubsetOf(a)
          : b.isSubsetOf(a) && a.isSubsetOf(b);
    }
    return one.equals(other);
  }

  private static boolean isProperSubset(Extent part, Extent whole) {
    return part.isSubsetOf(whole) && !whole.isSubsetOf(part);
  }

  private boolean isPartition(Predicate p, Scope<Object> scope) {
    List<Object> members = new ArrayList<>();
    for (int i = 1; i < p.getChildCount(); i++) {
      members.addAll(set(p, i, scope).list());
    }
    Extent union = Extent.of(members);
    return union.list().size() == members.size() && equal(union, set(p, 0, scope));
  }

  private Object value(Formula<?> parent, int index, Scope<Object> scope) {
    return value(expression(parent, index), scope);
  }

  private Object plain(Formula<?> parent, int index, Scope<Object> scope) {
    return Extent.plain(value(parent, index, scope));
  }

  private Extent set(Formula<?> parent, int index, Scope<Object> scope) {
    return Extent.from(value(parent, index, scope));
  }

  private BigInteger integer(Formula<?> parent, int index, Scope<Object> scope) {
    return (BigInteger) value(parent, index, scope);
  }

  /** Returns a value, or an {@link Extent} for a set. */
  Object value(Expression e, Scope<Object> scope) {
    Object value = closed.get(e);
    if (value == null) {
      value = compute(e, scope);
      if (e.isWellFormed()) {
        value = value instanceof Set<?> set ? Extent.of(set) : value;
        closed.put(e, value);
      }
    }
    return value;
  }

  private Object compute(Expression e, Scope<Object> scope) {
    spend();
    return switch (e.getTag()) {
      case Formula.FREE_IDENT ->
          e.isATypeExpression() ? all(e.getType().getBaseType()) : lookUp((FreeIdentifier) e);
      case Formula.BOUND_IDENT -> scope.get((BoundIdentifier) e);
      case Formula.TRUE -> true;
      case Formula.FALSE -> false;
      case Formula.KBOOL -> holds(predicate(e, 0), scope);
      case Formula.MAPSTO -> new Maplet(plain(e, 0, scope), plain(e, 1, scope));
      case Formula.FUNIMAGE -> {
        Set<Object> images = set(e, 0, scope).imagesOf(plain(e, 1, scope));
        require(images.size() == 1, e);
        yield images.iterator().next();
      }
      default -> e.getType() instanceof IntegerType ? arithmetic(e, scope) : setOperator(e, scope);
    };
  }

  private Object lookUp(FreeIdentifier identifier) {
    Object value = valuation.values().get(identifier.getName());
    if (value == null) {
      throw new Undecided(identifier + " has no value");
    }
    return value;
  }

  private BigInteger arithmetic(Expression e, Scope<Object> scope) {
    return switch (e.getTag()) {
      case Formula.INTLIT -> ((IntegerLiteral) e).getValue();
      case Formula.PLUS -> integers(e, scope).reduce(BigInteger.ZERO, BigInteger::add);
      case Formula.MUL -> integers(e, scope).reduce(BigInteger.ONE, BigInteger::multiply);
      case Formula.MINUS -> integer(e, 0, scope).subtract(integer(e, 1, scope));
      case Formula.UNMINUS -> integer(e, 0, scope).negate();
      case Formula.DIV, Formula.MOD, Formula.EXPN ->
          partial(e, integer(e, 0, scope), integer(e, 1, scope));
      case Formula.KCARD -> BigInteger.valueOf(set(e, 0, scope).list().size());
      case Formula.KMIN, Formula.KMAX ->
          set(e, 0, scope).list().stream()
              .map(BigInteger.class::cast)
              .reduce(e.getTag() == Formula.KMIN ? BigInteger::min : BigInteger::max)
              .orElseThrow(() -> new Undecided(e + " is not well-defined"));
      default -> throw new Undecided("unknown operator in " + e);
    };
  }

  private Stream<BigInteger> integers(Expression e, Scope<Object> scope) {
    return Formulas.expressions(e).stream().map(operand -> (BigInteger) value(operand, scope));
  }

  private static BigInteger partial(Expression e, BigInteger left, BigInteger right) {
    if (e.getTag() == Formula.DIV) {
      require(right.signum() != 0, e);
      return left.divide(right);
    } else if (e.getTag() == Formula.MOD) {
      require(left.signum() >= 0 && right.signum() > 0, e);
      return left.mod(right);
    }
    require(left.signum() >= 0 && right.signum() >= 0, e);
    if (right.bitLength() > 12 || left.bitLength() > 4096) {
      throw new Undecided(e + " is too large");
    }
    return left.pow(right.intValue());
  }

  private static void require(boolean wellDefined, Expression e) {
    if (!wellDefined) {
      throw new Undecided(e + " is not well-defined");
    }
  }

  private Extent setOperator(Expression e, Scope<Object> scope) {
    if (e instanceof ExtendedExpression) {
      throw new Undecided("unknown operator in " + e);
    }
    return switch (e.getTag()) {
      case Formula.INTEGER, Formula.BOOL -> all(e.getType().getBaseType());
      case Formula.NATURAL -> Extent.of(new Interval(BigInteger.ZERO, null));
      case Formula.NATURAL1 -> Extent.of(new Interval(BigInteger.ONE, null));
      case Formula.UPTO -> Extent.of(new Interval(integer(e, 0, scope), integer(e, 1, scope)));
      case Formula.EMPTYSET, Formula.SETEXT ->
          Extent.of(Formulas.expressions(e).stream().map(m -> Extent.plain(value(m, scope))));
      case Formula.KID_GEN -> function(e, x -> x);
      case Formula.KPRJ1_GEN -> function(e, SetAlgebra::left);
      case Formula.KPRJ2_GEN -> function(e, SetAlgebra::right);
      case Formula.KSUCC -> function(e, n -> ((BigInteger) n).add(BigInteger.ONE));
      case Formula.KPRED -> function(e, n -> ((BigInteger) n).subtract(BigInteger.ONE));
      case Formula.CSET -> comprehension((QuantifiedExpression) e, scope);
      case Formula.QUNION, Formula.QINTER ->
          SetAlgebra.unary(e.getTag(), comprehension((QuantifiedExpression) e, scope));
      default -> {
        Extent result = set(e, 0, scope);
        for (int i = 1; i < e.getChildCount(); i++) {
          result = SetAlgebra.binary(e.getTag(), result, set(e, i, scope));
        }
        yield e.getChildCount() == 1 ? SetAlgebra.unary(e.getTag(), result) : result;
      }
    };
  }

  private Extent function(Expression e, UnaryOperator<Object> map) {
    return Extent.relation(() -> all(e.getType().getSource()).list(), x -> Set.of(map.apply(x)));
  }

  private Extent comprehension(QuantifiedExpression e, Scope<Object> scope) {
    Supplier<Search> search =
        () -> new Search(this, e.getBoundIdentDecls(), e.getPredicate(), true, scope);
    Function<Scope<Object>, Object> result = inner -> Extent.plain(value(e.getExpression(), inner));
    return new Extent(
        x -> search.get().given(e.getExpression(), x).finds(inner -> result.apply(inner).equals(x)),
        () -> search.get().collect(result));
  }

  Extent all(Type type) {
    if (type instanceof GivenType carrier) {
      return Extent.of(valuation.elements(carrier.getName()));
    } else if (type instanceof ProductType product) {
      return SetAlgebra.product(all(product.getLeft()), all(product.getRight()));
    } else if (type instanceof PowerSetType) {
      return SetAlgebra.subsets(all(type.getBaseType()));
    } else if (type instanceof BooleanType) {
      return Extent.of(List.of(false, true));
    } else if (type instanceof IntegerType) {
      return Extent.of(new Interval(null, null));
    }
    throw new Undecided("the values of type " + type + " are not known");
  }
}
