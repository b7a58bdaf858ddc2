package org.viewfront.explorer.internal.graphs;

import java.util.ArrayList;
import java.util.List;
import org.viewfront.core.Cut;
import org.viewfront.explorer.internal.Cuts;
import org.viewfront.explorer.internal.Snapshot;
import org.viewfront.explorer.internal.Task;
import org.viewfront.program.internal.flow.Node;

/**
 * Lists the complete, consistent executions of a program. Modification order is total on plain
 * writes too, and a racy execution is listed like any other. Executions that differ from a listed
 * one only by turns of a spin loop that no {@code ensure} can tell are left out.
 */
public final class Executions {
  /** Once some executions have ended, loops are followed for about this many turns. */
  private static final int LONGEST_LISTED = 32;

  private Executions() {}

  /** Hears of each execution. */
  @FunctionalInterface
  public interface Visitor {
    /**
     * Takes one execution in which every thread has ended.
     *
     * @param end its final state, valid only during the call
     * @param racy whether it has a data race
     */
    void visit(Snapshot end, boolean racy);
  }

  /**
   * Visits each execution exactly once, on the calling thread, and returns whatever kept the list
   * from being complete. Steps that share a ghost which an {@code ensure} depends on make another
   * execution in each of their orders.
   */
  public static List<Cut> enumerate(Task task, Visitor visitor) {
    Lister lister = new Lister(visitor);
    Deepening search = new Deepening(Plan.forEnds(task), lister, Deepening.PATIENCE, 1);
    try {
      while (!search.isOver() && !(lister.any && search.covered() >= LONGEST_LISTED)) {
        lister.listedUpTo = search.covered();
        search.deepen();
      }
      search.cut().ifPresent(lister.cuts::add);
    } catch (ArithmeticException overflow) {
      lister.cuts.add(Cuts.overflow());
    }
    return List.copyOf(lister.cuts);
  }

  /** Passes on the executions that no earlier round had room for. */
  private static final class Lister implements Observer {
    private final Visitor visitor;
    private final List<Cut> cuts = new ArrayList<>();
    private int listedUpTo;
    private boolean any;

    Lister(Visitor visitor) {
      this.visitor = visitor;
    }

    @Override
    public void reached(Machine machine, int moved) {
      for (int thread = 0; thread < machine.plan.threads; thread++) {
        Place place = machine.place(thread);
        if ((moved < 0 || moved == thread) && place.point.node() instanceof Node.Fault fault) {
          String where = "executions that stop at line " + place.line() + " were left out: ";
          Cut cut = new Cut(Cut.Reason.BOUND, where + fault.message());
          if (!cuts.contains(cut)) {
            cuts.add(cut);
          }
        }
      }
    }

    @Override
    public void rested(Machine machine) {
      if (machine.hasEnded() && (listedUpTo == 0 || machine.mostVisits() > listedUpTo)) {
        any = true;
        visitor.visit(machine, machine.isRacy());
      }
    }

    @Override
    public boolean isSatisfied() {
      return false;
    }
  }
}
