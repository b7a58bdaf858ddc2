/**
 * Shared memory as terms of the solver: a history of writes per location, and views into them.
 *
 * <p>Writes are ordered by real timestamps, so there is always room for one more. No function maps
 * writes to writes, which keeps the solver's instantiation finite.
 */
@NullMarked
package org.viewfront.outlines.internal.memory;

import org.jspecify.annotations.NullMarked;
