package org.viewfront.explorer.internal.hardware;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Exprs;
import org.viewfront.program.internal.flow.Flow;
import org.viewfront.program.internal.flow.Property;

/** What invariants and ensures can see of the threads. */
final class Watchers {
  private Watchers() {}

  /** The threads whose registers or labels a property mentions. */
  static Set<Integer> threads(Property property) {
    Set<Integer> threads = new HashSet<>();
    for (Expr part : Exprs.subterms(property.condition())) {
      if (part instanceof Expr.Register register) {
        threads.add(register.thread());
      } else if (part instanceof Expr.At at) {
        threads.add(at.thread());
      }
    }
    return threads;
  }

  static BitSet registers(Flow flow, int thread) {
    BitSet found = new BitSet();
    Stream.concat(flow.invariants().stream(), flow.ensures().stream())
        .flatMap(property -> Exprs.subterms(property.condition()).stream())
        .forEach(
            part -> {
              if (part instanceof Expr.Register register && register.thread() == thread) {
                found.set(register.index());
              }
            });
    return found;
  }
}
