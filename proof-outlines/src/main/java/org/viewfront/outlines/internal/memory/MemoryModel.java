package org.viewfront.outlines.internal.memory;

import java.util.List;
import org.viewfront.program.internal.flow.Flow;
import org.viewfront.refinement.internal.smt.Term;

/**
 * What differs between models in which each location has one order of writes: how far back a thread
 * may look, and what it learns from a write. {@link Memory} derives steps and assertions from that.
 */
public interface MemoryModel {
  /** Refuses the first statement to which the model gives no meaning. */
  void admit(Flow flow);

  /** Tells whether the state has a view for each thread and each write. */
  boolean keepsViews();

  /** Returns the time of the oldest write to a location that a thread can observe. */
  Term view(Memory memory, int thread, int location);

  /** Says that whoever acquires the write can then observe only the last write to a location. */
  Term publishesLast(Memory memory, Write write, int location);

  /**
   * Returns the memory once a thread has read or made a write to a location.
   *
   * @param facts receives what is known to be true of the write
   */
  Memory observe(
      Memory memory, int thread, int location, Write write, boolean acquires, List<Term> facts);
}
