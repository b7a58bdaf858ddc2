package org.viewfront.core;

import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * The outcome of a search through the states of a program or a machine.
 *
 * <p>Only the accessors of this type are promised. A later release may add parts, and so change the
 * constructor.
 *
 * @param engine which engine searched, such as {@code prob}
 * @param properties every property, in the order of the input. A search that stops at its first
 *     violation leaves the others unknown
 * @param cuts everything but a violation that kept the search from being complete
 * @param problems faults and warnings in the input that did not prevent the search
 * @param states how many states were visited
 * @param time the search alone, without start-up
 */
public record CheckResult(
    String engine,
    List<PropertyResult> properties,
    List<Cut> cuts,
    List<Problem> problems,
    long states,
    Duration time) {
  /** Copies the lists, and refuses a claim that a property holds after a cut or a fault. */
  public CheckResult {
    properties = List.copyOf(properties);
    cuts = List.copyOf(cuts);
    problems = List.copyOf(problems);
    boolean incomplete = !cuts.isEmpty() || problems.stream().anyMatch(Problem::isError);
    if (incomplete && properties.stream().anyMatch(p -> p.verdict() == Verdict.HOLDS)) {
      throw new IllegalArgumentException("no property holds after an incomplete search");
    }
  }

  /** Returns the verdict on the input as a whole. */
  public Verdict verdict() {
    if (problems.stream().anyMatch(Problem::isError)) {
      return Verdict.ERROR;
    }
    Verdict search = cuts.isEmpty() ? Verdict.HOLDS : Verdict.UNKNOWN;
    return properties.stream().map(PropertyResult::verdict).reduce(search, Verdict::and);
  }

  /** Returns the names of the properties that were found to be violated. */
  public List<String> violated() {
    return properties.stream()
        .filter(p -> p.verdict() == Verdict.VIOLATED)
        .map(PropertyResult::name)
        .toList();
  }

  /** Returns the counterexample to the first violated property. */
  public Optional<Trace> counterexample() {
    return properties.stream().flatMap(p -> p.counterexample().stream()).findFirst();
  }
}
