package org.viewfront.cli;

import org.viewfront.core.Verdict;
import org.viewfront.report.Report;

/** The exit codes, each outranking those before it. */
enum Exit {
  SUCCESS(0),
  UNKNOWN(3),
  VIOLATED(1),
  BAD_INPUT(2),
  FAILED(4);

  final int code;

  Exit(int code) {
    this.code = code;
  }

  static Exit of(Report report, Command command) {
    Verdict verdict = report.verdict();
    return switch (verdict) {
      case HOLDS -> SUCCESS;
      case UNKNOWN -> command.givesVerdict() ? UNKNOWN : SUCCESS;
      case VIOLATED -> VIOLATED;
      case ERROR -> BAD_INPUT;
    };
  }

  Exit and(Exit other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
