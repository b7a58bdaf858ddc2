/** Rely/guarantee proofs with reordering interference freedom. The verifier uses this package. */
@NullMarked
package org.viewfront.outlines.internal.rely;

import org.jspecify.annotations.NullMarked;
