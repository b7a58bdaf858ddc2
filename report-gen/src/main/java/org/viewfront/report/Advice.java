package org.viewfront.report;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.viewfront.core.Cut;
import org.viewfront.core.PropertyResult;

/**
 * Which orders and fences a program should have, and why. Every line number, those of the
 * counterexamples too, is that of the program as it was given.
 *
 * <p>Only the accessors of this type and of the records in it are promised. A later release may add
 * parts, and so change the constructor.
 *
 * @param summary the outcome, as a sentence for the user
 * @param source the advised program, which was checked in full; absent if there is none
 * @param changes what turns the given program into the advised one, in the order of the text
 * @param diff the same as the hunks of a unified diff, each line ending in a line feed
 * @param needs for each order and fence of the advised program, what each single weakening breaks
 * @param obstacle for a program that cannot be repaired, what it breaks even at its strongest
 * @param cuts what cut the check of a candidate short; if any, there may be better advice
 * @param searches how many candidates were searched
 * @param time that of all the candidates
 */
public record Advice(
    Outcome outcome,
    String summary,
    Optional<String> source,
    List<Change> changes,
    String diff,
    List<Need> needs,
    Optional<PropertyResult> obstacle,
    List<Cut> cuts,
    int searches,
    Duration time) {
  /** Copies the lists. */
  public Advice {
    changes = List.copyOf(changes);
    needs = List.copyOf(needs);
    cuts = List.copyOf(cuts);
  }

  /** What was found. */
  public enum Outcome {
    /** The program is correct, and nothing cheaper was found to be. */
    KEEP,
    /** The program is correct, and stays so with cheaper orders or fewer fences. */
    WEAKEN,
    /** The program is wrong, and the changes make it correct. */
    REPAIR,
    /** The program is wrong even under sequential consistency. */
    WRONG_UNDER_SC,
    /** A plain location races even when every order is {@code seq_cst}. */
    RACE,
    /**
     * The program is correct under sequential consistency, but the model has no strong enough
     * order.
     */
    BEYOND_MODEL,
    /** No candidate was checked in full and found correct. */
    UNKNOWN
  }

  /**
   * An order that is replaced, or a fence that is added or removed.
   *
   * @param statement the access or fence; a new fence is named by the statement that it goes before
   * @param from an order such as {@code relaxed}; {@code fence(ORDER)} for a fence that is removed;
   *     empty for one that is added
   * @param to likewise; empty for a fence that is removed
   */
  public record Change(int line, String statement, String from, String to) {}

  /**
   * Why an order or a fence is no weaker.
   *
   * @param weakening a change to the advised program
   * @param broken a property that it breaks, with the counterexample
   */
  public record Need(Change weakening, PropertyResult broken) {}
}
