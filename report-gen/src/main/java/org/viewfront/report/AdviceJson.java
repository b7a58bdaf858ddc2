package org.viewfront.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import org.viewfront.core.PropertyResult;

/** The keys that advice adds to a report's JSON. */
final class AdviceJson {
  /** Writes the fields of a property and its counterexample. */
  interface Properties {
    void write(PropertyResult property) throws IOException;
  }

  private AdviceJson() {}

  static void write(Advice advice, JsonGenerator json, Properties properties) throws IOException {
    json.writeStringField("outcome", AdviceText.outcome(advice));
    json.writeStringField("summary", advice.summary());
    json.writeArrayFieldStart("changes");
    for (Advice.Change change : advice.changes()) {
      json.writeStartObject();
      change(change, json);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("needs");
    for (Advice.Need need : advice.needs()) {
      json.writeStartObject();
      change(need.weakening(), json);
      json.writeStringField("statement", need.weakening().statement());
      properties.write(need.broken());
      json.writeEndObject();
    }
    json.writeEndArray();
    if (advice.obstacle().isPresent()) {
      json.writeObjectFieldStart("obstacle");
      properties.write(advice.obstacle().get());
      json.writeEndObject();
    }
    json.writeNumberField("searches", advice.searches());
  }

  private static void change(Advice.Change change, JsonGenerator json) throws IOException {
    json.writeNumberField("line", change.line());
    json.writeStringField("from", change.from());
    json.writeStringField("to", change.to());
  }
}
