package org.viewfront.refinement.internal.smt;

import com.microsoft.z3.Native;
import com.microsoft.z3.Z3Exception;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import org.viewfront.core.BackendException;
import org.viewfront.core.Budget;
import org.viewfront.refinement.internal.smt.Effort.Instantiation;

/**
 * A conversation with Z3, for one thread. The same questions in the same order get the same
 * answers, unless one is {@link Answer#STOPPED}.
 */
public final class Session implements AutoCloseable {
  /** Some of Z3's loops do not count their steps. A busy machine still does many more than this. */
  private static final int SLOWEST_STEPS_PER_SECOND = 100_000;

  private static final Duration GRACE = Duration.ofSeconds(10);

  private final Budget budget;
  private final long context;
  private final Z3Terms terms;
  private long model;
  private long steps;
  private boolean closed;

  private Session(Budget budget, long context) {
    this.budget = budget;
    this.context = context;
    this.terms = new Z3Terms(context);
  }

  /**
   * Starts a session that stops working when the budget is spent.
   *
   * @throws BackendException if Z3's native library does not load
   */
  public static Session open(Budget budget) {
    return new Session(budget, Z3Library.newContext());
  }

  /** Asks whether the closed formulas can all be true. Earlier questions leave nothing behind. */
  public Answer check(List<Term> formulas, Effort effort) {
    if (closed) {
      throw new IllegalStateException("the session is closed");
    }
    forgetModel();
    if (budget.spent().isPresent()) {
      return Answer.STOPPED;
    }
    long solver = Native.mkSimpleSolver(context);
    Native.solverIncRef(context, solver);
    try {
      configure(solver, effort);
      for (Term formula : formulas) {
        if (!formula.isClosed()) {
          throw new IllegalArgumentException("a formula has a variable that nothing binds");
        }
        Native.solverAssert(context, solver, terms.of(formula));
      }
      return solve(solver, effort);
    } catch (Z3Exception e) {
      throw new BackendException("Z3 failed: " + e.getMessage(), e);
    } finally {
      Native.solverDecRef(context, solver);
    }
  }

  private Answer solve(long solver, Effort effort) {
    Duration limit = GRACE.plusSeconds(effort.steps() / SLOWEST_STEPS_PER_SECOND);
    int result;
    Watchdog watchdog = new Watchdog(budget, limit, () -> Native.solverInterrupt(context, solver));
    try (watchdog) {
      result = Native.solverCheck(context, solver);
    } catch (Z3Exception gaveUp) {
      // Z3 reports some of its limits as errors.
      result = 0;
    }
    count(solver);
    if (watchdog.barked()) {
      return Answer.STOPPED;
    } else if (result > 0) {
      model = Native.solverGetModel(context, solver);
      Native.modelIncRef(context, model);
      return Answer.SATISFIABLE;
    }
    return result < 0 ? Answer.UNSATISFIABLE : Answer.UNKNOWN;
  }

  /** Returns the work done on all questions so far, in the unit of {@link Effort#steps}. */
  public long steps() {
    return steps;
  }

  private void count(long solver) {
    long statistics = Native.solverGetStatistics(context, solver);
    Native.statsIncRef(context, statistics);
    for (int i = Native.statsSize(context, statistics) - 1; i >= 0; i--) {
      if (Native.statsGetKey(context, statistics, i).equals("rlimit count")) {
        steps =
            Native.statsIsUint(context, statistics, i)
                ? Integer.toUnsignedLong(Native.statsGetUintValue(context, statistics, i))
                : (long) Native.statsGetDoubleValue(context, statistics, i);
      }
    }
    Native.statsDecRef(context, statistics);
  }

  private void configure(long solver, Effort effort) {
    long settings = Native.mkParams(context);
    Native.paramsIncRef(context, settings);
    Instantiation way = effort.instantiation();
    Native.paramsSetUint(context, settings, key("rlimit"), effort.steps());
    Native.paramsSetUint(context, settings, key("random_seed"), effort.seed());
    Native.paramsSetBool(context, settings, key("auto_config"), false);
    Native.paramsSetBool(context, settings, key("mbqi"), way != Instantiation.MATCHING);
    Native.paramsSetBool(context, settings, key("ematching"), way != Instantiation.MODELS);
    // Left on, Z3 takes Ctrl-C away from the Java runtime.
    Native.paramsSetBool(context, settings, key("ctrl_c"), false);
    Native.solverSetParams(context, solver, settings);
    Native.paramsDecRef(context, settings);
  }

  private long key(String name) {
    return Native.mkStringSymbol(context, name);
  }

  /** Returns whether a formula without quantifiers is true in the model just found. */
  public boolean isTrue(Term formula) {
    return Native.getBoolValue(context, evaluate(formula)) > 0;
  }

  /** Returns the value of an integer term in the model just found. */
  public BigInteger integer(Term term) {
    return new BigInteger(Native.getNumeralString(context, evaluate(term)));
  }

  private long evaluate(Term term) {
    if (model == 0) {
      throw new IllegalStateException("the last answer came with no model");
    }
    Native.LongPtr value = new Native.LongPtr();
    if (!Native.modelEval(context, model, terms.of(term), true, value)) {
      throw new BackendException("Z3 could not evaluate a term in its own model");
    }
    return value.value;
  }

  private void forgetModel() {
    if (model != 0) {
      Native.modelDecRef(context, model);
      model = 0;
    }
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      forgetModel();
      Native.delContext(context);
    }
  }
}
