package org.viewfront.refinement.internal.prover.values;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eventb.core.ast.Formula;

/** The operators that make a concrete set from concrete sets. */
final class SetAlgebra {
  private SetAlgebra() {}

  static Extent unary(int tag, Extent set) {
    return switch (tag) {
      case Formula.POW -> subsets(set);
      case Formula.POW1 -> subsets(set).where(s -> !((Set<?>) s).isEmpty());
      case Formula.KUNION, Formula.QUNION ->
          Extent.of(set.list().stream().flatMap(s -> ((Set<?>) s).stream()));
      case Formula.KINTER, Formula.QINTER ->
          set.list().stream()
              .map(Extent::from)
              .reduce(SetAlgebra::intersection)
              .orElseThrow(() -> new Undecided("an intersection of no sets"));
      case Formula.KDOM ->
          new Extent(
              x -> !set.imagesOf(x).isEmpty(),
              () -> Extent.of(set.pairs().map(Maplet::left)).list());
      case Formula.KRAN -> Extent.of(set.pairs().map(Maplet::right));
      case Formula.CONVERSE ->
          new Extent(
              p -> set.has(swap(p)), () -> Extent.of(set.pairs().map(SetAlgebra::swap)).list());
      default -> throw new Undecided("unknown operator " + tag);
    };
  }

  static Extent binary(int tag, Extent a, Extent b) {
    return switch (tag) {
      case Formula.BUNION -> union(a, b);
      case Formula.BINTER -> intersection(a, b);
      case Formula.SETMINUS -> a.where(x -> !b.has(x));
      case Formula.CPROD -> product(a, b);
      case Formula.DOMRES ->
          a.isListable() && !b.isListable()
              ? Extent.relation(a::list, x -> a.has(x) ? b.imagesOf(x) : Set.of())
              : b.where(p -> a.has(left(p)));
      case Formula.DOMSUB -> b.where(p -> !a.has(left(p)));
      case Formula.RANRES -> a.where(p -> b.has(right(p)));
      case Formula.RANSUB -> a.where(p -> !b.has(right(p)));
      case Formula.RELIMAGE ->
          a.isListable()
              ? Extent.of(a.pairs().filter(p -> b.has(p.left())).map(Maplet::right))
              : Extent.of(b.list().stream().flatMap(x -> a.imagesOf(x).stream()));
      case Formula.OVR -> union(a.where(p -> b.imagesOf(left(p)).isEmpty()), b);
      case Formula.FCOMP ->
          Extent.of(
              a.pairs()
                  .flatMap(p -> b.imagesOf(p.right()).stream().map(z -> new Maplet(p.left(), z))));
      case Formula.BCOMP -> binary(Formula.FCOMP, b, a);
      case Formula.DPROD ->
          Extent.of(
              a.pairs()
                  .flatMap(
                      p ->
                          b.imagesOf(p.left()).stream()
                              .map(z -> new Maplet(p.left(), new Maplet(p.right(), z)))));
      case Formula.PPROD ->
          Extent.of(
              a.pairs()
                  .flatMap(
                      p ->
                          b.pairs()
                              .map(
                                  q ->
                                      new Maplet(
                                          new Maplet(p.left(), q.left()),
                                          new Maplet(p.right(), q.right())))));
      default -> subsets(product(a, b)).where(r -> fitsArrow(tag, Extent.from(r), a, b));
    };
  }

  private static boolean fitsArrow(int arrow, Extent relation, Extent from, Extent to) {
    Extent domain = Extent.of(relation.pairs().map(Maplet::left));
    Extent range = Extent.of(relation.pairs().map(Maplet::right));
    boolean function = domain.list().size() == relation.list().size();
    boolean injection = function && range.list().size() == relation.list().size();
    return switch (arrow) {
      case Formula.REL -> true;
      case Formula.TREL -> from.isSubsetOf(domain);
      case Formula.SREL -> to.isSubsetOf(range);
      case Formula.STREL -> from.isSubsetOf(domain) && to.isSubsetOf(range);
      case Formula.PFUN -> function;
      case Formula.TFUN -> function && from.isSubsetOf(domain);
      case Formula.PINJ -> injection;
      case Formula.TINJ -> injection && from.isSubsetOf(domain);
      case Formula.PSUR -> function && to.isSubsetOf(range);
      case Formula.TSUR -> function && from.isSubsetOf(domain) && to.isSubsetOf(range);
      case Formula.TBIJ -> injection && from.isSubsetOf(domain) && to.isSubsetOf(range);
      default -> throw new Undecided("unknown operator " + arrow);
    };
  }

  private static Extent union(Extent a, Extent b) {
    return new Extent(
        x -> a.has(x) || b.has(x),
        () -> Extent.of(Stream.concat(a.list().stream(), b.list().stream())).list());
  }

  private static Extent intersection(Extent a, Extent b) {
    return a.isListable() ? a.where(b::has) : b.where(a::has);
  }

  static Extent product(Extent a, Extent b) {
    return new Extent(
        p -> a.has(left(p)) && b.has(right(p)),
        () -> Extent.relation(a::list, x -> b.list()).list());
  }

  static Extent subsets(Extent set) {
    return new Extent(
        s -> ((Set<?>) s).stream().allMatch(set::has), () -> listSubsets(List.copyOf(set.list())));
  }

  private static Set<Object> listSubsets(List<Object> members) {
    if (members.size() > 12) {
      throw new Undecided("too many subsets to list");
    }
    Set<Object> subsets = new LinkedHashSet<>();
    for (int bits = 0; bits < 1 << members.size(); bits++) {
      Set<Object> subset = new LinkedHashSet<>();
      for (int i = 0; i < members.size(); i++) {
        if (((bits >> i) & 1) == 1) {
          subset.add(members.get(i));
        }
      }
      subsets.add(subset);
    }
    return subsets;
  }

  private static Maplet swap(Object pair) {
    return new Maplet(right(pair), left(pair));
  }

  static Object left(Object pair) {
    return ((Maplet) pair).left();
  }

  static Object right(Object pair) {
    return ((Maplet) pair).right();
  }
}
