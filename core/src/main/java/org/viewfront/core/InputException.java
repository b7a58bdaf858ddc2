package org.viewfront.core;

import java.util.List;
import java.util.stream.Collectors;

/** The input is so faulty that nothing could be checked. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<Problem> problems;

  /** Reports one problem. */
  public InputException(Problem problem) {
    this(List.of(problem));
  }

  /** Reports several problems. */
  public InputException(List<Problem> problems) {
    super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
    this.problems = List.copyOf(problems);
  }

  /** Returns what is wrong, in the order of the input. */
  public List<Problem> problems() {
    return problems;
  }
}
