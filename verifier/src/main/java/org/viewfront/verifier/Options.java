package org.viewfront.verifier;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.viewfront.core.Budget;
import org.viewfront.prob.Bounds;
import org.viewfront.program.Model;
import org.viewfront.program.Processor;
import org.viewfront.semantics.Memory;

/**
 * How to check something: the command line's flags, as a value. Immutable.
 *
 * <pre>{@code
 * Options.defaults().withModel(Model.RAR).settlingAll().withTimeout(Duration.ofMinutes(1))
 * }</pre>
 */
public final class Options {
  private @Nullable Model model;
  private @Nullable Memory memory;
  private @Nullable Processor processor;
  private @Nullable Engine engine;
  private @Nullable String machine;
  private @Nullable Bounds bounds;
  private @Nullable Duration timeout;
  private Map<String, Long> defines = Map.of();
  private Budget budget = Budget.unlimited();
  private boolean all;
  private boolean deadlock;
  private boolean listOnly;

  private Options() {}

  /** Returns the options of a command line without flags. */
  public static Options defaults() {
    return new Options();
  }

  private Options with(Consumer<Options> change) {
    Options copy = new Options();
    copy.model = model;
    copy.memory = memory;
    copy.processor = processor;
    copy.engine = engine;
    copy.machine = machine;
    copy.bounds = bounds;
    copy.timeout = timeout;
    copy.defines = defines;
    copy.budget = budget;
    copy.all = all;
    copy.deadlock = deadlock;
    copy.listOnly = listOnly;
    change.accept(copy);
    return copy;
  }

  /** Overrides the memory model that a program names. */
  public Options withModel(Model chosen) {
    return with(copy -> copy.model = chosen);
  }

  /** Chooses the abstract machine that a program refines. */
  public Options withMemory(Memory chosen) {
    return with(copy -> copy.memory = chosen);
  }

  /** Has the native engine and rely/guarantee proofs take this processor in place of any model. */
  public Options withProcessor(Processor chosen) {
    return with(copy -> copy.processor = chosen);
  }

  /** Chooses what searches the states. */
  public Options withEngine(Engine chosen) {
    return with(copy -> copy.engine = chosen);
  }

  /** Chooses one machine of a Rodin project, with all that it builds on. */
  public Options withMachine(String name) {
    return with(copy -> copy.machine = name);
  }

  /**
   * Sets the cap on states of either engine, and ProB's sizes and symmetry. The sizes override
   * those worked out from a program.
   */
  public Options withBounds(Bounds chosen) {
    return with(copy -> copy.bounds = chosen);
  }

  /** Overrides a {@code const} of each program. */
  public Options defining(String constant, long value) {
    Map<String, Long> more = new HashMap<>(defines);
    more.put(constant, value);
    return with(copy -> copy.defines = Map.copyOf(more));
  }

  /** Limits the time for each input. What is cut off is unknown. */
  public Options withTimeout(Duration limit) {
    return with(copy -> copy.timeout = limit);
  }

  /**
   * Sets the number of jobs, the way to cancel, and the listener for progress. A time limit in the
   * budget is one for all inputs together; {@link #withTimeout} takes its place.
   */
  public Options withBudget(Budget chosen) {
    return with(copy -> copy.budget = chosen);
  }

  /** Searches on after a violation, until every property is settled. */
  public Options settlingAll() {
    return with(copy -> copy.all = true);
  }

  /** Counts a state of an Event-B machine in which no event is enabled as a violation. */
  public Options checkingDeadlock() {
    return with(copy -> copy.deadlock = true);
  }

  /** Lists proof obligations without proving them. */
  public Options listingOnly() {
    return with(copy -> copy.listOnly = true);
  }

  /** Returns the model that overrides a program's own. */
  public Optional<Model> model() {
    return Optional.ofNullable(model);
  }

  /** Returns the chosen abstract machine. */
  public Optional<Memory> memory() {
    return Optional.ofNullable(memory);
  }

  /** Returns the chosen processor. */
  public Optional<Processor> processor() {
    return Optional.ofNullable(processor);
  }

  /** Returns the chosen engine. */
  public Optional<Engine> engine() {
    return Optional.ofNullable(engine);
  }

  /** Returns the name of the chosen machine. */
  public Optional<String> machine() {
    return Optional.ofNullable(machine);
  }

  /** Returns the chosen bounds. */
  public Optional<Bounds> bounds() {
    return Optional.ofNullable(bounds);
  }

  /** Returns the time limit, if one was set. */
  public Optional<Duration> timeout() {
    return Optional.ofNullable(timeout);
  }

  /** Returns the overridden constants. */
  public Map<String, Long> defines() {
    return defines;
  }

  /** Returns the budget for one input. Its clock starts now. */
  public Budget startBudget() {
    return timeout == null ? budget : budget.within(timeout);
  }

  /** Tells whether a search goes on after a violation. */
  public boolean settlesAll() {
    return all;
  }

  /** Tells whether a deadlock is a violation. */
  public boolean checksDeadlock() {
    return deadlock;
  }

  /** Tells whether obligations are only listed. */
  public boolean listsOnly() {
    return listOnly;
  }
}
