package org.viewfront.semantics;

import org.viewfront.program.Model;
import org.viewfront.program.Program;
import org.viewfront.refinement.Context;
import org.viewfront.refinement.Machine;
import org.viewfront.semantics.internal.Actions;
import org.viewfront.semantics.internal.Definitions;
import org.viewfront.semantics.internal.GraphMachine;
import org.viewfront.semantics.internal.MemoryInterface;
import org.viewfront.semantics.internal.ProgramMachine;
import org.viewfront.semantics.internal.SequentialMachine;
import org.viewfront.semantics.internal.ViewMachine;

/**
 * A memory model as an abstract Event-B machine, which programs refine. Immutable.
 *
 * <p>Its context has the threads {@code T}, of which {@code t0} initialises, the locations {@code
 * VAR}, and the actions by kind: reads {@code RdX} and {@code RdA}, writes {@code WrX} and {@code
 * WrR}, and updates {@code UX}, {@code UA}, {@code UR} and {@code U}. X is relaxed, A acquires, R
 * releases, and U does both. Its events are:
 *
 * <ul>
 *   <li>{@code init(e, x, n)}: location x starts at n. Each location is initialised once, before
 *       any thread runs;
 *   <li>{@code read(e, t, x, n)}: thread t reads n from x, by action e;
 *   <li>{@code write(e, t, x, n)}: it writes n to x;
 *   <li>{@code update(e, t, x, m, n)}: it reads m and writes n, atomically.
 * </ul>
 *
 * <p>A concrete event extends one of them, and says which access it is:
 *
 * <pre>{@code
 * Event.named("t1_wr_d_5").extending("write")
 *     .where("e ∈ WrX", "t = t1", "x = d", "n = 5", "pc(t) = 1")
 *     .then("pc(t) := 2")
 * }</pre>
 */
public final class Memory {
  private final Model model;
  private final Context context;
  private final Machine machine;
  private final Definitions definitions;

  private Memory(Model model, Context context, Machine machine, Definitions definitions) {
    this.model = model;
    this.context = context;
    this.machine = machine;
    this.definitions = definitions;
  }

  /**
   * Returns release/acquire memory as an execution graph. Each access uses up an action, so a
   * search needs bounds, and a spin loop can exhaust them.
   */
  public static Memory graph() {
    return new Memory(Model.RAR, Actions.CONTEXT, GraphMachine.MACHINE, GraphMachine.DEFINITIONS);
  }

  /**
   * Returns release/acquire memory as views: the same model as {@link #graph}, but a read leaves no
   * trace, so a search can exhaust a program with spin loops.
   */
  public static Memory views() {
    return new Memory(Model.RAR, Actions.ONE_OF_EACH, ViewMachine.MACHINE, ViewMachine.DEFINITIONS);
  }

  /** Returns sequentially consistent memory, under which orders and fences change nothing. */
  public static Memory sequential() {
    return new Memory(
        Model.SC, Actions.ONE_OF_EACH, SequentialMachine.MACHINE, SequentialMachine.DEFINITIONS);
  }

  /**
   * Returns a memory of your own. It can evaluate no assertion until you give {@linkplain #defining
   * definitions}.
   *
   * @param model the name for results. Programs with fences, plain locations or {@code seq_cst} are
   *     refused unless it is {@code SC}, since the four events cannot tell them
   * @param context what programs extend: {@code views().context()} if an action only stands for its
   *     kind, or {@code graph().context()} if each access uses one up
   * @throws IllegalArgumentException if the machine lacks one of the four events or its parameters
   */
  public static Memory of(Model model, Context context, Machine machine) {
    MemoryInterface.require(machine);
    return new Memory(model, context, machine, Definitions.NONE);
  }

  /**
   * Returns this memory with one more definition for {@link #expand}; it may use earlier ones.
   *
   * <p>Besides the ten assertions, such as {@code possible(t, x, n)}, programs use {@code last(x)}
   * for a location's bare name and {@code values()} for the finite set of all values written. If
   * accesses use up actions, {@code used()} is the set of those that are gone.
   */
  public Memory defining(String head, String formula) {
    return new Memory(model, context, machine, definitions.and(head, formula));
  }

  /** Returns the model that this machine states. */
  public Model model() {
    return model;
  }

  /** Returns the context that a program extends with its threads and locations. */
  public Context context() {
    return context;
  }

  /** Returns the abstract machine. */
  public Machine machine() {
    return machine;
  }

  /** Tells whether {@link #expand} knows this name, such as {@code possible}. */
  public boolean defines(String name) {
    return definitions.defines(name);
  }

  /**
   * Writes out the language's assertions in an Event-B formula, in terms of this machine's
   * variables. For example, {@code pc(t2) = 2 ⇒ definite(t2, d, 5)} becomes an invariant.
   */
  public String expand(String formula) {
    return definitions.expand(formula);
  }

  /**
   * Returns the machine by which a program refines this memory: program counters, registers, an
   * event for each access and outcome, and the program's properties as invariants.
   *
   * @throws org.viewfront.core.InputException if the program uses what this memory lacks
   */
  public Machine refinedBy(Program program) {
    return new ProgramMachine(program, this).machine();
  }

  @Override
  public String toString() {
    return machine.name();
  }
}
