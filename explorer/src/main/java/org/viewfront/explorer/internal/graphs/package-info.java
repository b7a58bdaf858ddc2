/**
 * Searches that build execution graphs, for all of rc11, and for rar and sc.
 *
 * <p>A {@code Plan} is what can be known of the program beforehand. A {@code Machine} takes and
 * undoes steps on one mutable {@code Graph}. A {@code Walk} leads it to each graph once, and {@code
 * Deepening} repeats the walk while some loop wants more turns.
 */
@NullMarked
package org.viewfront.explorer.internal.graphs;

import org.jspecify.annotations.NullMarked;
