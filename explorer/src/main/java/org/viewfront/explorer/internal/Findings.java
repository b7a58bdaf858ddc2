package org.viewfront.explorer.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.viewfront.core.Cut;

/** What a search has found so far. Its threads may share one. */
public final class Findings {
  private final List<String> properties;
  private final boolean all;
  private final Map<String, Run> violations = new HashMap<>();
  private final List<Cut> cuts = new ArrayList<>();
  private long states;
  private volatile boolean decided;

  public Findings(Task task) {
    this.properties = task.properties();
    this.all = task.all();
  }

  public List<String> properties() {
    return properties;
  }

  /** Records a run whose last state breaks the property, unless there is one already. */
  public synchronized void violate(String property, Run run) {
    if (!properties.contains(property)) {
      throw new IllegalArgumentException("there is no property " + property);
    }
    violations.putIfAbsent(property, run);
    decided = !all || violations.size() == properties.size();
  }

  public synchronized Optional<Run> violation(String property) {
    return Optional.ofNullable(violations.get(property));
  }

  /** Tells whether searching on could add nothing that was asked for. */
  public boolean isDecided() {
    return decided;
  }

  public synchronized void cut(Cut cut) {
    if (!cuts.contains(cut)) {
      cuts.add(cut);
    }
  }

  public synchronized List<Cut> cuts() {
    return List.copyOf(cuts);
  }

  public synchronized void addStates(long count) {
    states += count;
  }

  public synchronized long states() {
    return states;
  }
}
