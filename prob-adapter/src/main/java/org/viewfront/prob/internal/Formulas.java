package org.viewfront.prob.internal;

import static java.util.Map.entry;
import static org.viewfront.prob.internal.Terms.atom;
import static org.viewfront.prob.internal.Terms.list;
import static org.viewfront.prob.internal.Terms.node;

import de.prob.prolog.term.IntegerPrologTerm;
import de.prob.prolog.term.PrologTerm;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eventb.core.ast.Assignment;
import org.eventb.core.ast.BecomesEqualTo;
import org.eventb.core.ast.BecomesMemberOf;
import org.eventb.core.ast.BecomesSuchThat;
import org.eventb.core.ast.BinaryPredicate;
import org.eventb.core.ast.BoundIdentDecl;
import org.eventb.core.ast.BoundIdentifier;
import org.eventb.core.ast.Expression;
import org.eventb.core.ast.ExtendedExpression;
import org.eventb.core.ast.Formula;
import org.eventb.core.ast.FreeIdentifier;
import org.eventb.core.ast.IntegerLiteral;
import org.eventb.core.ast.QuantifiedExpression;
import org.eventb.core.ast.QuantifiedPredicate;
import org.eventb.core.ast.Type;
import org.viewfront.core.BackendException;

/**
 * Translates Rodin's typed formulas into ProB's syntax tree, with no text in between.
 *
 * <p>The kernel has such a translation, but it drops the types of all bound identifiers but the
 * first, fails on {@code ∀x,y·x = y} and lets a bound name capture another.
 */
final class Formulas {
  private static final Map<Integer, String> FUNCTORS =
      Map.ofEntries(
          entry(Formula.BTRUE, "truth"),
          entry(Formula.BFALSE, "falsity"),
          entry(Formula.NOT, "negation"),
          entry(Formula.LAND, "conjunct"),
          entry(Formula.LOR, "disjunct"),
          entry(Formula.LIMP, "implication"),
          entry(Formula.LEQV, "equivalence"),
          entry(Formula.EQUAL, "equal"),
          entry(Formula.NOTEQUAL, "not_equal"),
          entry(Formula.LT, "less"),
          entry(Formula.LE, "less_equal"),
          entry(Formula.GT, "greater"),
          entry(Formula.GE, "greater_equal"),
          entry(Formula.IN, "member"),
          entry(Formula.NOTIN, "not_member"),
          entry(Formula.SUBSET, "subset_strict"),
          entry(Formula.NOTSUBSET, "not_subset_strict"),
          entry(Formula.SUBSETEQ, "subset"),
          entry(Formula.NOTSUBSETEQ, "not_subset"),
          entry(Formula.KFINITE, "finite"),
          entry(Formula.INTEGER, "integer_set"),
          entry(Formula.NATURAL, "natural_set"),
          entry(Formula.NATURAL1, "natural1_set"),
          entry(Formula.BOOL, "bool_set"),
          entry(Formula.TRUE, "boolean_true"),
          entry(Formula.FALSE, "boolean_false"),
          entry(Formula.KBOOL, "convert_bool"),
          entry(Formula.KPRED, "predecessor"),
          entry(Formula.KSUCC, "successor"),
          entry(Formula.BUNION, "union"),
          entry(Formula.BINTER, "intersection"),
          entry(Formula.BCOMP, "ring"),
          entry(Formula.FCOMP, "composition"),
          entry(Formula.OVR, "overwrite"),
          entry(Formula.PLUS, "add"),
          entry(Formula.MUL, "multiplication"),
          entry(Formula.REL, "relations"),
          entry(Formula.TREL, "total_relation"),
          entry(Formula.SREL, "surjection_relation"),
          entry(Formula.STREL, "total_surjection_relation"),
          entry(Formula.PFUN, "partial_function"),
          entry(Formula.TFUN, "total_function"),
          entry(Formula.PINJ, "partial_injection"),
          entry(Formula.TINJ, "total_injection"),
          entry(Formula.PSUR, "partial_surjection"),
          entry(Formula.TSUR, "total_surjection"),
          entry(Formula.TBIJ, "total_bijection"),
          entry(Formula.SETMINUS, "set_subtraction"),
          entry(Formula.CPROD, "cartesian_product"),
          entry(Formula.DPROD, "direct_product"),
          entry(Formula.PPROD, "parallel_product"),
          entry(Formula.DOMRES, "domain_restriction"),
          entry(Formula.DOMSUB, "domain_subtraction"),
          entry(Formula.RANRES, "range_restriction"),
          entry(Formula.RANSUB, "range_subtraction"),
          entry(Formula.UPTO, "interval"),
          entry(Formula.MINUS, "minus"),
          entry(Formula.DIV, "div"),
          entry(Formula.MOD, "modulo"),
          entry(Formula.EXPN, "power_of"),
          entry(Formula.RELIMAGE, "image"),
          entry(Formula.KCARD, "card"),
          entry(Formula.POW, "pow_subset"),
          entry(Formula.POW1, "pow1_subset"),
          entry(Formula.KUNION, "general_union"),
          entry(Formula.KINTER, "general_intersection"),
          entry(Formula.KDOM, "domain"),
          entry(Formula.KRAN, "range"),
          entry(Formula.KMIN, "min"),
          entry(Formula.KMAX, "max"),
          entry(Formula.CONVERSE, "reverse"),
          entry(Formula.UNMINUS, "unary_minus"));

  private final Set<String> free = new HashSet<>();
  private final List<String> bound = new ArrayList<>();

  private Formulas(Formula<?> formula) {
    Stream.of(formula.getFreeIdentifiers()).forEach(name -> free.add(name.getName()));
    formula.getGivenTypes().forEach(type -> free.add(type.getName()));
  }

  static PrologTerm translate(Formula<?> formula) {
    Formulas translator = new Formulas(formula);
    return formula instanceof Assignment action
        ? translator.action(action)
        : translator.formula(formula);
  }

  static PrologTerm identifier(String name) {
    return node("identifier", atom(name));
  }

  /** Returns {@code name ∈ type}, from which ProB learns the type. */
  static PrologTerm typing(String name, Type type) {
    return node("member", identifier(name), translate(type.toExpression()));
  }

  static PrologTerm conjunction(List<PrologTerm> predicates) {
    return predicates.isEmpty() ? node("truth") : fold("conjunct", predicates);
  }

  private static PrologTerm fold(String functor, List<PrologTerm> operands) {
    return operands.stream().reduce((left, right) -> node(functor, left, right)).orElseThrow();
  }

  private PrologTerm action(Assignment action) {
    PrologTerm targets = list(Stream.of(action.getAssignedIdentifiers()).map(this::formula));
    if (action instanceof BecomesEqualTo equal) {
      return node("assign", targets, list(Stream.of(equal.getExpressions()).map(this::formula)));
    }
    if (action instanceof BecomesMemberOf member) {
      return node("becomes_element_of", targets, formula(member.getSet()));
    }
    Stream.of(action.getAssignedIdentifiers()).forEach(name -> bound.add(name.getName() + "'"));
    return node("becomes_such", targets, formula(((BecomesSuchThat) action).getCondition()));
  }

  private PrologTerm formula(Formula<?> formula) {
    return switch (formula.getTag()) {
      case Formula.FREE_IDENT -> identifier(((FreeIdentifier) formula).getName());
      case Formula.BOUND_IDENT ->
          identifier(bound.get(bound.size() - 1 - ((BoundIdentifier) formula).getBoundIndex()));
      case Formula.INTLIT ->
          node("integer", new IntegerPrologTerm(((IntegerLiteral) formula).getValue()));
      case Formula.FORALL, Formula.EXISTS -> quantified((QuantifiedPredicate) formula);
      case Formula.CSET, Formula.QUNION, Formula.QINTER ->
          quantified((QuantifiedExpression) formula);
      case Formula.EMPTYSET -> typed("empty_set", formula);
      case Formula.KID_GEN -> typed("event_b_identity", formula);
      case Formula.KPRJ1_GEN -> typed("event_b_first_projection_v2", formula);
      case Formula.KPRJ2_GEN -> typed("event_b_second_projection_v2", formula);
      default -> operator(formula);
    };
  }

  private PrologTerm operator(Formula<?> formula) {
    List<PrologTerm> children =
        IntStream.range(0, formula.getChildCount())
            .mapToObj(i -> formula(formula.getChild(i)))
            .toList();
    return switch (formula.getTag()) {
      case Formula.SETEXT ->
          children.isEmpty()
              ? typed("empty_set", formula)
              : node("set_extension", list(children.stream()));
      case Formula.MAPSTO -> node("couple", list(children.stream()));
      case Formula.FUNIMAGE -> node("function", children.get(0), list(children.get(1)));
      case Formula.KPARTITION ->
          node("partition", children.get(0), list(children.stream().skip(1)));
      default ->
          children.size() > 2
              ? fold(functor(formula), children)
              : node(functor(formula), children.toArray(PrologTerm[]::new));
    };
  }

  private static String functor(Formula<?> formula) {
    if (formula instanceof ExtendedExpression extended
        && extended.getExtension().getSyntaxSymbol().equals("cls")) {
      return "closure";
    }
    String functor = FUNCTORS.get(formula.getTag());
    if (functor == null) {
      throw new BackendException("ProB has no counterpart of the operator in " + formula);
    }
    return functor;
  }

  private static PrologTerm typed(String functor, Formula<?> generic) {
    Type type = ((Expression) generic).getType();
    return node("typeof", node(functor), translate(type.toExpression()));
  }

  private PrologTerm quantified(QuantifiedPredicate predicate) {
    int outer = bound.size();
    List<PrologTerm> range = bind(predicate.getBoundIdentDecls());
    Formula<?> body = predicate.getPredicate();
    if (predicate.getTag() == Formula.EXISTS) {
      range.add(formula(body));
      return node("exists", unbind(outer), conjunction(range));
    }
    if (body instanceof BinaryPredicate implication && body.getTag() == Formula.LIMP) {
      range.add(formula(implication.getLeft()));
      body = implication.getRight();
    }
    PrologTerm claim = node("implication", conjunction(range), formula(body));
    return node("forall", unbind(outer), claim);
  }

  private PrologTerm quantified(QuantifiedExpression set) {
    int outer = bound.size();
    List<PrologTerm> range = bind(set.getBoundIdentDecls());
    range.add(formula(set.getPredicate()));
    PrologTerm element = formula(set.getExpression());
    PrologTerm names = unbind(outer);
    return switch (set.getTag()) {
      case Formula.QUNION -> node("quantified_union", names, conjunction(range), element);
      case Formula.QINTER -> node("quantified_intersection", names, conjunction(range), element);
      default -> node("event_b_comprehension_set", names, element, conjunction(range));
    };
  }

  /** Brings the identifiers into scope under names that hide nothing, and returns their typing. */
  private List<PrologTerm> bind(BoundIdentDecl[] declarations) {
    List<PrologTerm> typings = new ArrayList<>();
    for (BoundIdentDecl declaration : declarations) {
      String name = declaration.getName().replace('\'', '_');
      while (free.contains(name) || bound.contains(name)) {
        name += "_";
      }
      bound.add(name);
      typings.add(typing(name, declaration.getType()));
    }
    return typings;
  }

  private PrologTerm unbind(int outer) {
    List<String> inner = bound.subList(outer, bound.size());
    PrologTerm names = list(inner.stream().map(Formulas::identifier));
    inner.clear();
    return names;
  }
}
