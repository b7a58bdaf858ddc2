package org.viewfront.explorer.internal.hardware;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.viewfront.core.Cut;
import org.viewfront.explorer.internal.hardware.Retirement.Outcome;
import org.viewfront.program.Instruction;
import org.viewfront.program.Processor;
import org.viewfront.program.internal.flow.Assignment;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Exprs;
import org.viewfront.program.internal.flow.Flow;
import org.viewfront.program.internal.flow.Instructions;
import org.viewfront.program.internal.flow.Node;
import org.viewfront.program.internal.flow.Operator;
import org.viewfront.program.internal.flow.Property;
import org.viewfront.program.internal.flow.ThreadFlow;

/**
 * The steps of one thread. A step runs a waiting instruction, or goes on through the code, leaving
 * some instructions to wait and betting on branches, up to one that it runs.
 */
final class Pipeline {
  private static final int MOST_WAITING = 24;
  private static final int LONGEST_LOCAL_RUN = 200;
  private static final int LARGEST_VALUE = 400;

  private final ThreadFlow thread;
  private final List<String> locationNames;
  private final Processor processor;
  private final Loops loops;
  private final Retirement retirement;
  private final List<Integer> instructions;
  private final boolean watched;
  private final Consumer<Cut> cuts;

  Pipeline(Flow flow, ThreadFlow thread, Processor processor, Consumer<Cut> cuts) {
    this.thread = thread;
    this.locationNames = flow.locations().stream().map(Flow.Location::name).toList();
    this.processor = processor;
    this.loops = new Loops(thread, Watchers.registers(flow, thread.index()));
    this.retirement = new Retirement(thread.nodes(), loops, processor);
    this.instructions =
        IntStream.range(0, thread.nodes().size())
            .filter(n -> Instructions.of(thread.nodes().get(n)).isPresent())
            .boxed()
            .toList();
    this.watched =
        flow.invariants().stream()
            .anyMatch(invariant -> Watchers.threads(invariant).contains(thread.index()));
    this.cuts = cuts;
  }

  Core start(Store store) {
    Core core =
        new Core(
            0,
            Collections.nCopies(thread.registers().size(), Exprs.ZERO),
            List.of(),
            List.of(),
            List.of());
    return onward(core, store);
  }

  /**
   * Whether its registers and its place can be told: all that waits is stores that a load may pass.
   */
  boolean isSettled(Core core) {
    return (core.next() == Core.DONE || thread.nodes().get(core.next()).site().beginsStep())
        && core.waiting().stream()
            .allMatch(
                w ->
                    w.instruction().kind() == Instruction.Kind.STORE
                        && processor.mayPass(Instructions.RELAXED_LOAD, w.instruction()));
  }

  List<Outcome> steps(Core core, Store store) {
    List<Outcome> outcomes = new ArrayList<>();
    for (int place = 0; place < core.waiting().size(); place++) {
      run(core, place, store, outcomes);
    }
    fetch(core, store, new ArrayList<>(), 0, outcomes);
    return outcomes;
  }

  private boolean run(Core core, int place, Store store, List<Outcome> outcomes) {
    List<Outcome> found = retirement.run(core, place, store, locationNames);
    Waiting self = core.waiting().get(place);
    if (!found.isEmpty()
        && self.ghostUpdates().stream().anyMatch(update -> Unknowns.occurIn(update.value()))) {
      cut(
          thread.nodes().get(self.node()),
          "can run before a register in its ghost update is known; give the update a statement of its own");
      return false;
    }
    found.forEach(
        o ->
            outcomes.add(
                new Outcome(
                    onward(o.core(), o.store()),
                    o.store(),
                    o.node(),
                    o.effect(),
                    o.passed(),
                    o.deed())));
    return !found.isEmpty();
  }

  /** Goes on through the steps on registers that no invariant can see and that need no bet. */
  private Core onward(Core from, Store store) {
    Core core = from;
    for (int i = 0; i < LONGEST_LOCAL_RUN && core.next() != Core.DONE; i++) {
      Node node = thread.nodes().get(core.next());
      if (Instructions.of(node).isPresent() || (watched && node.site().beginsStep())) {
        break;
      }
      List<Core> ways = past(core, store);
      if (ways.size() != 1) {
        break;
      }
      core = ways.get(0);
    }
    return core;
  }

  /**
   * Goes past the next node, and perhaps further.
   *
   * @param trail each instruction gone past in this step, with the registers that were known there
   */
  private void fetch(
      Core core, Store store, List<Object> trail, int localRun, List<Outcome> outcomes) {
    if (core.next() == Core.DONE || repeatsIdly(core)) {
      return;
    }
    Node node = thread.nodes().get(core.next());
    boolean isInstruction = Instructions.of(node).isPresent();
    Object mark =
        List.of(
            core.next(),
            core.registers().stream()
                .map(e -> e instanceof Expr.Constant ? e : Exprs.VALUE_READ)
                .toList());
    if (isInstruction && Collections.frequency(trail, mark) == 2) {
      return;
    }
    if (core.waiting().size() > MOST_WAITING
        || core.registers().stream().anyMatch(e -> Exprs.size(e, LARGEST_VALUE) > LARGEST_VALUE)) {
      cut(node, "runs ahead of more than " + MOST_WAITING + " instructions");
      return;
    }
    List<Object> longer = new ArrayList<>(trail);
    if (isInstruction) {
      longer.add(mark);
    }
    for (Core way : past(core, store)) {
      boolean ran = isInstruction && run(way, core.waiting().size(), store, outcomes);
      if (ran && longer.stream().distinct().count() < longer.size()) {
        cut(node, "can run ahead of any number of turns of a loop, and only two were tried");
      }
      if (isFault(way)
          || localRun >= LONGEST_LOCAL_RUN
          || (watched && way.next() != Core.DONE && isSettled(way))) {
        outcomes.add(
            new Outcome(
                way,
                store,
                core.next(),
                isInstruction ? "waits, and the thread goes on" : "",
                List.of(),
                Deed.NOTHING));
      } else if (canBePassed(way)) {
        fetch(way, store, longer, isInstruction ? 0 : localRun + 1, outcomes);
      }
    }
  }

  private boolean isFault(Core core) {
    return core.next() != Core.DONE && thread.nodes().get(core.next()) instanceof Node.Fault;
  }

  private boolean repeatsIdly(Core core) {
    return core.waiting().stream().anyMatch(w -> w.node() == core.next() && !w.isBet())
        && loops.lapIsIdle(core.next());
  }

  /** A watched thread must also get as far as a label, if a load could. */
  private boolean canBePassed(Core core) {
    return core.waiting().isEmpty()
        || (watched && passesAll(Instructions.RELAXED_LOAD, core))
        || (core.next() != Core.DONE
            && instructions.stream()
                .anyMatch(
                    n ->
                        (n == core.next() || loops.leadsTo(core.next(), n))
                            && mayRunAhead(thread.nodes().get(n), core)));
  }

  private boolean mayRunAhead(Node node, Core core) {
    Instruction instruction = Instructions.of(node).orElseThrow();
    boolean overwrites =
        instruction.writes()
            && node instanceof Node.Access write
            && write.address().isConstant()
            && core.waiting().stream()
                .anyMatch(
                    w ->
                        thread.nodes().get(w.node()) instanceof Node.Access other
                            && other.address().equals(write.address()));
    return !overwrites && passesAll(instruction, core);
  }

  private boolean passesAll(Instruction later, Core core) {
    return core.waiting().stream().allMatch(w -> processor.mayPass(later, w.instruction()));
  }

  private void cut(Node node, String what) {
    cuts.accept(new Cut(Cut.Reason.BOUND, thread.name() + ", line " + node.line() + ", " + what));
  }

  /** The ways in which the thread can be just past its next node, which is left waiting. */
  private List<Core> past(Core core, Store store) {
    Node node = thread.nodes().get(core.next());
    UnaryOperator<Expr> values =
        atom ->
            atom instanceof Expr.Register r
                ? core.registers().get(r.index())
                : atom instanceof Expr.Param ? store.look(atom) : atom;
    List<Property> local = new ArrayList<>(node.site().asserts());
    local.removeAll(Instructions.sharedAsserts(node));
    Core after = core.alsoOwing(Waiting.fillClaims(local, values));
    Optional<Instruction> instruction = Instructions.of(node);
    if (instruction.isPresent()) {
      after = delay(after, node, instruction.get(), values);
    }
    if (node instanceof Node.Assign assign) {
      List<Expr> registers = new ArrayList<>(core.registers());
      for (Assignment assignment : assign.assignments()) {
        if (assignment.target() instanceof Expr.Register r) {
          registers.set(r.index(), Unknowns.inCode(assignment.value(), values));
        }
      }
      after = after.withRegisters(registers);
    } else if (node instanceof Node.Branch branch) {
      return branch(after, branch, Unknowns.inCode(branch.condition(), values));
    } else if (node instanceof Node.Fault) {
      return List.of();
    }
    return List.of(
        arriving(after, node instanceof Node.End ? Core.DONE : node.successors().get(0)));
  }

  /** A thread never gets past a fault, so its assert of false is owed on arrival. */
  private Core arriving(Core core, int node) {
    Core there = core.at(node);
    return isFault(there) ? there.alsoOwing(thread.nodes().get(node).site().asserts()) : there;
  }

  private List<Core> branch(Core core, Node.Branch branch, Expr condition) {
    if (condition instanceof Expr.Constant) {
      return List.of(arriving(core, Exprs.isTrue(condition) ? branch.then() : branch.otherwise()));
    }
    return List.of(
        arriving(bet(core, condition), branch.then()),
        arriving(bet(core, Exprs.not(condition)), branch.otherwise()));
  }

  private static Core bet(Core core, Expr condition) {
    return core.delaying(
        new Waiting(
            core.next(), Instructions.BRANCH, List.of(condition), false, List.of(), List.of()));
  }

  private static Core delay(
      Core core, Node node, Instruction instruction, UnaryOperator<Expr> values) {
    Optional<Expr.Register> result =
        node instanceof Node.Access access ? access.result() : Optional.empty();
    List<Expr> operands =
        !(node instanceof Node.Branch)
            ? Instructions.operands(node).stream().map(e -> Unknowns.inCode(e, values)).toList()
            : List.of();
    UnaryOperator<Expr> afterwards =
        atom -> result.filter(atom::equals).isPresent() ? Exprs.VALUE_READ : values.apply(atom);
    Core delayed =
        core.delaying(
            new Waiting(
                core.next(),
                instruction,
                operands,
                node instanceof Node.Access && instruction.reads(),
                Waiting.fill(Instructions.ghostUpdates(node), afterwards),
                Waiting.fillClaims(Instructions.sharedAsserts(node), values)));
    Expr unknown = Unknowns.valueOf(core.readsBefore(core.waiting().size()));
    List<Expr> registers = new ArrayList<>(core.registers());
    result.ifPresent(r -> registers.set(r.index(), unknown));
    if (node instanceof Node.Access access) {
      access
          .manner()
          .succeeded()
          .ifPresent(
              r ->
                  registers.set(r.index(), new Expr.Binary(Operator.EQ, unknown, operands.get(1))));
    }
    return delayed.withRegisters(registers);
  }
}
