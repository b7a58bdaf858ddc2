/** Small aids for walking Rodin's formulas. */
@NullMarked
package org.viewfront.refinement.internal.prover.syntax;

import org.jspecify.annotations.NullMarked;
