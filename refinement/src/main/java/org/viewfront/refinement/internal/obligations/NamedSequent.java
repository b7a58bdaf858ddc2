package org.viewfront.refinement.internal.obligations;

import org.viewfront.refinement.internal.prover.Sequent;

/** A proof obligation that nobody has tried yet: its component, Rodin's name, and the claim. */
public record NamedSequent(String component, String name, Sequent sequent) {}
