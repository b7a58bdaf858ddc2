package org.viewfront.outlines.internal.rely;

import java.util.List;
import java.util.Map;
import org.viewfront.outlines.OutlineObligation.Kind;
import org.viewfront.program.internal.flow.Origin;
import org.viewfront.refinement.internal.smt.Term;

/**
 * Something to prove.
 *
 * @param failure satisfiable just when it is false
 * @param fault what to tell the user then
 * @param worlds the states to show with that, by their captions
 * @param registers the registers to show
 */
record Goal(
    Kind kind,
    String name,
    Origin origin,
    Term failure,
    String fault,
    List<Map.Entry<String, List<Term>>> worlds,
    Map<String, Term> registers) {}
