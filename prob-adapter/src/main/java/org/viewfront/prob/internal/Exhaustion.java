package org.viewfront.prob.internal;

/**
 * How to tell that a bounded set has run out.
 *
 * @param set the name of the set
 * @param predicate true in the states where a step would be possible if the set were larger
 */
public record Exhaustion(String set, String predicate) {}
