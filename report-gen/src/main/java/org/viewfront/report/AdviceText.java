package org.viewfront.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.viewfront.core.PropertyResult;
import org.viewfront.core.Trace;

/** Advice for a terminal: what to change, and then why what stays is needed. */
final class AdviceText {
  private static final Pattern ORDER =
      Pattern.compile("\\b(memory_order_\\w+|relaxed|acquire|release|acq_rel|seq_cst)\\b");

  private AdviceText() {}

  /**
   * Writes it through the report's own means.
   *
   * @param counterexample takes a trace and what it is a counterexample to
   */
  static void write(
      String file,
      Advice advice,
      Consumer<List<String>> paragraph,
      BiConsumer<Trace, String> counterexample) {
    paragraph.accept(List.of(advice.summary()));
    if (!advice.diff().isEmpty()) {
      List<String> diff = new ArrayList<>(List.of("--- " + file, "+++ " + file));
      diff.addAll(advice.diff().lines().toList());
      paragraph.accept(diff);
    }
    if (advice.obstacle().isPresent()) {
      PropertyResult broken = advice.obstacle().get();
      String where =
          advice.outcome() == Advice.Outcome.WRONG_UNDER_SC
              ? " under sc"
              : " with the strongest orders";
      counterexample.accept(broken.counterexample().orElseThrow(), broken.name() + where);
    }
    if (!advice.needs().isEmpty()) {
      List<String> lines = new ArrayList<>(List.of("Each single weakening breaks a property:"));
      for (Advice.Need need : advice.needs()) {
        lines.add(
            "  "
                + weakening(need.weakening())
                + where(need.weakening())
                + " breaks "
                + need.broken().name());
      }
      paragraph.accept(lines);
    }
    for (Advice.Need need : advice.needs()) {
      counterexample.accept(
          need.broken().counterexample().orElseThrow(),
          need.broken().name() + " at " + weakening(need.weakening()));
    }
  }

  /** Such as {@code line 9: relaxed for release}. */
  static String weakening(Advice.Change change) {
    String what =
        change.to().isEmpty() ? "no " + change.from() : change.to() + " for " + change.from();
    return "line " + change.line() + ": " + what;
  }

  /** A line may hold several accesses. The given orders are hidden, since they may have changed. */
  private static String where(Advice.Change change) {
    return change.to().isEmpty()
        ? ""
        : " in " + ORDER.matcher(change.statement()).replaceAll("...");
  }

  static String outcome(Advice advice) {
    return advice.outcome().name().toLowerCase(Locale.ROOT);
  }
}
