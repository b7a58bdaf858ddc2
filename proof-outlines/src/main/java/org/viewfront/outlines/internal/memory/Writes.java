package org.viewfront.outlines.internal.memory;

import java.util.function.Function;
import org.viewfront.refinement.internal.smt.Term;
import org.viewfront.refinement.internal.smt.Terms;

/**
 * The writes to a location, known only by how to quantify over them. So each definition is written
 * once, and serves both for proofs about any number of writes and for small counter-models.
 */
public interface Writes {
  Term all(Function<Write, Term> condition);

  default Term some(Function<Write, Term> condition) {
    return Terms.not(all(write -> Terms.not(condition.apply(write))));
  }
}
