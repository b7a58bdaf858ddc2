/**
 * Translates set theory into first-order logic. A formula is evaluated symbolically, a set being
 * the condition under which something is a member of it, so no set operator reaches the solver.
 */
@NullMarked
package org.viewfront.refinement.internal.prover.logic;

import org.jspecify.annotations.NullMarked;
