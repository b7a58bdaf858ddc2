package org.viewfront.outlines.internal.rely;

import java.util.BitSet;

/**
 * Two nodes of a thread, of which the later may run first.
 *
 * @param forwarded whether the later is a load that has already taken its value from a store
 *     between
 * @param branches whether some path between them has a branch
 * @param assigned the registers that some path between them assigns; never changed
 */
public record Pair(int earlier, int later, boolean forwarded, boolean branches, BitSet assigned) {}
