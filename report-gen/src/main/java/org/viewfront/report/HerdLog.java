package org.viewfront.report;

import java.time.Duration;
import java.util.List;
import org.viewfront.core.Cut;
import org.viewfront.core.Problem;

/**
 * The final states of a litmus test, which {@link #text} writes as herd7 does.
 *
 * <p>Only the accessors of this type are promised. A later release may add parts, and so change the
 * constructor.
 *
 * @param condition without its quantifier
 * @param states a line for each distinct final state, such as {@code 0:r1=0; [x]=2;}
 * @param satisfying how many executions end in a state that satisfies the condition
 * @param others how many do not
 * @param racy whether one of those executions has a data race
 * @param faults the undefined operations that were reached, such as a division by zero; the
 *     executions that reach one have no final state
 * @param cuts whatever kept the list from being complete
 */
public record HerdLog(
    String test,
    Quantifier quantifier,
    String condition,
    List<String> states,
    long satisfying,
    long others,
    boolean racy,
    List<Problem> faults,
    List<Cut> cuts,
    Duration time) {
  /** What a test claims of its condition. */
  public enum Quantifier {
    /** Some execution satisfies it. */
    EXISTS("exists", "Allowed"),
    /** No execution satisfies it. */
    NOT_EXISTS("~exists", "Forbidden"),
    /** Every execution satisfies it. */
    FORALL("forall", "Required");

    private final String word;
    private final String kind;

    Quantifier(String word, String kind) {
      this.word = word;
      this.kind = kind;
    }
  }

  /** Copies the lists. */
  public HerdLog {
    states = List.copyOf(states);
    faults = List.copyOf(faults);
    cuts = List.copyOf(cuts);
  }

  /** Returns the log, which ends in an empty line. After a cut, its verdict starts with Loop. */
  public String text() {
    boolean undefined = racy || !faults.isEmpty();
    boolean forbids = quantifier == Quantifier.NOT_EXISTS;
    StringBuilder log = new StringBuilder();
    log.append("Test ").append(test).append(' ').append(quantifier.kind);
    log.append("\nStates ").append(states.size()).append('\n');
    for (String state : states) {
      log.append(state).append('\n');
    }
    log.append(cuts.isEmpty() ? "" : "Loop ").append(undefined ? "Undef" : isMet() ? "Ok" : "No");
    log.append("\nWitnesses\nPositive: ").append(forbids ? others : satisfying);
    log.append(" Negative: ").append(forbids ? satisfying : others);
    log.append(undefined ? "\nFlag *undef*" : "");
    log.append("\nCondition ").append(quantifier.word).append(" (").append(condition);
    log.append(")\nObservation ").append(test);
    log.append(satisfying == 0 ? " Never " : others == 0 ? " Always " : " Sometimes ");
    log.append(satisfying).append(' ').append(others);
    long hundredths = time.toMillis() / 10;
    log.append("\nTime ").append(test).append(' ').append(hundredths / 100).append('.');
    return log.append(hundredths / 10 % 10).append(hundredths % 10).append("\n\n").toString();
  }

  private boolean isMet() {
    return switch (quantifier) {
      case EXISTS -> satisfying > 0;
      case NOT_EXISTS -> satisfying == 0;
      case FORALL -> others == 0;
    };
  }
}
