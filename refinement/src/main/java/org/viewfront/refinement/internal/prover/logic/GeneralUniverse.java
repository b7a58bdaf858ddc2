package org.viewfront.refinement.internal.prover.logic;

import static org.viewfront.refinement.internal.smt.Terms.ONE;
import static org.viewfront.refinement.internal.smt.Terms.ZERO;
import static org.viewfront.refinement.internal.smt.Terms.and;
import static org.viewfront.refinement.internal.smt.Terms.atMost;
import static org.viewfront.refinement.internal.smt.Terms.ifThenElse;
import static org.viewfront.refinement.internal.smt.Terms.implies;
import static org.viewfront.refinement.internal.smt.Terms.less;
import static org.viewfront.refinement.internal.smt.Terms.minus;
import static org.viewfront.refinement.internal.smt.Terms.times;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.eventb.core.ast.BooleanType;
import org.eventb.core.ast.IntegerType;
import org.eventb.core.ast.PowerSetType;
import org.eventb.core.ast.ProductType;
import org.eventb.core.ast.Type;
import org.viewfront.refinement.internal.prover.syntax.Formulas;
import org.viewfront.refinement.internal.smt.Quantifiers;
import org.viewfront.refinement.internal.smt.Sort;
import org.viewfront.refinement.internal.smt.Symbol;
import org.viewfront.refinement.internal.smt.Term;
import org.viewfront.refinement.internal.smt.Terms;

/**
 * Any universe at all: a carrier set is an uninterpreted sort. So is a powerset, with a predicate
 * of membership, for where a set is quantified over or is itself a member. Every axiom here is true
 * when such a sort is the real powerset, so a contradiction is a proof; a model means nothing.
 */
final class GeneralUniverse extends Universe {
  private static final int MOST_NAMES_PER_TYPE = 12;
  private static final int MOST_NEIGHBOURS = 3;
  private static final int FUEL = 600_000;

  private final Map<Type, Sort> sorts = new HashMap<>();
  private final Map<Object, Symbol> symbols = new HashMap<>();
  private final Set<Object> defined = new HashSet<>();
  private final Set<Type> quantifiedSets = new HashSet<>();
  private final List<SetValue> mentioned = new ArrayList<>();
  private final Map<Term, SetValue> closedNames = new LinkedHashMap<>();
  private final Counting counting;

  private final boolean witnessing;

  /**
   * Makes a universe.
   *
   * @param counts whether it knows the laws of finiteness and cardinality
   * @param witnessing whether each quantifier over sets is tried on every set in sight
   */
  GeneralUniverse(boolean counts, boolean witnessing) {
    super(FUEL);
    counting = new Counting(this, counts);
    this.witnessing = witnessing;
  }

  /**
   * A set variable often occurs only under inner quantifiers, where no pattern can match it. Saying
   * that it is "offered", which is true of every set, gives the solver a pattern, and makes the
   * witness of one quantifier an instance for the others.
   */
  @Override
  Term written(List<Type> types, Function<List<Value>, Term> body) {
    return exists(
        types,
        values -> {
          List<Term> parts = new ArrayList<>();
          for (Value value : values) {
            if (witnessing && value instanceof SetValue set) {
              parts.add(offered(set));
            }
          }
          parts.add(body.apply(values));
          return Terms.and(parts);
        });
  }

  @Override
  Term exists(List<Type> types, Function<List<Value>, Term> body) {
    spend(1);
    List<Term> variables = new ArrayList<>();
    List<Value> values = types.stream().map(type -> variable(type, variables)).toList();
    types.stream()
        .filter(t -> t instanceof PowerSetType)
        .forEach(t -> quantifiedSets.add(t.getBaseType()));
    return Quantifiers.exists(variables, body.apply(values));
  }

  private Value variable(Type type, List<Term> variables) {
    return assemble(
        type,
        "",
        (path, sort) -> {
          Term variable = Terms.variable(sort);
          variables.add(variable);
          return variable;
        });
  }

  /** Makes a value from one term for each leaf of its type, given the path to the leaf. */
  private Value assemble(Type type, String path, BiFunction<String, Sort, Term> leaf) {
    if (type instanceof ProductType product) {
      Value left = assemble(product.getLeft(), path + "l", leaf);
      return Value.pair(left, assemble(product.getRight(), path + "r", leaf));
    }
    Term term = leaf.apply(path, sort(type));
    return type instanceof PowerSetType ? setNamed(type.getBaseType(), term) : Value.of(term);
  }

  private SetValue setNamed(Type element, Term name) {
    return SetValue.of(
            element, x -> call(List.of("member", element), Sort.BOOL, prepend(name, terms(x))))
        .named(name);
  }

  private Sort sort(Type type) {
    if (type instanceof IntegerType) {
      return Sort.INT;
    }
    return type instanceof BooleanType
        ? Sort.BOOL
        : sorts.computeIfAbsent(type, t -> Sort.uninterpreted());
  }

  /** Applies the symbol that the key stands for. */
  Term call(Object key, Sort result, List<Term> arguments) {
    return symbols.computeIfAbsent(key, k -> new Symbol(result)).apply(arguments);
  }

  private Value call(Object key, Type result, List<Term> arguments) {
    return assemble(result, "", (path, sort) -> call(List.of(key, path), sort, arguments));
  }

  /** Returns the leaves of a value that is to be an argument. */
  private List<Term> terms(Value value) {
    if (value instanceof SetValue set) {
      Term name = name(set);
      if (name.isClosed()) {
        closedNames.putIfAbsent(name, set);
      }
      return List.of(name);
    } else if (value instanceof Value.Pair) {
      return concat(terms(value.left()), terms(value.right()));
    }
    return List.of(value.term());
  }

  /** Returns a term for a set: a function of the variables that its members depend on. */
  Term name(SetValue set) {
    Term known = set.name();
    if (known != null) {
      return known;
    } else if (set.tag() == SetValue.Origin.EITHER) {
      Term condition = set.origin().operands().get(2).term();
      return ifThenElse(condition, name(set.operand(0)), name(set.operand(1)));
    }
    List<Term> own = new ArrayList<>();
    Value member = variable(set.element(), own);
    Term test = set.has(member);
    List<Term> parameters = parameters(test, own);
    Object key = List.of("set", set.element(), Quantifiers.shape(test, concat(parameters, own)));
    Term name = call(key, sort(Formulas.powerSet(set.element())), parameters);
    if (defined.add(key)) {
      Term inName = setNamed(set.element(), name).has(member);
      assume(implies(inName, test));
      assume(implies(test, inName));
    }
    return name;
  }

  private static List<Term> parameters(Term formula, List<Term> own) {
    return formula.variables().stream().filter(variable -> !own.contains(variable)).toList();
  }

  @Override
  Term sameSet(SetValue one, SetValue other) {
    Term sameMembers = super.sameSet(one, other);
    return one.name() == null && other.name() == null
        ? sameMembers
        : Terms.alike(Terms.equal(name(one), name(other)), sameMembers);
  }

  @Override
  Value unknown(Type type) {
    if (type instanceof PowerSetType) {
      Symbol member = new Symbol(Sort.BOOL);
      return SetValue.of(type.getBaseType(), x -> member.apply(terms(x)));
    }
    return assemble(type, "", (path, sort) -> Terms.constant(sort));
  }

  @Override
  SetValue unknownFunction(Type pairs) {
    Symbol inDomain = new Symbol(Sort.BOOL);
    UnaryOperator<Value> map = x -> call(inDomain, Formulas.right(pairs), terms(x));
    return SetValue.of(
            pairs, p -> and(inDomain.apply(terms(p.left())), same(p.right(), map.apply(p.left()))))
        .picking(map);
  }

  @Override
  Value choose(SetValue relation, Value point) {
    // All named relations of a type share one symbol, so that equal ones agree.
    Term name = relation.name();
    SetValue general =
        name == null ? relation : setNamed(relation.element(), Terms.variable(name.sort()));
    List<Term> own = new ArrayList<>();
    Value pair = variable(relation.element(), own);
    Term test = general.has(pair);
    List<Term> parameters = parameters(test, own);
    Object key =
        List.of("choice", relation.element(), Quantifiers.shape(test, concat(parameters, own)));
    if (defined.add(key)) {
      Value chosen = call(key, relation.target(), concat(parameters, terms(pair.left())));
      assume(implies(test, general.relates(pair.left(), chosen)));
    }
    return call(
        key, relation.target(), concat(name == null ? parameters : List.of(name), terms(point)));
  }

  @Override
  Term finite(SetValue set) {
    return counting.finite(set);
  }

  @Override
  Term cardinality(SetValue set) {
    return counting.cardinality(set);
  }

  @Override
  Term bounded(SetValue set, End end) {
    return counting.bounded(set, end);
  }

  @Override
  Term extreme(SetValue set, End end) {
    return counting.extreme(set, end);
  }

  @Override
  Term power(Term base, Term exponent) {
    Term power = call("power", Sort.INT, List.of(base, exponent));
    Term previous = call("power", Sort.INT, List.of(base, minus(exponent, ONE)));
    if (defined.add(power)) {
      assume(implies(Terms.equal(exponent, ZERO), Terms.equal(power, ONE)));
      assume(implies(Terms.equal(exponent, ONE), Terms.equal(power, base)));
      assume(implies(less(ZERO, exponent), Terms.equal(power, times(base, previous))));
      assume(implies(and(atMost(ZERO, exponent), atMost(ZERO, base)), atMost(ZERO, power)));
      assume(implies(and(atMost(ZERO, exponent), less(ZERO, base)), less(ZERO, power)));
      assume(implies(and(atMost(ZERO, exponent), less(ONE, base)), less(exponent, power)));
    }
    return power;
  }

  @Override
  Value uninterpreted(Object key, List<Value> operands, Type result) {
    return call(
        key, result, operands.stream().flatMap(operand -> terms(operand).stream()).toList());
  }

  @Override
  void mention(SetValue set) {
    mentioned.add(set);
  }

  @Override
  void compare(List<SetValue> compared) {
    counting.compare(compared);
  }

  @Override
  void partition(Term condition, SetValue whole, List<SetValue> parts) {
    counting.partition(condition, whole, parts);
  }

  @Override
  List<Term> axioms() {
    counting.finish();
    offerInstances();
    tellNamesApart();
    return super.axioms();
  }

  /** Names the sets in sight, since a quantifier over sets can only be instantiated with names. */
  private void offerInstances() {
    Map<Type, Integer> offered = new HashMap<>();
    for (SetValue set : List.copyOf(mentioned)) {
      Type element = set.element();
      if (quantifiedSets.contains(element)) {
        int count = offered.merge(element, 1, Integer::sum);
        if (count == 1) {
          offer(sets.enumeration(element, List.of()));
          if (witnessing) {
            assume(offered(variable(Formulas.powerSet(element), new ArrayList<>()).set()));
            offerNeighbours(set);
          }
        }
        if (count <= MOST_NAMES_PER_TYPE) {
          offer(set);
        }
      }
    }
  }

  /** An event that adds or removes an element wants the goal's set without it, or with it. */
  private void offerNeighbours(SetValue set) {
    List<SetValue> singletons =
        mentioned.stream()
            .filter(
                other ->
                    other.element().equals(set.element())
                        || (other.element() instanceof ProductType
                            && other.source().equals(set.element())))
            .filter(other -> other.listing() != null && other.listing().size() == 1)
            .limit(MOST_NEIGHBOURS)
            .toList();
    for (SetValue singleton : singletons) {
      SetValue element =
          singleton.element().equals(set.element()) ? singleton : relations.domain(singleton);
      offer(sets.difference(set, element));
      offer(sets.union(set, element));
    }
  }

  private void offer(SetValue set) {
    assume(offered(set));
  }

  private Term offered(SetValue set) {
    return call(List.of("offered", set.element()), Sort.BOOL, List.of(name(set)));
  }

  /** States extensionality for the sets that are members or arguments. */
  private void tellNamesApart() {
    Map<Sort, List<Term>> earlier = new HashMap<>();
    new LinkedHashMap<>(closedNames)
        .forEach(
            (name, set) -> {
              List<Term> others = earlier.computeIfAbsent(name.sort(), sort -> new ArrayList<>());
              if (others.size() < MOST_NAMES_PER_TYPE) {
                for (Term other : others) {
                  SetValue otherSet = Objects.requireNonNull(closedNames.get(other));
                  assume(implies(super.sameSet(set, otherSet), Terms.equal(name, other)));
                }
                others.add(name);
              }
            });
  }

  private static List<Term> prepend(Term first, List<Term> rest) {
    return concat(List.of(first), rest);
  }

  private static List<Term> concat(List<Term> first, List<Term> second) {
    List<Term> all = new ArrayList<>(first);
    all.addAll(second);
    return all;
  }
}
