package org.viewfront.program;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.viewfront.program.internal.flow.Assignment;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Exprs;
import org.viewfront.program.internal.flow.Flow;
import org.viewfront.program.internal.flow.Node;
import org.viewfront.program.internal.flow.Operation;
import org.viewfront.program.internal.flow.Property;
import org.viewfront.program.internal.flow.ThreadFlow;
import org.viewfront.program.internal.flow.Transition;
import org.viewfront.program.internal.flow.Transitions;

/** Searches all interleavings of a program, stepping either by its nodes or by its transitions. */
final class Interleavings {
  /** What a search finds: the violated properties, and the variables that are not 0 at each end. */
  record Outcome(Set<String> violated, Set<Map<String, Long>> ends) {}

  private record State(List<Integer> places, Map<String, Long> values) {
    State copy() {
      return new State(new ArrayList<>(places), new TreeMap<>(values));
    }

    long get(String name) {
      return values.getOrDefault(name, 0L);
    }

    void set(String name, long value) {
      values.put(name, value);
      values.remove(name, 0L);
    }
  }

  private final Flow flow;
  private final @Nullable Transitions transitions;

  private Interleavings(Flow flow, @Nullable Transitions transitions) {
    this.flow = flow;
    this.transitions = transitions;
  }

  static Outcome of(Flow flow) {
    return new Interleavings(flow, null).search();
  }

  static Outcome of(Transitions transitions) {
    return new Interleavings(transitions.flow(), transitions).search();
  }

  private Outcome search() {
    State start = new State(new ArrayList<>(), new TreeMap<>());
    flow.threads().forEach(thread -> start.places().add(0));
    flow.locations().forEach(l -> start.set(l.name(), value(l.initial(), start, 0)));
    flow.ghosts().forEach(g -> start.set(g.ghost().name(), value(g.initial(), start, 0)));
    Outcome outcome = new Outcome(new TreeSet<>(), new HashSet<>());
    Set<State> seen = new HashSet<>(Set.of(start));
    Deque<State> pending = new ArrayDeque<>(seen);
    while (!pending.isEmpty()) {
      State state = pending.pop();
      check(flow.invariants(), state, outcome);
      boolean finished = true;
      for (ThreadFlow thread : flow.threads()) {
        Node node = node(state, thread.index());
        check(node.site().asserts(), state, outcome);
        finished &= node instanceof Node.End;
        if (!node.successors().isEmpty()) {
          State next =
              transitions == null ? step(state, thread) : fire(state, thread.index(), transitions);
          if (seen.add(next)) {
            pending.push(next);
          }
        }
      }
      if (finished) {
        check(flow.ensures(), state, outcome);
        outcome.ends().add(state.values());
      }
    }
    return outcome;
  }

  private void check(List<Property> properties, State state, Outcome outcome) {
    for (Property property : properties) {
      if (value(property.condition(), state, 0) == 0) {
        outcome.violated().add(property.name());
      }
    }
  }

  private Node node(State state, int thread) {
    int place = state.places().get(thread);
    return transitions == null
        ? flow.threads().get(thread).nodes().get(place)
        : transitions.points(thread).get(place).node();
  }

  private State step(State before, ThreadFlow thread) {
    State state = before.copy();
    int accesses = 0;
    Node node = node(state, thread.index());
    do {
      int next = node.successors().get(0);
      if (node instanceof Node.Assign assign) {
        assign(assign.assignments(), state, 0);
      } else if (node instanceof Node.Branch branch && value(branch.condition(), state, 0) == 0) {
        next = branch.otherwise();
      } else if (node instanceof Node.Access access) {
        access(access, state);
        accesses++;
      }
      state.places().set(thread.index(), next);
      node = thread.nodes().get(next);
    } while (!node.site().beginsStep());
    if (accesses > 1) {
      throw new AssertionError("two accesses in one step");
    }
    return state;
  }

  private void access(Node.Access access, State state) {
    String location =
        location(access.address().first() + value(access.address().index(), state, 0));
    long read = state.get(location);
    Operation operation = access.operation();
    boolean fails =
        operation == Operation.COMPARE_EXCHANGE
            && read != value(access.operands().get(0), state, 0);
    if (operation != Operation.LOAD && !fails) {
      state.set(
          location, value(operation.written(Exprs.VALUE_READ, access.operands()), state, read));
    }
    access.result().ifPresent(register -> state.set(name(register), read));
    assign(access.ghostUpdates(), state, 0);
  }

  private State fire(State before, int thread, Transitions view) {
    List<State> results = new ArrayList<>();
    for (Transition transition :
        view.points(thread).get(before.places().get(thread)).transitions()) {
      State state = before.copy();
      long read = 0;
      if (transition.action() instanceof Transition.Read load) {
        read = before.get(location(load.location()));
      } else if (transition.action() instanceof Transition.Write store) {
        state.set(location(store.location()), value(store.value(), before, 0));
      } else if (transition.action() instanceof Transition.Update update) {
        read = before.get(location(update.location()));
        state.set(location(update.location()), value(update.value(), before, read));
      }
      if (value(transition.guard(), before, read) != 0) {
        assign(transition.assignments(), state, read);
        state.places().set(thread, transition.target());
        results.add(state);
      }
    }
    if (results.size() != 1) {
      throw new AssertionError(results.size() + " guards hold at once");
    }
    return results.get(0);
  }

  private void assign(List<Assignment> assignments, State state, long read) {
    Map<String, Long> values = new HashMap<>();
    assignments.forEach(a -> values.put(name(a.target()), value(a.value(), state, read)));
    values.forEach(state::set);
  }

  private long value(Expr e, State state, long read) {
    return Exprs.evaluate(
        e,
        atom -> {
          if (atom instanceof Expr.Variable variable) {
            return state.get(name(variable));
          } else if (atom instanceof Expr.Last last) {
            return state.get(
                location(last.address().first() + value(last.address().index(), state, read)));
          } else if (atom instanceof Expr.At at) {
            return node(state, at.thread()).site().labels().contains(at.label()) ? 1 : 0;
          } else if (atom instanceof Expr.ValueRead) {
            return read;
          }
          throw new AssertionError("cannot evaluate " + atom);
        });
  }

  private String name(Expr.Variable variable) {
    return variable instanceof Expr.Register r
        ? flow.threads().get(r.thread()).name() + "." + r.name()
        : variable.name();
  }

  private String location(long index) {
    return flow.locations().get((int) index).name();
  }
}
