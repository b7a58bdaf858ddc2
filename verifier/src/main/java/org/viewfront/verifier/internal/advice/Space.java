package org.viewfront.verifier.internal.advice;

import static org.viewfront.program.MemoryOrder.ACQUIRE;
import static org.viewfront.program.MemoryOrder.ACQ_REL;
import static org.viewfront.program.MemoryOrder.RELEASE;
import static org.viewfront.program.MemoryOrder.SEQ_CST;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.viewfront.program.MemoryOrder;
import org.viewfront.program.Program;

/**
 * All the versions of a program that advice chooses from.
 *
 * @param knobs in the order of the text
 */
record Space(Program program, boolean litmus, List<Knob> knobs, List<Exchange> exchanges) {
  /** The two knobs of a compare-exchange. */
  record Exchange(int success, int failure) {}

  Candidate each(Function<Knob, MemoryOrder> choice) {
    return new Candidate(knobs.stream().map(choice).toList());
  }

  /** The program as it is written, but for orders that the model lacks: those are its strongest. */
  Candidate given() {
    return each(knob -> knob.options().contains(knob.given()) ? knob.given() : knob.strongest());
  }

  Candidate weakest() {
    return each(knob -> MemoryOrder.RELAXED);
  }

  Candidate strongest() {
    return each(Knob::strongest);
  }

  /** Takes the fences of one candidate and the orders of another. */
  Candidate mix(Candidate fences, Candidate orders) {
    List<MemoryOrder> mixed = new ArrayList<>();
    for (int knob = 0; knob < knobs.size(); knob++) {
      mixed.add((knobs.get(knob).isFence() ? fences : orders).get(knob));
    }
    return new Candidate(mixed);
  }

  long cost(Candidate candidate) {
    long sum = 0;
    for (int knob = 0; knob < knobs.size(); knob++) {
      sum += knobs.get(knob).cost(candidate.get(knob));
    }
    return sum;
  }

  /**
   * A total order, so that there is one best: by cost, then with the strength early in the text.
   */
  boolean isBetter(Candidate one, Candidate other) {
    long difference = cost(one) - cost(other);
    for (int knob = 0; difference == 0 && knob < knobs.size(); knob++) {
      difference = other.get(knob).compareTo(one.get(knob));
    }
    return difference < 0;
  }

  /** C forbids a failure order that is stronger than that of success. The user's own may stay. */
  List<Range> forbidden() {
    List<Range> all = new ArrayList<>();
    for (Exchange exchange : exchanges) {
      all.add(failingAbove(exchange, ACQUIRE, RELEASE));
      all.add(failingAbove(exchange, SEQ_CST, ACQ_REL));
    }
    Candidate given = given();
    all.removeIf(range -> range.contains(given));
    return all;
  }

  private Range failingAbove(Exchange exchange, MemoryOrder failure, MemoryOrder success) {
    return new Range(
        weakest().with(exchange.failure(), failure), strongest().with(exchange.success(), success));
  }
}
