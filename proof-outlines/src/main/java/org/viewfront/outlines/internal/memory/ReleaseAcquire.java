package org.viewfront.outlines.internal.memory;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.viewfront.program.internal.flow.Flow;
import org.viewfront.program.internal.flow.Fragment;
import org.viewfront.refinement.internal.smt.Term;
import org.viewfront.refinement.internal.smt.Terms;

/** The model {@code rar}: each thread has a view, and acquiring a releasing write joins two. */
public final class ReleaseAcquire implements MemoryModel {
  @Override
  public void admit(Flow flow) {
    Fragment.requireReleaseAcquire(flow);
  }

  @Override
  public boolean keepsViews() {
    return true;
  }

  @Override
  public Term view(Memory memory, int thread, int location) {
    return Objects.requireNonNull(memory.viewOf(thread).get(location));
  }

  @Override
  public Term publishesLast(Memory memory, Write write, int location) {
    return Terms.and(
        write.releasing(), Terms.equal(write.view(location), memory.history(location).lastTime()));
  }

  @Override
  public Memory observe(
      Memory memory, int thread, int location, Write write, boolean acquires, List<Term> facts) {
    Map<Integer, Term> view = new TreeMap<>(memory.viewOf(thread));
    for (Map.Entry<Integer, Term> entry : view.entrySet()) {
      if (entry.getKey() == location) {
        entry.setValue(write.time());
      } else if (acquires) {
        Term offered = write.view(entry.getKey());
        // True of every write, but said of all it would let the solver make writes without end.
        facts.add(memory.history(entry.getKey()).hasWriteAt(offered));
        Term advances = Terms.and(write.releasing(), Terms.less(entry.getValue(), offered));
        entry.setValue(Terms.ifThenElse(advances, offered, entry.getValue()));
      }
    }
    return memory.withView(thread, view);
  }
}
