package org.viewfront.prob.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.viewfront.core.CheckResult;
import org.viewfront.core.Cut;
import org.viewfront.core.Problem;
import org.viewfront.core.PropertyResult;
import org.viewfront.core.Trace;

/** What a search has found so far. A property holds only if the search finished with no cut. */
final class Findings {
  private final Set<String> properties;
  private final Map<String, Trace> violations = new LinkedHashMap<>();
  private final Set<String> unsettled = new HashSet<>();
  private final Set<Cut> cuts = new LinkedHashSet<>();
  private final List<Problem> problems = new ArrayList<>();
  private boolean finished;

  Findings(List<String> properties) {
    this.properties = new LinkedHashSet<>(properties);
  }

  void violate(String property, Trace trace) {
    properties.add(property);
    violations.putIfAbsent(property, trace);
  }

  boolean isViolated(String property) {
    return violations.containsKey(property);
  }

  boolean anyViolated() {
    return !violations.isEmpty();
  }

  boolean allViolated() {
    return anyViolated() && violations.size() == properties.size();
  }

  /** Notes that a property had no value in some state. */
  void unsettle(String property) {
    unsettled.add(property);
  }

  void add(Cut cut) {
    cuts.add(cut);
  }

  void add(Problem problem) {
    problems.add(problem);
  }

  /** Notes that no state is left to visit. */
  void finish() {
    finished = true;
  }

  CheckResult result(long states, Duration time) {
    boolean complete = finished && cuts.isEmpty() && problems.stream().noneMatch(Problem::isError);
    List<PropertyResult> results = new ArrayList<>();
    for (String name : properties) {
      Trace trace = violations.get(name);
      results.add(
          trace == null
              ? PropertyResult.unbroken(name, complete && !unsettled.contains(name))
              : PropertyResult.violated(name, trace));
    }
    return new CheckResult("prob", results, List.copyOf(cuts), problems, states, time);
  }
}
