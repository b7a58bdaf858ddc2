package org.viewfront.explorer.internal.graphs;

/**
 * What a thread has come to know, as clocks.
 *
 * @param seen its events, and all that happen before one of them
 * @param acquirable what an acquire fence would add
 * @param fenced what its latest release fence has released
 */
@SuppressWarnings("ArrayRecordComponent") // Clocks are never changed, and these never compared.
record Knowledge(int[] seen, int[] acquirable, int[] fenced) {}
