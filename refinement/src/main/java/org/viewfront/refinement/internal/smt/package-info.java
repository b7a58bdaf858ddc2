/**
 * First-order terms and a session with Z3 that decides them. Sibling modules may use this package.
 * Sorts and symbols have no names, so a user's text cannot reach the solver.
 */
@NullMarked
package org.viewfront.refinement.internal.smt;

import org.jspecify.annotations.NullMarked;
