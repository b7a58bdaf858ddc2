package org.viewfront.verifier.internal.advice;

/** The candidates from one to another, both included. */
record Range(Candidate low, Candidate high) {
  boolean contains(Candidate candidate) {
    return candidate.isAtMost(high) && low.isAtMost(candidate);
  }
}
