package org.viewfront.refinement.internal.prover.values;

/** A pair of values. */
public record Maplet(Object left, Object right) {}
