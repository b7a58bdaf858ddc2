/**
 * The one representation of programs that every engine consumes; meant for sibling modules.
 *
 * <p>{@link org.viewfront.program.internal.flow.Flow} has a graph of instructions per thread, and
 * {@link org.viewfront.program.internal.flow.Transitions} is the same program as guarded commands.
 * Threads, locations, ghosts, params, registers, nodes and points are numbered from 0, by their
 * places in the lists that hold them.
 */
@NullMarked
package org.viewfront.program.internal.flow;

import org.jspecify.annotations.NullMarked;
