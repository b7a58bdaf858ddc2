/** Decides sequents of Event-B's mathematics. It knows nothing of machines. */
@NullMarked
package org.viewfront.refinement.internal.prover;

import org.jspecify.annotations.NullMarked;
