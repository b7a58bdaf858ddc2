package org.viewfront.outlines.internal;

import java.util.List;
import org.viewfront.outlines.OutlineObligation.Kind;
import org.viewfront.program.internal.flow.Property;

/**
 * An obligation before its proof: one assertion, against one statement if any.
 *
 * @param cases what is left for the solver, by outcome of the statement; none if the statement
 *     plainly cannot affect the assertion
 */
record Condition(Kind kind, String name, Property assertion, List<Triple> cases) {}
