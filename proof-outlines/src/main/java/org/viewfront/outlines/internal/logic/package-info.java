/** A program's expressions as terms of the solver, whatever the memory model and proof method. */
@NullMarked
package org.viewfront.outlines.internal.logic;

import org.jspecify.annotations.NullMarked;
