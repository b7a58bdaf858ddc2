package org.viewfront.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.viewfront.core.CheckResult;
import org.viewfront.core.Cut;
import org.viewfront.core.ExecutionGraph;
import org.viewfront.core.Problem;
import org.viewfront.core.PropertyResult;
import org.viewfront.core.Step;
import org.viewfront.core.Trace;
import org.viewfront.core.Verdict;
import org.viewfront.outlines.OutlineObligation;
import org.viewfront.outlines.ReorderablePair;
import org.viewfront.refinement.Obligation;

/** A report as one line of JSON. It is streamed: data binding takes too long to start. */
final class JsonReport {
  private final JsonGenerator json;

  private interface Fields<T> {
    void write(T value) throws IOException;
  }

  private JsonReport(JsonGenerator json) {
    this.json = json;
  }

  static String of(Report report) {
    StringWriter line = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(line)) {
      json.writeStartObject();
      new JsonReport(json).report(report);
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return line.toString();
  }

  private void report(Report report) throws IOException {
    text("file", report.file());
    text("command", report.command());
    text("model", report.model().orElse(""));
    text("machine", report.machine().orElse(""));
    text("engine", report.check().map(CheckResult::engine).orElse(""));
    text("verdict", Wording.showsVerdict(report) ? report.verdict().toString() : "");
    if (report.verdict() == Verdict.UNKNOWN) {
      words("reasons", report.cuts().stream().map(Cut::reason).distinct().toList());
    }
    someObjects("cuts", report.cuts(), this::cut);
    if (report.check().isPresent() || report.outline().isPresent()) {
      objects("properties", report.properties(), this::property);
    }
    if (report.refinement().isPresent()) {
      objects("obligations", report.refinement().get().obligations(), this::obligation);
    } else if (report.outline().isPresent()) {
      objects("obligations", report.outline().get().obligations(), this::outlineObligation);
      someObjects("pairs", report.outline().get().pairs(), this::pair);
      someObjects("changes", report.outline().get().fences(), this::fence);
    }
    counterexample(report.check().flatMap(CheckResult::counterexample));
    if (report.advice().isPresent()) {
      AdviceJson.write(report.advice().get(), json, this::property);
    }
    List<Problem> problems = report.problems();
    someObjects("errors", problems.stream().filter(Problem::isError).toList(), this::problem);
    someObjects("warnings", problems.stream().filter(p -> !p.isError()).toList(), this::problem);
    words("notes", report.notes());
    words("written", report.written());
    if (report.check().isPresent()) {
      json.writeNumberField("states", report.check().get().states());
    }
    if (report.hasResults()) {
      json.writeNumberField("seconds", BigDecimal.valueOf(report.time().toNanos() / 1000, 6));
    }
  }

  private void cut(Cut cut) throws IOException {
    text("reason", cut.reason().toString());
    text("detail", cut.detail());
  }

  private void property(PropertyResult property) throws IOException {
    json.writeStringField("name", property.name());
    text("verdict", property.verdict().toString());
    counterexample(property.counterexample());
  }

  private void counterexample(Optional<Trace> trace) throws IOException {
    if (trace.isPresent()) {
      objects("counterexample", trace.get().steps(), this::step);
      values("finalState", trace.get().finalState());
      text("explanation", trace.get().graph().flatMap(ExecutionGraph::explanation).orElse(""));
    }
  }

  private void step(Step step) throws IOException {
    if (step instanceof Step.OfThread move) {
      text("thread", move.thread());
      json.writeNumberField("line", move.line());
      json.writeStringField("text", move.text());
      text("effect", move.effect());
    } else if (step instanceof Step.OfEvent event) {
      text("event", event.event());
      values("parameters", event.parameters());
      String parameters = Wording.values(event.parameters());
      text("text", event.event() + (parameters.isEmpty() ? "" : "(" + parameters + ")"));
    }
  }

  private void obligation(Obligation obligation) throws IOException {
    text("component", obligation.component());
    text("name", obligation.name());
    text("status", obligation.status().toString());
    if (obligation.status() != Obligation.Status.PROVED) {
      text("goal", obligation.goal());
      text("reason", obligation.reason());
      values("counterModel", obligation.counterModel());
    }
  }

  private void outlineObligation(OutlineObligation obligation) throws IOException {
    text("component", obligation.component());
    text("name", obligation.name());
    text("status", obligation.status().toString());
    text("kind", obligation.kind().toString());
    json.writeNumberField("line", obligation.line());
    if (obligation.status() != Obligation.Status.PROVED) {
      text("goal", obligation.goal());
      text("reason", obligation.explanation());
      values("counterModel", obligation.counterModel());
    }
  }

  private void pair(ReorderablePair pair) throws IOException {
    text("thread", pair.thread());
    json.writeNumberField("earlier", pair.earlier());
    json.writeNumberField("later", pair.later());
    text("status", pair.finding());
    text("reason", pair.explanation());
  }

  private void fence(int line) throws IOException {
    json.writeNumberField("line", line);
    json.writeStringField("from", "");
    text("to", "fence(seq_cst)");
  }

  private void problem(Problem problem) throws IOException {
    text("file", problem.file());
    if (problem.position().isPresent()) {
      json.writeNumberField("line", problem.position().get().line());
      json.writeNumberField("column", problem.position().get().column());
    }
    text("message", problem.message());
  }

  private void text(String key, String value) throws IOException {
    if (!value.isEmpty()) {
      json.writeStringField(key, value);
    }
  }

  private void words(String key, List<?> words) throws IOException {
    if (!words.isEmpty()) {
      json.writeArrayFieldStart(key);
      for (Object word : words) {
        json.writeString(word.toString());
      }
      json.writeEndArray();
    }
  }

  private void values(String key, Map<String, String> values) throws IOException {
    if (!values.isEmpty()) {
      json.writeObjectFieldStart(key);
      for (Map.Entry<String, String> value : values.entrySet()) {
        json.writeStringField(value.getKey(), value.getValue());
      }
      json.writeEndObject();
    }
  }

  private <T> void someObjects(String key, List<T> items, Fields<T> fields) throws IOException {
    if (!items.isEmpty()) {
      objects(key, items, fields);
    }
  }

  private <T> void objects(String key, List<T> items, Fields<T> fields) throws IOException {
    json.writeArrayFieldStart(key);
    for (T item : items) {
      json.writeStartObject();
      fields.write(item);
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
