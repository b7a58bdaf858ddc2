package org.viewfront.refinement.internal.prover.logic;

/** A formula is too large to translate, or holds something that has no translation. */
public final class Untranslatable extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Untranslatable(String why) {
    super(why, null, false, false);
  }
}
