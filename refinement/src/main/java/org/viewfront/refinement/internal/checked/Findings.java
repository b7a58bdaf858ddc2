package org.viewfront.refinement.internal.checked;

import java.util.List;
import java.util.Optional;
import org.eventb.core.ast.SourceLocation;
import org.jspecify.annotations.Nullable;
import org.viewfront.core.Problem;

/** Where the checker reports on one component or event, and whether that is still accurate. */
final class Findings {
  private final List<Problem> problems;
  private final Owner owner;
  private boolean accurate = true;

  Findings(List<Problem> problems, Owner owner) {
    this.problems = problems;
    this.owner = owner;
  }

  /** Fresh findings about another owner, which go to the same list. */
  Findings about(Owner other) {
    return new Findings(problems, other);
  }

  Owner owner() {
    return owner;
  }

  boolean accurate() {
    return accurate;
  }

  /** Notes that a part was left out for a fault that is reported elsewhere. */
  void leftOut() {
    accurate = false;
  }

  void error(String message) {
    accurate = false;
    problems.add(Problem.error(owner.component().name(), place("") + message));
  }

  /** Reports a fault in an element, such as "guard grd1", at a place in its formula. */
  void error(String element, String formula, @Nullable SourceLocation at, String cause) {
    accurate = false;
    problems.add(
        new Problem(
            Problem.Severity.ERROR,
            owner.component().name(),
            Optional.of(position(formula, at == null ? 0 : at.getStart())),
            place(element) + cause));
  }

  void warning(String message) {
    problems.add(Problem.warning(owner.component().name(), place("") + message));
  }

  /** Warns that the checker has put something else in the place of what was written. */
  void repaired(String message) {
    accurate = false;
    warning(message);
  }

  private String place(String element) {
    String event = owner.event().map(each -> "event " + each.name()).orElse("");
    String place = event.isEmpty() || element.isEmpty() ? event + element : event + ", " + element;
    return place.isEmpty() ? "" : place + ": ";
  }

  private static Problem.Position position(String formula, int offset) {
    int at = Math.max(0, Math.min(offset, formula.length()));
    int start = formula.lastIndexOf('\n', at - 1) + 1;
    int line = 1 + (int) formula.chars().limit(start).filter(c -> c == '\n').count();
    String excerpt = formula.substring(start).lines().findFirst().orElse("");
    return new Problem.Position(line, formula.codePointCount(start, at) + 1, excerpt);
  }
}
