package org.viewfront.outlines.internal.logic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.viewfront.program.internal.flow.Address;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Exprs;
import org.viewfront.refinement.internal.smt.Quantifiers;
import org.viewfront.refinement.internal.smt.Sort;
import org.viewfront.refinement.internal.smt.Term;
import org.viewfront.refinement.internal.smt.Terms;

/** Translates constants, operators and quantifiers, and asks a state what the rest stands for. */
public final class Encoder {
  /** What depends on the state: variables, params, labels and all that speaks of memory. */
  public interface Atoms {
    /** Returns an integer or a formula; the encoder is for the atom's own arguments. */
    Term meaning(Expr atom, Encoder encoder);
  }

  private final Arithmetic arithmetic;
  private final Atoms atoms;
  private final Map<Expr.Bound, Term> bound;

  public Encoder(Arithmetic arithmetic, Atoms atoms) {
    this(arithmetic, atoms, Map.of());
  }

  private Encoder(Arithmetic arithmetic, Atoms atoms, Map<Expr.Bound, Term> bound) {
    this.arithmetic = arithmetic;
    this.atoms = atoms;
    this.bound = bound;
  }

  /** Returns the formula that says that the expression is not 0. */
  public Term formula(Expr e) {
    Term term = term(e);
    return term.sort().equals(Sort.BOOL) ? term : Terms.not(Terms.equal(term, Terms.ZERO));
  }

  /** Returns the expression's value as an integer. */
  public Term value(Expr e) {
    Term term = term(e);
    return term.sort().equals(Sort.BOOL) ? Terms.ifThenElse(term, Terms.ONE, Terms.ZERO) : term;
  }

  /** Returns what the function gives for the location that an address picks. */
  public Term select(Address address, IntFunction<Term> atLocation) {
    if (address.isConstant()) {
      return atLocation.apply(address.location());
    }
    Term index = value(address.index());
    Term result = atLocation.apply(address.first());
    for (int i = 1; i < address.length(); i++) {
      Term picked = Terms.equal(index, Terms.number(i));
      result = Terms.ifThenElse(picked, atLocation.apply(address.first() + i), result);
    }
    return result;
  }

  private Term term(Expr e) {
    if (e instanceof Expr.Constant c) {
      return Terms.number(c.value());
    } else if (e instanceof Expr.Bound variable) {
      return Objects.requireNonNull(bound.get(variable));
    } else if (e instanceof Expr.Not n) {
      return Terms.not(formula(n.operand()));
    } else if (e instanceof Expr.Binary b) {
      return binary(b);
    } else if (e instanceof Expr.Choice c) {
      return choice(c);
    } else if (e instanceof Expr.Quantified q) {
      return quantified(q);
    }
    return atoms.meaning(e, this);
  }

  private Term binary(Expr.Binary b) {
    return switch (b.operator()) {
      case AND -> Terms.and(formula(b.left()), formula(b.right()));
      case OR -> Terms.or(formula(b.left()), formula(b.right()));
      case IMPLIES -> Terms.implies(formula(b.left()), formula(b.right()));
      default -> arithmetic.apply(b.operator(), value(b.left()), value(b.right()));
    };
  }

  private Term choice(Expr.Choice c) {
    return Exprs.isCondition(c.then()) && Exprs.isCondition(c.otherwise())
        ? Terms.ifThenElse(formula(c.condition()), formula(c.then()), formula(c.otherwise()))
        : Terms.ifThenElse(formula(c.condition()), value(c.then()), value(c.otherwise()));
  }

  private Term quantified(Expr.Quantified q) {
    Term variable = Terms.variable(Sort.INT);
    Map<Expr.Bound, Term> inner = new HashMap<>(bound);
    inner.put(q.variable(), variable);
    Term body = new Encoder(arithmetic, atoms, inner).formula(q.body());
    return q.universal()
        ? Quantifiers.forall(List.of(variable), body)
        : Quantifiers.exists(List.of(variable), body);
  }
}
