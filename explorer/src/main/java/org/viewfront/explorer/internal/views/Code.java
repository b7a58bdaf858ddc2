package org.viewfront.explorer.internal.views;

import java.util.BitSet;
import org.viewfront.explorer.internal.Task;
import org.viewfront.program.Model;
import org.viewfront.program.internal.flow.Flow;
import org.viewfront.program.internal.flow.Transitions;

/** A program compiled for the search. Workers share it, and never change it. */
final class Code {
  final Flow flow;
  final Model model;
  final Layout layout;
  final Sight sight;
  final int threads;
  final int locations;
  final boolean interleaved;
  final boolean mayHang;

  /** For each location, whether it is plain and can race. */
  final boolean[] racy;

  /** For each location, whether its last value matters even if no thread will read it. */
  final boolean[] valued;

  final Spot[][] spots;

  /** The place of each thread's first view in a state, and at the end the number of views. */
  final int[] viewBase;

  /** The sets of threads that can stand in for each other. */
  final int[][] groups;

  final int[] groupOf;
  final Claim[] invariants;
  final Claim[] ensures;

  /** For each resource, the threads that ever use it. */
  final int[][] users;

  Code(Task task, boolean mayHang) {
    Scope scope = new Scope(task);
    this.flow = task.flow();
    this.model = task.model();
    this.mayHang = mayHang;
    layout = new Layout(flow);
    sight = new Sight(task.program());
    threads = flow.threads().size();
    locations = flow.locations().size();
    interleaved = scope.isInterleaved();
    // One more location than the program has stands for the mark of a release.
    racy = new boolean[locations + 1];
    valued = new boolean[locations];
    for (int x = 0; x < locations; x++) {
      racy[x] = scope.isRacy(x);
      valued[x] = sight.valued.get(x);
    }
    invariants = Claim.of(flow.invariants(), layout);
    ensures = Claim.of(flow.ensures(), layout);
    groups = Symmetry.groups(task.program(), sight);
    groupOf = new int[threads];
    for (int group = 0; group < groups.length; group++) {
      for (int thread : groups[group]) {
        groupOf[thread] = group;
      }
    }
    spots = new Spot[threads][];
    viewBase = new int[threads + 1];
    users = new int[locations + flow.ghosts().size()][];
    compileThreads(task.program());
  }

  private void compileThreads(Transitions program) {
    BitSet[] using = Sight.sets(users.length);
    for (int thread = 0; thread < threads; thread++) {
      ThreadCompiler compiler = new ThreadCompiler(this, program.points(thread), thread);
      spots[thread] = compiler.spots();
      viewBase[thread + 1] = viewBase[thread] + compiler.viewCount();
      for (int fact : Layout.members(spots[thread][0].future, 0)) {
        if (fact >= Spot.USE_BITS) {
          using[fact / Spot.USE_BITS - 1].set(thread);
        }
      }
      for (Spot spot : spots[thread]) {
        for (Step step : spot.steps) {
          // Whether a loop hangs depends on whether its stores change anything.
          if (spot.loops && step.writes) {
            valued[step.location] = true;
          }
        }
      }
    }
    for (int resource = 0; resource < users.length; resource++) {
      users[resource] = Layout.members(using[resource], 0);
    }
  }
}
