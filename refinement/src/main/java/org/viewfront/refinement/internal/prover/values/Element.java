package org.viewfront.refinement.internal.prover.values;

/** A member of a carrier set, counted from 0. */
public record Element(String carrier, int index) {}
