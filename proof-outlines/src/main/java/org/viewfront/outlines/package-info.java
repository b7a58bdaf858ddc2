/** Proofs of programs from the assertions in them, with no bound on the number of steps. */
@NullMarked
package org.viewfront.outlines;

import org.jspecify.annotations.NullMarked;
