package org.viewfront.explorer.internal;

import org.viewfront.explorer.internal.graphs.GraphSearch;
import org.viewfront.explorer.internal.views.ViewSearch;

/** Chooses the search for a task. */
public final class Searches {
  private Searches() {}

  public static Search suiting(Task task) {
    Search general = new GraphSearch();
    return ViewSearch.supports(task) ? new ViewSearch(general) : general;
  }
}
