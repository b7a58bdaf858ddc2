package org.viewfront.outlines.internal.rely;

import static org.viewfront.refinement.internal.smt.Terms.and;
import static org.viewfront.refinement.internal.smt.Terms.not;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.viewfront.outlines.OutlineObligation.Kind;
import org.viewfront.outlines.internal.rely.Vocabulary.Registers;
import org.viewfront.program.Instruction;
import org.viewfront.program.internal.flow.Assignment;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Instructions;
import org.viewfront.program.internal.flow.Liveness;
import org.viewfront.program.internal.flow.Node;
import org.viewfront.program.internal.flow.Origin;
import org.viewfront.program.internal.flow.Property;
import org.viewfront.program.internal.flow.ThreadFlow;
import org.viewfront.refinement.internal.smt.Sort;
import org.viewfront.refinement.internal.smt.Term;
import org.viewfront.refinement.internal.smt.Terms;

/**
 * The proof of one thread alone, as if memory were sequentially consistent.
 *
 * <p>The thread is run symbolically, with a step of its rely before each instruction. That is the
 * stable weakest precondition read forwards, which needs no quantifier and names each failure. A
 * loop is entered either afresh or after one turn from any state in which its asserts held, so they
 * serve as its invariant. What a loop does not write, it is known to keep.
 */
final class Alone {
  /** A place in the run: it is reached if {@code reached} is true. */
  record State(Term reached, List<Term> world, List<Term> registers) {
    Registers values() {
      return register -> registers.get(register.index());
    }
  }

  private final Vocabulary words;
  private final ThreadFlow thread;
  private final Repairs repairs;
  private final List<Term> definitions = new ArrayList<>();
  private final List<Goal> goals = new ArrayList<>();
  private final List<State> ends = new ArrayList<>();
  private final State end;

  Alone(Vocabulary words, ThreadFlow thread, Repairs repairs) {
    this.words = words;
    this.thread = thread;
    this.repairs = repairs;
    BitSet all = new BitSet();
    all.set(0, thread.nodes().size());
    State initial =
        new State(
            Terms.TRUE,
            words.initialWorld(),
            Collections.nCopies(thread.registers().size(), Terms.ZERO));
    run(all, Set.of(), Map.of(0, List.of(initial)), true);
    end =
        ends.isEmpty() ? new State(Terms.FALSE, initial.world(), initial.registers()) : merge(ends);
  }

  /** What the goals and the end mean by their symbols. */
  List<Term> definitions() {
    return definitions;
  }

  List<Goal> goals() {
    return goals;
  }

  /** The state at any time after the thread has finished. */
  State end() {
    return end;
  }

  /**
   * Runs a region, and returns the states on the edges that leave it or go back to one of its
   * heads.
   */
  private Map<Integer, List<State>> run(
      BitSet region, Set<Integer> heads, Map<Integer, List<State>> entries, boolean checking) {
    Map<Integer, List<State>> inside = new HashMap<>();
    entries.forEach((node, states) -> inside.put(node, new ArrayList<>(states)));
    Map<Integer, List<State>> outside = new TreeMap<>();
    Map<Integer, BitSet> reach = new HashMap<>();
    region.stream().forEach(node -> reach.put(node, reachable(node, region, heads)));
    Function<Integer, BitSet> from = node -> Objects.requireNonNull(reach.get(node));
    // A node reaches more than those after it, counting itself, so this order is topological.
    for (int node :
        region.stream()
            .boxed()
            .sorted(
                Comparator.comparingInt(
                    n -> -from.apply(n).cardinality() - (from.apply(n).get(n) ? 0 : 1)))
            .toList()) {
      BitSet component = new BitSet();
      from.apply(node).stream()
          .filter(other -> from.apply(other).get(node))
          .forEach(component::set);
      Map<Integer, List<State>> arriving = new TreeMap<>();
      IntStream.concat(IntStream.of(node), component.stream())
          .filter(inside::containsKey)
          .distinct()
          .boxed()
          .toList()
          .forEach(n -> arriving.put(n, inside.remove(n)));
      if (!arriving.isEmpty()) {
        Map<Integer, List<State>> leaving =
            component.isEmpty()
                ? step(node, merge(arriving.getOrDefault(node, List.of())), checking)
                : loop(component, arriving, checking);
        leaving.forEach(
            (target, states) ->
                (region.get(target) && !heads.contains(target) ? inside : outside)
                    .computeIfAbsent(target, t -> new ArrayList<>())
                    .addAll(states));
      }
    }
    return outside;
  }

  private BitSet reachable(int start, BitSet region, Set<Integer> heads) {
    BitSet seen = new BitSet();
    Deque<Integer> pending = new ArrayDeque<>(thread.nodes().get(start).successors());
    while (!pending.isEmpty()) {
      int node = pending.pop();
      if (region.get(node) && !heads.contains(node) && !seen.get(node)) {
        seen.set(node);
        pending.addAll(thread.nodes().get(node).successors());
      }
    }
    return seen;
  }

  private Map<Integer, List<State>> loop(
      BitSet body, Map<Integer, List<State>> entries, boolean checking) {
    State any =
        afterAnyTurns(body, merge(entries.values().stream().flatMap(List::stream).toList()));
    Map<Integer, List<State>> anywhere = new TreeMap<>();
    entries.keySet().forEach(head -> anywhere.put(head, List.of(any)));
    Map<Integer, List<State>> turned = run(body, entries.keySet(), anywhere, false);
    Map<Integer, List<State>> all = new TreeMap<>();
    entries.forEach(
        (head, states) -> {
          all.put(head, new ArrayList<>(states));
          all.getOrDefault(head, List.of()).addAll(turned.getOrDefault(head, List.of()));
        });
    Map<Integer, List<State>> exits = run(body, entries.keySet(), all, checking);
    exits.keySet().removeAll(entries.keySet());
    return exits;
  }

  private State afterAnyTurns(BitSet body, State entry) {
    List<Node> nodes = body.stream().mapToObj(thread.nodes()::get).toList();
    List<Term> registers = new ArrayList<>(entry.registers());
    nodes.forEach(
        node ->
            Liveness.written(node).stream().forEach(r -> registers.set(r, Vocabulary.constant())));
    boolean writes =
        nodes.stream()
            .anyMatch(
                node ->
                    !Instructions.ghostUpdates(node).isEmpty()
                        || Instructions.of(node).filter(Instruction::writes).isPresent());
    List<Term> world = words.world(Vocabulary::constant);
    return assume(
        new State(entry.reached(), world, registers),
        writes ? words.isPossible(world) : words.rely(thread, entry.world(), world));
  }

  private Map<Integer, List<State>> step(int number, State arrived, boolean checking) {
    Node node = thread.nodes().get(number);
    State state = arrived;
    if (Instructions.isShared(node) || node instanceof Node.End) {
      List<Term> world = words.world(Vocabulary::constant);
      state =
          assume(
              new State(state.reached(), world, state.registers()),
              words.rely(thread, state.world(), world));
    }
    for (Property claim : node.site().asserts()) {
      Term holds = words.holds(List.of(claim), state.world(), state.world(), state.values());
      String fault =
          node instanceof Node.Fault f
              ? f.message() + " may happen"
              : "`"
                  + claim.origin().text()
                  + "` may be false, or be made false by what the rely allows";
      state =
          require(
              state,
              holds,
              checking,
              Kind.LOCAL,
              "establishes " + claim.name() + " stably",
              claim.origin(),
              fault,
              state.world());
    }
    Term read =
        repairs.ignored().contains(number)
            ? Vocabulary.constant()
            : words.read(node, state.world(), state.values());
    List<Term> after = words.after(node, state.world(), state.values(), state.values(), read);
    state = obligations(number, state, after, checking);
    State next = new State(state.reached(), after, assigned(node, state, read));
    if (node instanceof Node.End) {
      ends.add(next);
    }
    Map<Integer, List<State>> leaving = new TreeMap<>();
    for (int i = 0; i < node.successors().size(); i++) {
      Term condition =
          node instanceof Node.Branch branch
              ? words.encoder(after, next.values()).formula(branch.condition())
              : Terms.TRUE;
      leaving
          .computeIfAbsent(node.successors().get(i), n -> new ArrayList<>())
          .add(assume(next, i == 0 ? condition : not(condition)));
    }
    return leaving;
  }

  private State obligations(int number, State before, List<Term> after, boolean checking) {
    Origin origin = thread.nodes().get(number).site().origin();
    String statement = "`" + origin.text() + "`";
    if (!repairs.at(number).isEmpty()) {
      Term strengthened =
          Swap.strengthened(words, thread, number, repairs, before.world(), before.values());
      require(
          before,
          strengthened,
          checking,
          Kind.LOCAL,
          "line " + origin.line() + " is safe to be passed",
          origin,
          "a later instruction may not be safe ahead of " + statement,
          before.world());
    }
    State state = before;
    if (!after.equals(before.world())) {
      for (Property guarantee : thread.guarantees()) {
        state =
            require(
                state,
                words.holds(List.of(guarantee), before.world(), after, Vocabulary.NO_REGISTERS),
                checking,
                Kind.GUARANTEE,
                "line " + origin.line() + " keeps the guarantee",
                origin,
                statement + " may break the guarantee on line " + guarantee.origin().line(),
                after);
      }
      for (Property invariant : words.flow().invariants()) {
        state =
            require(
                state,
                words.holds(List.of(invariant), after, after, Vocabulary.NO_REGISTERS),
                checking,
                Kind.INVARIANT,
                "line " + origin.line() + " preserves " + invariant.name(),
                origin,
                statement + " may break " + invariant.name(),
                after);
      }
    }
    return state;
  }

  private List<Term> assigned(Node node, State state, Term read) {
    List<Term> registers = new ArrayList<>(state.registers());
    if (node instanceof Node.Access access) {
      access.result().ifPresent(r -> registers.set(r.index(), read));
    } else if (node instanceof Node.Assign assign) {
      for (Assignment assignment : assign.assignments()) {
        if (assignment.target() instanceof Expr.Register r) {
          registers.set(
              r.index(),
              named(words.encoder(state.world(), state.values()).value(assignment.value())));
        }
      }
    }
    return registers;
  }

  /** A name keeps a chain of assignments from growing into one huge term. */
  private Term named(Term value) {
    Term name = Vocabulary.constant();
    definitions.add(Terms.equal(name, value));
    return name;
  }

  private State require(
      State state,
      Term claim,
      boolean checking,
      Kind kind,
      String name,
      Origin origin,
      String fault,
      List<Term> after) {
    if (checking) {
      Map<String, Term> registers = new LinkedHashMap<>();
      thread.registers().stream()
          .filter(r -> !r.temporary())
          .forEach(
              r -> registers.put(thread.name() + "." + r.name(), state.registers().get(r.index())));
      List<Map.Entry<String, List<Term>>> worlds =
          after.equals(state.world())
              ? List.of(Map.entry("in", after))
              : List.of(Map.entry("from", state.world()), Map.entry("to", after));
      goals.add(
          new Goal(
              kind,
              thread.name() + " " + name,
              origin,
              and(state.reached(), not(claim)),
              fault,
              worlds,
              registers));
    }
    return assume(state, claim);
  }

  private State assume(State state, Term fact) {
    if (fact.equals(Terms.TRUE)) {
      return state;
    }
    Term reached = Terms.constant(Sort.BOOL);
    definitions.add(Terms.implies(reached, and(state.reached(), fact)));
    return new State(reached, state.world(), state.registers());
  }

  private State merge(List<State> states) {
    if (states.size() == 1) {
      return states.get(0);
    }
    List<Term> world = join(states, State::world);
    List<Term> registers = join(states, State::registers);
    Term any =
        Terms.or(
            states.stream()
                .map(
                    s ->
                        and(
                            s.reached(),
                            Vocabulary.same(world, s.world()),
                            Vocabulary.same(registers, s.registers())))
                .toList());
    return assume(new State(Terms.TRUE, world, registers), any);
  }

  private static List<Term> join(List<State> states, Function<State, List<Term>> part) {
    List<Term> first = part.apply(states.get(0));
    return IntStream.range(0, first.size())
        .mapToObj(
            i ->
                states.stream().allMatch(s -> part.apply(s).get(i).equals(first.get(i)))
                    ? first.get(i)
                    : Vocabulary.constant())
        .toList();
  }
}
