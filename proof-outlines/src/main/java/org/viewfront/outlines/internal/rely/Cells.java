package org.viewfront.outlines.internal.rely;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.viewfront.program.internal.flow.Address;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Exprs;
import org.viewfront.program.internal.flow.Flow;
import org.viewfront.program.internal.flow.Instructions;
import org.viewfront.program.internal.flow.Node;
import org.viewfront.program.internal.flow.Operator;
import org.viewfront.program.internal.flow.Property;
import org.viewfront.program.internal.flow.ThreadFlow;

/** Which cells of a world, its locations and ghosts, each claim and each node mentions. */
final class Cells {
  /** A part of a claim. */
  record Conjunct(Expr condition, BitSet cells) {}

  private final Flow flow;
  private final IdentityHashMap<Property, List<Conjunct>> conjuncts = new IdentityHashMap<>();

  Cells(Flow flow) {
    this.flow = flow;
  }

  List<Conjunct> conjuncts(Property claim) {
    return conjuncts.computeIfAbsent(
        claim,
        whole ->
            split(whole.condition()).map(part -> new Conjunct(part, in(List.of(part)))).toList());
  }

  /** The nodes' own cells, and all that a rely, a guarantee or an invariant relates to those. */
  BitSet tiedTo(ThreadFlow thread, List<Integer> nodes) {
    BitSet found = new BitSet();
    nodes.forEach(node -> found.or(in(mentionedBy(thread.nodes().get(node)))));
    List<Conjunct> ties =
        Stream.of(thread.relies(), thread.guarantees(), flow.invariants())
            .flatMap(List::stream)
            .flatMap(claim -> conjuncts(claim).stream())
            .toList();
    for (int before = -1; before < found.cardinality(); ) {
      before = found.cardinality();
      ties.stream().map(Conjunct::cells).filter(found::intersects).toList().forEach(found::or);
    }
    return found;
  }

  private static List<Expr> mentionedBy(Node node) {
    List<Expr> all = new ArrayList<>();
    if (node instanceof Node.Access access) {
      all.add(new Expr.Last(access.address()));
    }
    Instructions.ghostUpdates(node)
        .forEach(update -> all.addAll(List.of(update.target(), update.value())));
    node.site().asserts().forEach(claim -> all.add(claim.condition()));
    return all;
  }

  private static Stream<Expr> split(Expr e) {
    return e instanceof Expr.Binary b && b.operator() == Operator.AND
        ? Stream.concat(split(b.left()), split(b.right()))
        : Stream.of(e);
  }

  private BitSet in(List<Expr> expressions) {
    BitSet found = new BitSet();
    for (Expr part : expressions.stream().flatMap(e -> Exprs.subterms(e).stream()).toList()) {
      if (part instanceof Expr.Ghost ghost) {
        found.set(flow.locations().size() + ghost.index());
      } else if (part instanceof Expr.Last last) {
        Address address = last.address();
        int first = address.isConstant() ? address.location() : address.first();
        found.set(first, first + (address.isConstant() ? 1 : address.length()));
      }
    }
    return found;
  }
}
