package org.viewfront.refinement.internal.prover;

import java.util.List;
import org.viewfront.refinement.internal.smt.Effort;
import org.viewfront.refinement.internal.smt.Effort.Instantiation;

/**
 * One way to try a proof.
 *
 * @param reach how many links of shared identifiers may lie between the goal and a hypothesis
 * @param unfolding whether a set with a definition is replaced by it
 * @param thorough whether the hypotheses' well-definedness and the laws of counting are brought in
 *     even where the goal does not call for them
 * @param witnessing whether each quantifier over sets is tried on every set in sight
 * @param effort what the solver may spend on each part of the goal
 */
record Strategy(int reach, boolean unfolding, boolean thorough, boolean witnessing, Effort effort) {
  static final int ALL = Integer.MAX_VALUE;

  Strategy(int reach, boolean unfolding, boolean thorough, Effort effort) {
    this(reach, unfolding, thorough, false, effort);
  }

  /** These settle nearly all that is true, and cost little when it is not. */
  static final List<Strategy> QUICK =
      List.of(
          new Strategy(1, true, false, new Effort(30_000, Instantiation.MATCHING, 0)),
          new Strategy(2, true, false, true, new Effort(100_000, Instantiation.BOTH, 6)),
          new Strategy(ALL, true, false, new Effort(150_000, Instantiation.BOTH, 0)),
          new Strategy(2, true, false, new Effort(100_000, Instantiation.MODELS, 0)));

  static final List<Strategy> PATIENT =
      List.of(
          new Strategy(1, true, false, true, new Effort(300_000, Instantiation.MATCHING, 7)),
          new Strategy(1, true, true, new Effort(300_000, Instantiation.BOTH, 1)),
          new Strategy(2, true, false, new Effort(300_000, Instantiation.MODELS, 3)),
          new Strategy(ALL, false, true, new Effort(400_000, Instantiation.BOTH, 2)));

  static final List<Strategy> LAST =
      List.of(
          new Strategy(2, false, false, new Effort(400_000, Instantiation.MATCHING, 4)),
          new Strategy(ALL, true, true, true, new Effort(600_000, Instantiation.BOTH, 5)));
}
