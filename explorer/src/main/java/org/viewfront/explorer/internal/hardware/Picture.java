package org.viewfront.explorer.internal.hardware;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.viewfront.explorer.internal.Snapshot;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Flow;
import org.viewfront.program.internal.flow.Node;
import org.viewfront.program.internal.flow.ThreadFlow;

/** A state as properties and users see it. Each location has one write: its value in memory. */
record Picture(Flow flow, List<Core> cores, Store store) implements Snapshot {
  @Override
  public long valueOf(Expr variable) {
    return store.evaluate(
        variable instanceof Expr.Register r
            ? cores.get(r.thread()).registers().get(r.index())
            : variable);
  }

  @Override
  public boolean isAt(int thread, String label) {
    int next = cores.get(thread).next();
    return next != Core.DONE
        && flow.threads().get(thread).nodes().get(next).site().labels().contains(label);
  }

  /** Whether the thread has run all its instructions, and rests at its end. */
  boolean hasFinished(int thread) {
    Core core = cores.get(thread);
    return core.waiting().isEmpty()
        && (core.next() == Core.DONE
            || flow.threads().get(thread).nodes().get(core.next()) instanceof Node.End);
  }

  @Override
  public int writeCount(int location) {
    return 1;
  }

  @Override
  public long written(int location, int write) {
    return store.memory().get(location);
  }

  @Override
  public int view(int thread, int location) {
    return 0;
  }

  @Override
  public boolean isCovered(int location, int write) {
    return false;
  }

  @Override
  public boolean publishes(int location, int write, int other) {
    return true;
  }

  Map<String, String> values() {
    Map<String, String> values = new LinkedHashMap<>();
    flow.params().forEach(p -> values.put(p.param().name(), Long.toString(valueOf(p.param()))));
    flow.ghosts().forEach(g -> values.put(g.ghost().name(), Long.toString(valueOf(g.ghost()))));
    for (ThreadFlow thread : flow.threads()) {
      for (Expr.Register r : thread.registers()) {
        if (!r.temporary()
            && cores.get(thread.index()).registers().get(r.index())
                instanceof Expr.Constant known) {
          values.put(thread.name() + "." + r.name(), Long.toString(known.value()));
        }
      }
    }
    flow.locations().forEach(l -> values.put(l.name(), Long.toString(written(l.index(), 0))));
    return values;
  }
}
