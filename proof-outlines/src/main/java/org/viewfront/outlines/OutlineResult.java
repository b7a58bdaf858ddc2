package org.viewfront.outlines;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.viewfront.core.Cut;
import org.viewfront.core.PropertyResult;
import org.viewfront.core.Verdict;
import org.viewfront.refinement.Obligation.Status;

/**
 * The outcome of checking a proof outline. The assertions of an outline lean on each other, so they
 * are proved all together or not at all. A failed obligation shows only that the outline is not a
 * proof; the program may still be correct.
 *
 * <p>Only the accessors of this type are promised. A later release may add parts, and so change the
 * constructor.
 *
 * @param propertyNames the invariants, the ensures and each {@code assert:LINE}, in source order
 * @param obligations every obligation
 * @param pairs in a rely/guarantee proof, the instructions that may change places
 * @param fences the fewest full fences that leave no pair interfering, each as the line of the
 *     statement before which it goes; empty if none is needed, or none would do
 * @param cuts all that kept the proof from being complete
 * @param time how long the proof took
 */
public record OutlineResult(
    List<String> propertyNames,
    List<OutlineObligation> obligations,
    List<ReorderablePair> pairs,
    List<Integer> fences,
    List<Cut> cuts,
    Duration time) {
  /** Copies the lists, and adds the cut for obligations that are not proved if it is missing. */
  public OutlineResult {
    propertyNames = List.copyOf(propertyNames);
    obligations = List.copyOf(obligations);
    pairs = List.copyOf(pairs);
    fences = List.copyOf(fences);
    List<Cut> all = new ArrayList<>(cuts);
    long failed = obligations.stream().filter(o -> o.status() != Status.PROVED).count();
    if (failed > 0 && all.stream().noneMatch(cut -> cut.reason() == Cut.Reason.UNPROVED)) {
      String count = failed + " of " + obligations.size() + " obligations";
      all.add(new Cut(Cut.Reason.UNPROVED, count + (failed == 1 ? " is" : " are") + " not proved"));
    }
    cuts = List.copyOf(all);
  }

  /** Returns "holds" if every obligation is proved, and otherwise "unknown". */
  public Verdict verdict() {
    return cuts.isEmpty() ? Verdict.HOLDS : Verdict.UNKNOWN;
  }

  /** Returns each property with the verdict of the whole outline. */
  public List<PropertyResult> properties() {
    return propertyNames.stream().map(n -> PropertyResult.unbroken(n, cuts.isEmpty())).toList();
  }

  /** Returns the obligations with this status. */
  public List<OutlineObligation> obligations(Status status) {
    return obligations.stream().filter(each -> each.status() == status).toList();
  }
}
