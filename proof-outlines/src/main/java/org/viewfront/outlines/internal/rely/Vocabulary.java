package org.viewfront.outlines.internal.rely;

import static org.viewfront.refinement.internal.smt.Terms.and;
import static org.viewfront.refinement.internal.smt.Terms.atMost;
import static org.viewfront.refinement.internal.smt.Terms.equal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.viewfront.outlines.internal.logic.Arithmetic;
import org.viewfront.outlines.internal.logic.Encoder;
import org.viewfront.program.internal.flow.Assignment;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Exprs;
import org.viewfront.program.internal.flow.Flow;
import org.viewfront.program.internal.flow.Instructions;
import org.viewfront.program.internal.flow.Node;
import org.viewfront.program.internal.flow.Operation;
import org.viewfront.program.internal.flow.Property;
import org.viewfront.program.internal.flow.ThreadFlow;
import org.viewfront.refinement.internal.smt.Session;
import org.viewfront.refinement.internal.smt.Sort;
import org.viewfront.refinement.internal.smt.Term;
import org.viewfront.refinement.internal.smt.Terms;

/**
 * A program's shared state, relies, guarantees and instructions as formulas. A world is a term for
 * each location, and then for each ghost.
 */
final class Vocabulary {
  /** The values of registers. */
  interface Registers extends Function<Expr.Register, Term> {}

  static final Registers NO_REGISTERS =
      register -> {
        throw new IllegalArgumentException("a register has no value here: " + register);
      };

  private final Flow flow;
  private final List<Term> params;
  private final Arithmetic arithmetic;
  private final Cells cells;

  /** The cells that formulas speak of. */
  private final BitSet scope;

  Vocabulary(Flow flow) {
    this.flow = flow;
    this.params = flow.params().stream().map(p -> constant()).toList();
    this.arithmetic = new Arithmetic();
    this.cells = new Cells(flow);
    this.scope = new BitSet();
    scope.set(0, flow.locations().size() + flow.ghosts().size());
  }

  private Vocabulary(Vocabulary whole, BitSet scope) {
    this.flow = whole.flow;
    this.params = whole.params;
    this.arithmetic = whole.arithmetic;
    this.cells = whole.cells;
    this.scope = scope;
  }

  /**
   * The same, without the cells that neither these nodes nor anything tied to them mention. Those
   * change in the same way whichever node runs first, so a pair can be decided without them.
   */
  Vocabulary around(ThreadFlow thread, List<Integer> nodes) {
    return new Vocabulary(this, cells.tiedTo(thread, nodes));
  }

  static Term constant() {
    return Terms.constant(Sort.INT);
  }

  Flow flow() {
    return flow;
  }

  Term exactness() {
    return arithmetic.exactness();
  }

  Term paramsInRange() {
    return and(
        flow.params().stream()
            .map(
                p ->
                    Terms.or(
                        p.values().stream()
                            .map(v -> equal(params.get(p.param().index()), Terms.number(v)))
                            .toList()))
            .toList());
  }

  List<Term> world(Supplier<Term> fresh) {
    return Stream.generate(fresh)
        .limit((long) flow.locations().size() + flow.ghosts().size())
        .toList();
  }

  List<Term> initialWorld() {
    Encoder bare = encoder(List.of(), NO_REGISTERS);
    return Stream.concat(
            flow.locations().stream().map(Flow.Location::initial),
            flow.ghosts().stream().map(Flow.GhostVariable::initial))
        .map(bare::value)
        .toList();
  }

  Encoder encoder(List<Term> world, Registers registers) {
    return encoder(world, world, registers);
  }

  private Encoder encoder(List<Term> before, List<Term> after, Registers registers) {
    return new Encoder(
        arithmetic,
        (atom, encoder) -> {
          List<Term> world = atom instanceof Expr.Primed ? after : before;
          Expr plain = atom instanceof Expr.Primed primed ? primed.operand() : atom;
          if (plain instanceof Expr.Last last) {
            return encoder.select(last.address(), world::get);
          } else if (plain instanceof Expr.Ghost ghost) {
            return world.get(flow.locations().size() + ghost.index());
          }
          return plain instanceof Expr.Param param
              ? params.get(param.index())
              : registers.apply((Expr.Register) plain);
        });
  }

  Term holds(List<Property> claims, List<Term> before, List<Term> after, Registers registers) {
    return and(
        claims.stream()
            .flatMap(claim -> cells.conjuncts(claim).stream())
            .filter(part -> part.cells().isEmpty() || part.cells().intersects(scope))
            .map(part -> encoder(before, after, registers).formula(part.condition()))
            .toList());
  }

  /** Every world of a run is typed, and keeps the invariants. */
  Term isPossible(List<Term> world) {
    List<Boolean> bools =
        Stream.concat(
                flow.locations().stream().map(Flow.Location::bool),
                flow.ghosts().stream().map(Flow.GhostVariable::bool))
            .toList();
    List<Term> parts =
        new ArrayList<>(List.of(holds(flow.invariants(), world, world, NO_REGISTERS)));
    scope.stream()
        .filter(bools::get)
        .forEach(
            i -> parts.add(and(atMost(Terms.ZERO, world.get(i)), atMost(world.get(i), Terms.ONE))));
    return and(parts);
  }

  /** The other threads may take one world to the other. */
  Term rely(ThreadFlow thread, List<Term> before, List<Term> after) {
    return and(holds(thread.relies(), before, after, NO_REGISTERS), isPossible(after));
  }

  static Term same(List<Term> one, List<Term> other) {
    return and(
        IntStream.range(0, one.size()).mapToObj(i -> equal(one.get(i), other.get(i))).toList());
  }

  /** What an access finds in memory; 0 for any other node. */
  Term read(Node node, List<Term> world, Registers registers) {
    return node instanceof Node.Access access && access.operation() != Operation.STORE
        ? encoder(world, registers).select(access.address(), world::get)
        : Terms.ZERO;
  }

  /**
   * The world after a node that read the given value.
   *
   * @param inGhosts the registers as ghost updates see them, which do not wait for their values
   */
  List<Term> after(
      Node node, List<Term> world, Registers registers, Registers inGhosts, Term read) {
    List<Term> next = new ArrayList<>(world);
    if (node instanceof Node.Access access && access.operation() != Operation.LOAD) {
      Expr.Register old = new Expr.Register(-1, 0, "old", true);
      Encoder code = encoder(world, r -> r.equals(old) ? read : registers.apply(r));
      Term written = code.value(access.operation().written(old, access.operands()));
      Term succeeds =
          access.operation() == Operation.COMPARE_EXCHANGE
              ? equal(read, code.value(access.operands().get(0)))
              : Terms.TRUE;
      for (int i = 0; i < access.address().length(); i++) {
        int cell = access.address().first() + i;
        Term hit = equal(code.value(access.address().index()), code.value(Exprs.constant(i)));
        next.set(cell, Terms.ifThenElse(and(hit, succeeds), written, world.get(cell)));
      }
    }
    Encoder ghostly =
        encoder(
            world,
            r ->
                node instanceof Node.Access access && access.result().filter(r::equals).isPresent()
                    ? read
                    : inGhosts.apply(r));
    for (Assignment update : Instructions.ghostUpdates(node)) {
      next.set(
          flow.locations().size() + ((Expr.Ghost) update.target()).index(),
          ghostly.value(update.value()));
    }
    return next;
  }

  /** The values of a world in the solver's model. */
  String show(List<Term> world, Session session) {
    List<String> names =
        Stream.concat(
                flow.locations().stream().map(Flow.Location::name),
                flow.ghosts().stream().map(g -> g.ghost().name()))
            .toList();
    List<String> values = new ArrayList<>();
    flow.params()
        .forEach(
            p ->
                values.add(
                    p.param().name() + " = " + session.integer(params.get(p.param().index()))));
    scope.stream().forEach(i -> values.add(names.get(i) + " = " + session.integer(world.get(i))));
    return String.join(", ", values);
  }
}
