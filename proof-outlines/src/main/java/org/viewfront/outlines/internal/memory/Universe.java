package org.viewfront.outlines.internal.memory;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.viewfront.refinement.internal.smt.Term;

/** Where the writes of an unknown state come from. */
public interface Universe {
  /**
   * Returns writes to a location with distinct timestamps.
   *
   * @param viewed the locations that each write has a view of
   * @param facts receives what is assumed of them
   */
  Writes writes(int location, Collection<Integer> viewed, List<Term> facts);

  /** Returns whatever else is assumed of the histories made from those writes. */
  Term constraint(Map<Integer, History> histories);
}
