package org.viewfront.explorer.internal.graphs;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.viewfront.explorer.internal.Evaluation;
import org.viewfront.explorer.internal.Findings;
import org.viewfront.explorer.internal.Search;
import org.viewfront.explorer.internal.Task;
import org.viewfront.program.internal.flow.Property;

/**
 * Checks every property under rc11, rar or sc by building execution graphs. It stores no states, so
 * its memory is that of one execution, and its time grows with the number of executions.
 */
public final class GraphSearch implements Search {
  /** Enough for most loops that end, and soon outgrown by those that do not. */
  private static final int USUAL_VISITS = 12;

  private final Duration patience;

  /** Gives up after about half a minute, unless the task has a limit of its own. */
  public GraphSearch() {
    this(Deepening.PATIENCE);
  }

  GraphSearch(Duration patience) {
    this.patience = patience;
  }

  @Override
  public void run(Task task, Findings findings) {
    Deepening search =
        new Deepening(
            Plan.forProperties(task), new Checker(task, findings), patience, task.budget().jobs());
    try {
      search.attempt(USUAL_VISITS);
      while (!search.isOver()) {
        search.deepen();
      }
      search.cut().ifPresent(findings::cut);
    } finally {
      findings.addStates(search.states());
    }
  }

  /** Judges the states that the walks reach. */
  private static final class Checker implements Observer {
    private final Findings findings;
    private final @Nullable Hangs hangs;
    private final Set<String> broken = ConcurrentHashMap.newKeySet();

    Checker(Task task, Findings findings) {
      this.findings = findings;
      this.hangs = findings.properties().contains(Task.NO_HANG) ? new Hangs(task) : null;
    }

    @Override
    public void reached(Machine machine, int moved) {
      if (machine.isRacy()) {
        violate(Task.RACE_FREE, machine);
      }
      check(machine.plan.flow.invariants(), machine);
      for (int thread = 0; thread < machine.plan.threads; thread++) {
        check(machine.place(thread).sharedAsserts, machine);
        if (moved < 0 || moved == thread) {
          check(machine.place(thread).privateAsserts, machine);
        }
      }
    }

    @Override
    public void rested(Machine machine) {
      if (machine.hasEnded()) {
        check(machine.plan.flow.ensures(), machine);
      } else if (hangs != null && !broken.contains(Task.NO_HANG) && hangs.hangs(machine)) {
        violate(Task.NO_HANG, machine);
      }
    }

    @Override
    public boolean isSatisfied() {
      return findings.isDecided();
    }

    private void check(List<Property> due, Machine machine) {
      for (int i = 0; i < due.size(); i++) {
        Property property = due.get(i);
        if (!broken.contains(property.name())
            && !Evaluation.holds(machine.plan.flow, property, machine)) {
          violate(property.name(), machine);
        }
      }
    }

    private void violate(String property, Machine machine) {
      if (!broken.contains(property)) {
        findings.violate(property, machine.run());
        broken.add(property);
      }
    }
  }
}
