package org.viewfront.semantics.internal;

import java.util.List;
import java.util.Map;
import org.viewfront.core.Trace;

/** Given the transitions behind a machine's counterexample, may tell it in more detail. */
@FunctionalInterface
public interface Reteller {
  /**
   * A transition that a thread took.
   *
   * @param transition its place among those of the point that it leaves
   * @param parameters those of the event that stands for it
   */
  record Taken(int thread, int transition, Map<String, String> parameters) {}

  /** Returns a better trace of this run, which breaks this property, or else the plain one. */
  Trace retell(String property, List<Taken> run, Trace plain);
}
