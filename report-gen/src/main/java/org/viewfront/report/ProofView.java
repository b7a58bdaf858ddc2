package org.viewfront.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.viewfront.outlines.OutlineResult;
import org.viewfront.outlines.ReorderablePair;
import org.viewfront.refinement.Obligation.Status;
import org.viewfront.refinement.RefinementResult;

/** The values that the web page shows of a proof: one kind of table for every kind of proof. */
final class ProofView {
  private static final List<Status> WORST_FIRST =
      List.of(Status.REFUTED, Status.OPEN, Status.PROVED);

  private ProofView() {}

  static Map<String, Object> of(RefinementResult result) {
    return table(
        "Refinement",
        Wording.proof(result),
        result.obligations().stream()
            .map(
                o ->
                    row(
                        o.status(),
                        o.name(),
                        o.component(),
                        "",
                        o.goal(),
                        o.reason(),
                        o.counterModel()))
            .toList());
  }

  static Map<String, Object> of(OutlineResult result) {
    Map<String, Object> view =
        table(
            "Proof outline",
            Wording.proof(result),
            result.obligations().stream()
                .map(
                    o ->
                        row(
                            o.status(),
                            o.name(),
                            o.kind().toString(),
                            o.line() > 0 ? Integer.toString(o.line()) : "",
                            o.goal(),
                            o.explanation(),
                            o.counterModel()))
                .toList());
    if (!result.pairs().isEmpty()) {
      view.put(
          "reordering",
          Map.of(
              "fences", Wording.fences(result).orElse(""),
              "pairs",
                  result.pairs().stream()
                      .sorted(Comparator.comparingInt(pair -> WORST_FIRST.indexOf(pair.status())))
                      .map(ProofView::pair)
                      .toList()));
    }
    return view;
  }

  private static Map<String, Object> table(
      String title, String summary, List<Map<String, Object>> rows) {
    List<Map<String, Object>> sorted = new ArrayList<>();
    List<Map<String, Object>> statuses = new ArrayList<>();
    for (Status status : WORST_FIRST) {
      List<Map<String, Object>> some =
          rows.stream().filter(row -> row.get("status") == status).toList();
      sorted.addAll(some);
      if (!some.isEmpty()) {
        statuses.add(Map.of("status", status, "count", some.size()));
      }
    }
    return new HashMap<>(
        Map.of(
            "title",
            title,
            "summary",
            summary,
            "statuses",
            statuses,
            "obligations",
            sorted,
            "hasObligations",
            !rows.isEmpty()));
  }

  private static Map<String, Object> row(
      Status status,
      String name,
      String group,
      String line,
      String goal,
      String reason,
      Map<String, String> state) {
    return Map.of(
        "status",
        status,
        "name",
        name,
        "group",
        group,
        "line",
        line,
        "goal",
        ModelText.legible(goal),
        "reason",
        reason,
        "hasState",
        !state.isEmpty(),
        "state",
        state.entrySet().stream()
            .map(e -> Map.of("part", e.getKey(), "value", e.getValue()))
            .toList());
  }

  private static Map<String, Object> pair(ReorderablePair pair) {
    return Map.of(
        "status",
        pair.status(),
        "finding",
        pair.finding(),
        "thread",
        pair.thread(),
        "earlier",
        pair.earlier(),
        "later",
        pair.later(),
        "reason",
        pair.explanation());
  }
}
