/**
 * Evaluates formulas on concrete values. It shares no reasoning with the translation for the
 * solver, so that each checks the other. A value is a {@code BigInteger}, a {@code Boolean}, an
 * {@code Element}, a {@code Maplet} or a finite {@code Set} of values.
 */
@NullMarked
package org.viewfront.refinement.internal.prover.values;

import org.jspecify.annotations.NullMarked;
