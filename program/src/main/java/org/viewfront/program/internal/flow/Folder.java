package org.viewfront.program.internal.flow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.viewfront.program.MemoryOrder;

/**
 * Turns a thread's graph into transitions by running every path from each point symbolically, on
 * through foldable steps. A path may stop before any step, so the caps cost points, never
 * soundness.
 */
final class Folder {
  private static final int FOLDED_PATHS = 16;
  private static final int FOLDED_STEPS = 64;
  private static final int FOLDED_SIZE = 64;

  // One step cannot be split, so beyond these it is refused.
  private static final int MAX_PATHS = 100_000;
  private static final int MAX_SIZE = 100_000;

  private final Flow flow;
  private final List<Node> nodes;
  private final boolean[] foldable;
  private final List<BitSet> live;
  private boolean foundLoop;

  Folder(Flow flow, ThreadFlow thread, boolean[] foldable) {
    this.flow = flow;
    this.nodes = thread.nodes();
    this.foldable = foldable;
    this.live = Liveness.of(nodes, thread.index());
  }

  List<Point> points() {
    Map<Integer, List<SymbolicPath>> paths;
    do {
      foundLoop = false;
      paths = explore();
    } while (foundLoop);
    Map<Integer, Integer> numbers = new HashMap<>();
    for (int node : paths.keySet()) {
      numbers.put(node, numbers.size());
    }
    List<Point> points = new ArrayList<>();
    for (Map.Entry<Integer, List<SymbolicPath>> from : paths.entrySet()) {
      List<Transition> transitions = new ArrayList<>();
      for (SymbolicPath path : from.getValue()) {
        int target = Objects.requireNonNull(numbers.get(path.node));
        Expr guard = Exprs.and(path.guard);
        List<Assignment> changes = changes(path, from.getKey());
        transitions.add(
            new Transition(points.size(), target, path.action, guard, changes, path.origin));
      }
      points.add(new Point(points.size(), nodes.get(from.getKey()), List.copyOf(transitions)));
    }
    return List.copyOf(points);
  }

  private Map<Integer, List<SymbolicPath>> explore() {
    Map<Integer, List<SymbolicPath>> paths = new TreeMap<>();
    Deque<Integer> pending = new ArrayDeque<>(List.of(0));
    while (!pending.isEmpty()) {
      int node = pending.pop();
      if (!paths.containsKey(node)) {
        List<SymbolicPath> found = pathsFrom(node);
        paths.put(node, found);
        found.forEach(path -> pending.push(path.node));
      }
    }
    return paths;
  }

  private List<SymbolicPath> pathsFrom(int start) {
    Origin origin = nodes.get(start).site().origin();
    List<SymbolicPath> finished = new ArrayList<>();
    Deque<SymbolicPath> pending = new ArrayDeque<>(List.of(new SymbolicPath(start, origin)));
    while (!pending.isEmpty()) {
      SymbolicPath path = pending.pop();
      int count = finished.size() + pending.size() + 1;
      if (count > MAX_PATHS || path.hasValueLargerThan(MAX_SIZE)) {
        throw flow.error(origin, "this statement has too many cases; split it into several");
      }
      if (nodes.get(path.node).site().beginsStep()) {
        if (!path.steps.isEmpty() && !foldsOn(path, count)) {
          finished.add(path);
          continue;
        }
        path.steps.add(path.node);
      }
      List<SymbolicPath> next = run(path);
      for (int i = next.size() - 1; i >= 0; i--) {
        pending.push(next.get(i));
      }
    }
    return finished;
  }

  private boolean foldsOn(SymbolicPath path, int paths) {
    if (foldable[path.node] && path.steps.contains(path.node)) {
      // The head of a local loop stays a point, also for the paths that have already run past it.
      foldable[path.node] = false;
      foundLoop = true;
    }
    return foldable[path.node]
        && paths < FOLDED_PATHS
        && path.steps.size() < FOLDED_STEPS
        && !path.hasValueLargerThan(FOLDED_SIZE);
  }

  /** Runs one node, and returns the ways to go on. */
  private List<SymbolicPath> run(SymbolicPath path) {
    Node node = nodes.get(path.node);
    List<SymbolicPath> next = new ArrayList<>();
    if (node instanceof Node.Branch branch) {
      Expr condition = path.value(branch.condition());
      fork(path, condition, branch.then(), next);
      fork(path, Exprs.not(condition), branch.otherwise(), next);
    } else if (node instanceof Node.Access access) {
      Address address = access.address();
      if (address.isConstant()) {
        access(path, access, address.location(), next);
      } else {
        Expr index = path.value(address.index());
        for (int i = 0; i < address.length(); i++) {
          SymbolicPath element = path.copy();
          if (element.assume(Exprs.binary(Operator.EQ, index, Exprs.constant(i)))) {
            access(element, access, address.first() + i, next);
          }
        }
      }
    } else if (!node.successors().isEmpty()) {
      if (node instanceof Node.Assign assign) {
        path.assign(assign.assignments());
      } else if (node instanceof Node.Fence fence) {
        path.action = new Transition.Fence(fence.order().order());
      } else if (node instanceof Node.ControlFence) {
        path.action = new Transition.ControlFence();
      }
      path.node = node.successors().get(0);
      next.add(path);
    }
    return next;
  }

  private static void fork(SymbolicPath path, Expr condition, int target, List<SymbolicPath> next) {
    SymbolicPath fork = path.copy();
    if (fork.assume(condition)) {
      fork.node = target;
      next.add(fork);
    }
  }

  private static void access(
      SymbolicPath path, Node.Access access, int location, List<SymbolicPath> next) {
    List<Expr> operands = access.operands().stream().map(path::value).toList();
    path.origin = access.site().origin();
    path.node = access.next();
    access.result().ifPresent(register -> path.values.put(register, Exprs.VALUE_READ));
    path.assign(access.ghostUpdates());
    MemoryOrder order = access.order().order();
    Operation operation = access.operation();
    path.action =
        switch (operation) {
          case LOAD ->
              new Transition.Read(location, order, access.plain(), access.manner().unordered());
          case STORE -> new Transition.Write(location, order, access.plain(), operands.get(0));
          default -> {
            Expr exact = operation.written(Exprs.VALUE_READ, operands);
            yield new Transition.Update(
                location, order, access.manner().wraps() ? Exprs.wrapped(exact) : exact);
          }
        };
    if (operation == Operation.COMPARE_EXCHANGE) {
      Expr expected = Exprs.binary(Operator.EQ, Exprs.VALUE_READ, operands.get(0));
      Optional<Expr.Register> succeeded = access.manner().succeeded();
      succeeded.ifPresent(register -> path.values.put(register, Exprs.ONE));
      fork(path, expected, path.node, next);
      succeeded.ifPresent(register -> path.values.put(register, Exprs.ZERO));
      path.action =
          new Transition.Read(location, access.failureOrder().orElseThrow().order(), false);
      fork(path, access.manner().weak() ? Exprs.ONE : Exprs.not(expected), path.node, next);
    } else {
      next.add(path);
    }
  }

  /** Leaves out what changes nothing, such as the reset of a temporary that was 0 at the start. */
  private List<Assignment> changes(SymbolicPath path, int start) {
    List<Assignment> changes = new ArrayList<>();
    path.values.forEach(
        (target, value) -> {
          boolean wasZero =
              target instanceof Expr.Register r && r.temporary() && !live.get(start).get(r.index());
          if (!value.equals(wasZero ? Exprs.ZERO : target)) {
            changes.add(new Assignment(target, value));
          }
        });
    return List.copyOf(changes);
  }
}
