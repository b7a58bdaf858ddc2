package org.viewfront.prob.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.viewfront.core.Budget;
import org.viewfront.core.CheckResult;

/**
 * A model checker with a pool of ProB processes. A check has one to itself, and hands it on only
 * after a clean end; any other end kills it.
 */
final class ProbChecker implements ModelChecker {
  private final Installation installation;
  private final Limits limits;
  private final Set<ProbProcess> running = new HashSet<>();
  private final Deque<ProbProcess> idle = new ArrayDeque<>();
  private boolean closed;

  ProbChecker(Installation installation, Limits limits) {
    this.installation = installation;
    this.limits = limits;
  }

  @Override
  public CheckResult check(Search search, Budget budget) {
    Plan plan = Plan.of(search, limits);
    ProbProcess process = borrow();
    Budget limited =
        search
            .patience()
            .map(
                limit ->
                    Budget.unlimited()
                        .within(limit)
                        .cancelledWhen(() -> budget.spent().isPresent()))
            .orElse(budget);
    Animator animator = new Animator(process, limited);
    Exploration exploration = new Exploration(plan, animator, budget);
    boolean clean = false;
    try {
      exploration.run();
      animator.unload();
      clean = animator.complaints().isEmpty();
    } catch (Stopped stopped) {
      exploration.stop(budget.spent().orElse(stopped.cut()));
    } finally {
      giveBack(process, clean);
    }
    return exploration.result();
  }

  @Override
  public synchronized void warmUp() {
    giveBack(borrow(), true);
  }

  private synchronized ProbProcess borrow() {
    if (closed) {
      throw new IllegalStateException("the model checker is closed");
    }
    while (!idle.isEmpty()) {
      ProbProcess process = idle.pop();
      if (process.isAlive()) {
        return process;
      }
      giveBack(process, false);
    }
    ProbProcess process = ProbProcess.launch(installation.executable(), limits.megabytes());
    running.add(process);
    return process;
  }

  private synchronized void giveBack(ProbProcess process, boolean clean) {
    if (clean && !closed) {
      idle.push(process);
    } else {
      running.remove(process);
      process.close();
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    running.forEach(ProbProcess::close);
    running.clear();
    idle.clear();
  }
}
