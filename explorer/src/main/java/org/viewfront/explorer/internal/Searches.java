package org.viewfront.explorer.internal;

import org.viewfront.explorer.internal.graphs.GraphSearch;

/** Chooses the search for a task. */
public final class Searches {
  private Searches() {}

  public static Search suiting(Task task) {
    return new GraphSearch();
  }
}
