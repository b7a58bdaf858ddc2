package org.viewfront.explorer.internal.plain;

import java.util.BitSet;
import java.util.List;

/** RC11's condition on seq_cst: the relation psc is acyclic. It is written out as it is defined. */
final class SeqCst {
  private final Graph graph;
  private final int size;

  /** For each write, its place in modification order. */
  private final int[] places;

  private interface Test {
    boolean relates(int a, int b);
  }

  private SeqCst(Graph graph) {
    this.graph = graph;
    this.size = graph.events().size();
    this.places = new int[size];
    for (List<Integer> order : graph.orders()) {
      for (int place = 0; place < order.size(); place++) {
        places[order.get(place)] = place;
      }
    }
  }

  static boolean allows(Graph graph) {
    int count = 0;
    for (Event event : graph.events()) {
      count += event.isSeqCst() ? 1 : 0;
    }
    return count < 2 || new SeqCst(graph).isAcyclic();
  }

  private boolean isAcyclic() {
    BitSet[] sb = relation((a, b) -> event(b).sb().get(a));
    BitSet[] hb = relation((a, b) -> event(b).hb().get(a));
    BitSet[] rf = relation((a, b) -> event(b).source() == a);
    BitSet[] mo = relation(this::mo);
    BitSet[] rb = relation((a, b) -> a != b && event(a).reads() && mo(event(a).source(), b));
    BitSet[] eco = closure(union(rf, mo, rb));
    BitSet[] sbElsewhere = relation((a, b) -> sb[a].get(b) && !sameLocation(a, b));
    BitSet[] hbHere = relation((a, b) -> hb[a].get(b) && sameLocation(a, b));
    BitSet[] sc = relation((a, b) -> a == b && event(a).isSeqCst());
    BitSet[] fence = relation((a, b) -> sc[a].get(b) && event(a).isFence());

    BitSet[] scb = union(sb, sequence(sbElsewhere, hb, sbElsewhere), hbHere, mo, rb);
    BitSet[] base = sequence(union(sc, sequence(fence, hb)), scb, union(sc, sequence(hb, fence)));
    BitSet[] fences = sequence(fence, union(hb, sequence(hb, eco, hb)), fence);
    BitSet[] psc = closure(union(base, fences));
    for (int e = 0; e < size; e++) {
      if (psc[e].get(e)) {
        return false;
      }
    }
    return true;
  }

  private Event event(int number) {
    return graph.event(number);
  }

  private boolean sameLocation(int a, int b) {
    return event(a).location() >= 0 && event(a).location() == event(b).location();
  }

  private boolean mo(int a, int b) {
    return sameLocation(a, b) && event(a).writes() && event(b).writes() && places[a] < places[b];
  }

  private BitSet[] relation(Test test) {
    BitSet[] rows = new BitSet[size];
    for (int a = 0; a < size; a++) {
      rows[a] = new BitSet();
      for (int b = 0; b < size; b++) {
        rows[a].set(b, test.relates(a, b));
      }
    }
    return rows;
  }

  private BitSet[] union(BitSet[]... parts) {
    BitSet[] rows = new BitSet[size];
    for (int a = 0; a < size; a++) {
      rows[a] = new BitSet();
      for (BitSet[] part : parts) {
        rows[a].or(part[a]);
      }
    }
    return rows;
  }

  private BitSet[] sequence(BitSet[] first, BitSet[]... rest) {
    BitSet[] rows = first;
    for (BitSet[] next : rest) {
      BitSet[] longer = union();
      for (int a = 0; a < size; a++) {
        for (int b = rows[a].nextSetBit(0); b >= 0; b = rows[a].nextSetBit(b + 1)) {
          longer[a].or(next[b]);
        }
      }
      rows = longer;
    }
    return rows;
  }

  private BitSet[] closure(BitSet[] rows) {
    for (int via = 0; via < size; via++) {
      for (BitSet row : rows) {
        if (row.get(via)) {
          row.or(rows[via]);
        }
      }
    }
    return rows;
  }
}
