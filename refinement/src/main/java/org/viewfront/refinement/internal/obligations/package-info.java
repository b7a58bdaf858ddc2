/** Proof obligations of a checked project, under Rodin's names. Sibling modules may use them. */
@NullMarked
package org.viewfront.refinement.internal.obligations;

import org.jspecify.annotations.NullMarked;
