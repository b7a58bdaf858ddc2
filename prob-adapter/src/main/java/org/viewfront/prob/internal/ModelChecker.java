package org.viewfront.prob.internal;

import org.viewfront.core.BackendException;
import org.viewfront.core.Budget;
import org.viewfront.core.CheckResult;
import org.viewfront.core.InputException;

/** Searches the states of Event-B machines. Several threads may use one checker at once. */
public interface ModelChecker extends AutoCloseable {
  /** The name of the property that some event is always enabled. */
  String DEADLOCK = "deadlock";

  /**
   * Searches a machine breadth first.
   *
   * <p>The result has a property for each invariant and theorem, the most abstract first, named by
   * its label; an abstract one whose label is used again is named {@code machine/label}. A formula
   * that is not well defined, or an event that breaks a rule of refinement, adds a violated
   * property named after the kind of obligation, such as {@code inv1/WD} or {@code leave/GRD}, and
   * a warning with ProB's explanation. A trace starts with {@code INITIALISATION}.
   *
   * @throws InputException if the machine or a bounded set does not exist, or a bound contradicts
   *     the axioms
   * @throws BackendException if ProB cannot start, or dies
   */
  CheckResult check(Search search, Budget budget);

  /** Starts ProB without waiting for it, so that it is ready when a check comes. */
  void warmUp();

  /** Ends every ProB process. Checks that are still running return as cancelled. */
  @Override
  void close();
}
