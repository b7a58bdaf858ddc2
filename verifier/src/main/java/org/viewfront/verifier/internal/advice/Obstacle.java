package org.viewfront.verifier.internal.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.viewfront.core.CheckResult;
import org.viewfront.core.Cut;
import org.viewfront.core.PropertyResult;
import org.viewfront.core.Verdict;
import org.viewfront.program.Model;
import org.viewfront.report.Advice.Outcome;
import org.viewfront.verifier.internal.advice.Trials.Trial;

/** Why there is no advice. */
record Obstacle(Outcome outcome, String summary, Optional<PropertyResult> broken, List<Cut> cuts) {
  static Obstacle unknown(String summary, List<Cut> cuts) {
    return new Obstacle(Outcome.UNKNOWN, summary, Optional.empty(), cuts);
  }

  /** Explains a wrong program for which no repair was found. */
  static Obstacle of(Space space, Trials trials, Target target, List<Cut> earlier) {
    CheckResult sequential = trials.check(space.program().source(), target.under(Model.SC));
    Optional<PropertyResult> broken = new Trial(sequential, Optional.empty()).broken();
    if (broken.isPresent()) {
      String summary =
          "No order or fence can help: the program breaks "
              + broken.get().name()
              + " even under sc.";
      return new Obstacle(Outcome.WRONG_UNDER_SC, summary, broken, earlier);
    }
    Trial strongest = trials.check(space.strongest());
    Optional<String> racy = trials.racyLocation(space.strongest());
    if (racy.isPresent()) {
      String summary =
          "No order or fence can help: the plain location "
              + racy.get()
              + " races even when every order is seq_cst. Make it atomic, or guard it with a lock or a flag.";
      return new Obstacle(Outcome.RACE, summary, strongest.broken(), earlier);
    }
    List<Cut> cuts = new ArrayList<>(earlier);
    cuts.addAll(sequential.cuts());
    if (!cuts.isEmpty() || sequential.verdict() != Verdict.HOLDS) {
      return unknown("No repair was found before the search was cut short.", cuts);
    }
    String summary =
        "The program is correct under sc, but no order or fence of "
            + target.name()
            + " makes it so."
            + (target.isReleaseAcquire() ? " Try --model rc11, which has seq_cst." : "");
    return new Obstacle(Outcome.BEYOND_MODEL, summary, strongest.broken(), cuts);
  }
}
