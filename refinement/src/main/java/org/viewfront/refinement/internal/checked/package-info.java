/**
 * A project after the static check: typed formulas, faulty elements left out, inherited ones copied
 * in. Sibling modules may use this package. The records are deep, so key maps by name, not by them.
 */
@NullMarked
package org.viewfront.refinement.internal.checked;

import org.jspecify.annotations.NullMarked;
