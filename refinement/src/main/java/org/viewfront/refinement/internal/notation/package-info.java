/** Spellings of Event-B's mathematics. Sibling modules may use this package. */
@NullMarked
package org.viewfront.refinement.internal.notation;

import org.jspecify.annotations.NullMarked;
