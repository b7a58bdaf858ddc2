package org.viewfront.outlines.internal.rely;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.viewfront.program.Instruction;
import org.viewfront.program.Processor;
import org.viewfront.program.internal.flow.Assignment;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Exprs;
import org.viewfront.program.internal.flow.Instructions;
import org.viewfront.program.internal.flow.Liveness;
import org.viewfront.program.internal.flow.Node;
import org.viewfront.program.internal.flow.ThreadFlow;

/**
 * Finds the reorderable pairs of a thread, by a backwards data-flow analysis from each instruction.
 *
 * <p>On the way back it collects what the instruction waits for, and so also what those wait for.
 * Where paths meet it keeps only what is waited for on all of them, so it may find a pair too many
 * but never one too few.
 */
public final class Pairs {
  private static final int NOWHERE = -1;

  /** Something that must run before the instruction does, or the instruction itself. */
  private record Link(Instruction instruction, int location) {}

  /** What is known of the way from just after some node to the instruction. */
  private record Way(Set<Link> chain, BitSet needed, boolean branches, BitSet assigned) {
    Way meet(Way other) {
      Set<Link> links = new HashSet<>(chain);
      links.retainAll(other.chain);
      BitSet both = (BitSet) needed.clone();
      both.and(other.needed);
      return new Way(links, both, branches || other.branches, union(assigned, other.assigned));
    }
  }

  private record Place(int node, boolean forwarded) {}

  private final List<Node> nodes;
  private final Processor processor;
  private final List<List<Integer>> predecessors = new ArrayList<>();

  private Pairs(ThreadFlow thread, Processor processor) {
    this.nodes = thread.nodes();
    this.processor = processor;
    nodes.forEach(node -> predecessors.add(new ArrayList<>()));
    for (int n = 0; n < nodes.size(); n++) {
      for (int next : nodes.get(n).successors()) {
        predecessors.get(next).add(n);
      }
    }
  }

  /** Returns the pairs in which both touch shared state. Any other pair is harmless. */
  public static List<Pair> of(ThreadFlow thread, Processor processor) {
    Pairs analysis = new Pairs(thread, processor);
    List<Pair> pairs = new ArrayList<>();
    for (int later = 0; later < thread.nodes().size(); later++) {
      if (Instructions.isShared(thread.nodes().get(later))) {
        pairs.addAll(analysis.passedBy(later));
      }
    }
    pairs.sort(
        Comparator.comparingInt(Pair::earlier)
            .thenComparingInt(Pair::later)
            .thenComparing(Pair::forwarded));
    return pairs;
  }

  private List<Pair> passedBy(int later) {
    Node node = nodes.get(later);
    BitSet needed = operands(node);
    Map<Place, Way> ways = new HashMap<>();
    Deque<Place> pending = new ArrayDeque<>();
    flow(
        later,
        false,
        new Way(
            new HashSet<>(List.of(link(node), new Link(link(node).instruction(), NOWHERE))),
            needed,
            false,
            new BitSet()),
        ways,
        pending);
    while (!pending.isEmpty()) {
      Place place = pending.pop();
      Node earlier = nodes.get(place.node());
      Way way =
          afterBranch(
              earlier,
              ways.getOrDefault(place, new Way(Set.of(), new BitSet(), true, new BitSet())));
      boolean passes = Instructions.of(earlier).isEmpty() || !waits(way, earlier);
      boolean forwards = passes && !place.forwarded() && mayForward(earlier, node);
      if (forwards) {
        flow(place.node(), true, before(earlier, way, true), ways, pending);
      }
      // A load that does not take the value of a store to its location has waited for that store.
      boolean sameLocation =
          forwards
              && link(node).location() != NOWHERE
              && link(earlier).location() == link(node).location();
      flow(
          place.node(),
          place.forwarded(),
          before(earlier, way, passes && !sameLocation),
          ways,
          pending);
    }
    List<Pair> pairs = new ArrayList<>();
    ways.forEach(
        (place, reached) -> {
          Node earlier = nodes.get(place.node());
          Way way = afterBranch(earlier, reached);
          if (Instructions.isShared(earlier) && !waits(way, earlier)) {
            BitSet assigned =
                earlier instanceof Node.Assign
                    ? union(way.assigned(), Liveness.written(earlier))
                    : way.assigned();
            pairs.add(new Pair(place.node(), later, place.forwarded(), way.branches(), assigned));
          }
        });
    return pairs;
  }

  private void flow(
      int from, boolean forwarded, Way way, Map<Place, Way> ways, Deque<Place> pending) {
    for (int node : predecessors.get(from)) {
      Place place = new Place(node, forwarded);
      Way old = ways.get(place);
      if (!ways.merge(place, way, Way::meet).equals(old)) {
        pending.add(place);
      }
    }
  }

  /** What cannot pass a branch waits for the registers that it tests. */
  private Way afterBranch(Node node, Way way) {
    if (!(node instanceof Node.Branch branch)) {
      return way;
    }
    boolean held =
        way.chain().stream()
            .anyMatch(link -> !processor.mayPass(link.instruction(), Instructions.BRANCH));
    return new Way(
        way.chain(),
        held ? union(way.needed(), registers(List.of(branch.condition()))) : way.needed(),
        true,
        way.assigned());
  }

  private boolean waits(Way way, Node earlier) {
    Link self = link(earlier);
    if (earlier instanceof Node.Access && Liveness.written(earlier).intersects(way.needed())) {
      return true;
    }
    return way.chain().stream()
        .anyMatch(
            link ->
                !processor.mayPass(link.instruction(), self.instruction())
                    || (link.location() != NOWHERE
                        && link.location() == self.location()
                        && !forwards(self, link)));
  }

  private Way before(Node node, Way way, boolean passes) {
    Set<Link> chain = new HashSet<>(way.chain());
    BitSet needed = (BitSet) way.needed().clone();
    needed.andNot(Liveness.written(node));
    if (node instanceof Node.Assign assign) {
      for (Assignment assignment : assign.assignments()) {
        if (assignment.target() instanceof Expr.Register r && way.needed().get(r.index())) {
          needed.or(registers(List.of(assignment.value())));
        }
      }
    }
    // A load that may have taken this store's value need not wait for older accesses to its
    // location.
    if (node instanceof Node.Access access
        && link(node).instruction().kind() == Instruction.Kind.STORE) {
      for (Link link : way.chain()) {
        if (forwards(link(node), link) && mayHit(access, link.location())) {
          chain.remove(link);
          chain.add(new Link(link.instruction(), NOWHERE));
        }
      }
    }
    if (!passes) {
      chain.add(link(node));
      needed.or(operands(node));
    }
    // Each link also stands for itself without its location, so that paths which meet keep that
    // much.
    List.copyOf(chain).forEach(link -> chain.add(new Link(link.instruction(), NOWHERE)));
    return new Way(chain, needed, way.branches(), union(way.assigned(), Liveness.written(node)));
  }

  private static boolean mayHit(Node.Access access, int location) {
    int first = access.address().first();
    return access.address().isConstant()
        ? access.address().location() == location
        : location >= first && location < first + access.address().length();
  }

  private static boolean forwards(Link store, Link load) {
    return store.instruction().kind() == Instruction.Kind.STORE
        && load.instruction().kind() == Instruction.Kind.LOAD;
  }

  /** Whether the later may be a load of the location that the earlier stores to. */
  static boolean mayForward(Node earlier, Node later) {
    return mayAlias(earlier, later) && forwards(link(earlier), link(later));
  }

  static boolean mayAlias(Node earlier, Node later) {
    return earlier instanceof Node.Access a
        && later instanceof Node.Access b
        && (b.address().isConstant()
            ? mayHit(a, b.address().location())
            : a.address().first() == b.address().first());
  }

  private static Link link(Node node) {
    Optional<Instruction> instruction = Instructions.of(node);
    return new Link(
        instruction.orElseThrow(),
        node instanceof Node.Access access && access.address().isConstant()
            ? access.address().location()
            : NOWHERE);
  }

  /** The assert at a branch is judged without waiting for the branch's condition. */
  private static BitSet operands(Node node) {
    return node instanceof Node.Branch ? new BitSet() : registers(Instructions.operands(node));
  }

  private static BitSet registers(List<Expr> expressions) {
    BitSet found = new BitSet();
    expressions.stream()
        .flatMap(e -> Exprs.subterms(e).stream())
        .forEach(
            part -> {
              if (part instanceof Expr.Register register) {
                found.set(register.index());
              }
            });
    return found;
  }

  private static BitSet union(BitSet one, BitSet other) {
    BitSet all = (BitSet) one.clone();
    all.or(other);
    return all;
  }
}
