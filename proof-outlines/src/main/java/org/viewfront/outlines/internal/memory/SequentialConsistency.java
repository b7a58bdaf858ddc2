package org.viewfront.outlines.internal.memory;

import java.util.List;
import org.viewfront.program.internal.flow.Flow;
import org.viewfront.refinement.internal.smt.Term;
import org.viewfront.refinement.internal.smt.Terms;

/** The model {@code sc}: every view is the newest, and every write counts as releasing. */
public final class SequentialConsistency implements MemoryModel {
  @Override
  public void admit(Flow flow) {
    // Every statement has a meaning: orders and fences change nothing.
  }

  @Override
  public boolean keepsViews() {
    return false;
  }

  @Override
  public Term view(Memory memory, int thread, int location) {
    return memory.history(location).lastTime();
  }

  @Override
  public Term publishesLast(Memory memory, Write write, int location) {
    return Terms.TRUE;
  }

  @Override
  public Memory observe(
      Memory memory, int thread, int location, Write write, boolean acquires, List<Term> facts) {
    return memory;
  }
}
