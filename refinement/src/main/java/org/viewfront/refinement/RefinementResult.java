package org.viewfront.refinement;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.viewfront.core.Cut;
import org.viewfront.core.Problem;
import org.viewfront.core.Verdict;

/**
 * The outcome of checking a project and proving its obligations.
 *
 * <p>Only the accessors of this type are promised. A later release may add parts, and so change the
 * constructor.
 *
 * @param project what was checked
 * @param obligations every obligation, those of abstract components first
 * @param problems faults and warnings from reading and from the static check
 * @param cuts all that kept the proof from being complete
 * @param time how long checking and proving took
 */
public record RefinementResult(
    Project project,
    List<Obligation> obligations,
    List<Problem> problems,
    List<Cut> cuts,
    Duration time) {
  /** Copies the lists, and adds the cut for open obligations if it is missing. */
  public RefinementResult {
    obligations = List.copyOf(obligations);
    problems = List.copyOf(problems);
    List<Cut> all = new ArrayList<>(cuts);
    long open = obligations.stream().filter(o -> o.status() == Obligation.Status.OPEN).count();
    if (open > 0 && all.stream().noneMatch(cut -> cut.reason() == Cut.Reason.UNPROVED)) {
      String count = open + " of " + obligations.size() + " obligations";
      all.add(new Cut(Cut.Reason.UNPROVED, count + (open == 1 ? " is open" : " are open")));
    }
    cuts = List.copyOf(all);
  }

  /** Returns the verdict, which is "holds" only if nothing is faulty and everything is proved. */
  public Verdict verdict() {
    if (problems.stream().anyMatch(Problem::isError)) {
      return Verdict.ERROR;
    }
    if (!obligations(Obligation.Status.REFUTED).isEmpty()) {
      return Verdict.VIOLATED;
    }
    return cuts.isEmpty() ? Verdict.HOLDS : Verdict.UNKNOWN;
  }

  /** Returns the obligations with this status. */
  public List<Obligation> obligations(Obligation.Status status) {
    return obligations.stream().filter(each -> each.status() == status).toList();
  }

  /** Returns the obligation of a component that has this name. */
  public Optional<Obligation> obligation(String component, String name) {
    return obligations.stream()
        .filter(each -> each.component().equals(component) && each.name().equals(name))
        .findFirst();
  }
}
