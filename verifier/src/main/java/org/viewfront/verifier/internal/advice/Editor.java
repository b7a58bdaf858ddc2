package org.viewfront.verifier.internal.advice;

import static org.viewfront.program.MemoryOrder.RELAXED;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.viewfront.program.MemoryOrder;
import org.viewfront.program.internal.flow.Flow;
import org.viewfront.program.internal.syntax.Parser;

/** Turns a candidate into edits of the program's text. */
final class Editor {
  /** How fences come and go. */
  enum Layout {
    /** A fence that goes stays as a relaxed one, so that all candidates take the same steps. */
    SAME_STEPS,
    /** No line is added or removed. */
    SAME_LINES,
    /** As a person would write it. */
    TIDY
  }

  private static final Pattern FENCE = Pattern.compile("\\w+[ \\t]*(\\([\\w \\t]*\\))?[ \\t]*;");

  private final Space space;
  private final String text;
  private final Candidate candidate;
  private final Layout layout;
  private final List<Edit> edits = new ArrayList<>();

  private Editor(Space space, Candidate candidate, Layout layout) {
    this.space = space;
    this.text = space.program().source();
    this.candidate = candidate;
    this.layout = layout;
  }

  static List<Edit> edits(Space space, Candidate candidate, Layout layout) {
    Editor editor = new Editor(space, candidate, layout);
    for (int knob = 0; knob < space.knobs().size(); knob++) {
      editor.set(knob);
    }
    editor.edits.sort(Comparator.comparingInt(Edit::start).thenComparingInt(Edit::end));
    return editor.edits;
  }

  static String text(Space space, Candidate candidate, Layout layout) {
    return Edit.apply(space.program().source(), edits(space, candidate, layout));
  }

  private void set(int index) {
    Knob knob = space.knobs().get(index);
    MemoryOrder order = candidate.get(index);
    if (!knob.isFence() && !knob.isWritten()) {
      if (mustBeSpelt(index)) {
        spell(knob, order);
      }
    } else if (order != knob.given()) {
      if (knob.kind() == Knob.Kind.SLOT) {
        insert(knob.start(), "fence(" + order + ");");
      } else if (!knob.isFence() || order != RELAXED || !remove(knob)) {
        replace(knob, order);
      }
    }
  }

  private void replace(Knob knob, MemoryOrder order) {
    if (knob.kind() == Knob.Kind.CONTROL_FENCE) {
      Matcher statement = Pattern.compile("cfence([ \\t]*\\([ \\t]*\\))?").matcher(text);
      if (statement.find(knob.start())) {
        edits.add(new Edit(statement.start(), statement.end(), "fence(relaxed)"));
      }
    } else {
      edits.add(new Edit(knob.start(), knob.end(), word(order)));
    }
  }

  /** Whether an order that was left out can no longer be. */
  private boolean mustBeSpelt(int index) {
    for (Space.Exchange exchange : space.exchanges()) {
      if (exchange.success() == index || exchange.failure() == index) {
        MemoryOrder success = candidate.get(exchange.success());
        MemoryOrder failure = candidate.get(exchange.failure());
        boolean spellsSuccess = success != MemoryOrder.SEQ_CST || failure != MemoryOrder.SEQ_CST;
        return (space.litmus() || exchange.success() == index)
            ? spellsSuccess
            : failure != impliedFailure(success);
      }
    }
    return candidate.get(index) != MemoryOrder.SEQ_CST;
  }

  private static MemoryOrder impliedFailure(MemoryOrder success) {
    return switch (success) {
      case ACQ_REL -> MemoryOrder.ACQUIRE;
      case RELEASE -> RELAXED;
      default -> success;
    };
  }

  private void spell(Knob knob, MemoryOrder order) {
    boolean first = knob.kind() == Knob.Kind.ORDER;
    if (space.litmus() && first) {
      edits.add(new Edit(knob.call(), knob.call(), "_explicit"));
    }
    // A load, which cannot release, is the one access of a .vf program with no other argument.
    boolean alone = !space.litmus() && first && !knob.options().contains(MemoryOrder.RELEASE);
    edits.add(new Edit(knob.start(), knob.start(), (alone ? "" : ", ") + word(order)));
  }

  private String word(MemoryOrder order) {
    return (space.litmus() ? "memory_order_" : "") + order;
  }

  private void insert(int at, String fence) {
    String before = text.substring(lineStart(at), at);
    boolean ownLine = layout == Layout.TIDY && before.isBlank();
    edits.add(new Edit(at, at, fence + (ownLine ? "\n" + before : " ")));
  }

  /** Removes a fence's statement, unless it holds more than the fence, such as a comment. */
  private boolean remove(Knob knob) {
    int start = knob.call();
    Matcher statement = FENCE.matcher(text).region(start, text.length());
    if (layout == Layout.SAME_STEPS || !statement.lookingAt()) {
      return false;
    }
    int end = statement.end();
    if (!standsInBlock(start)) {
      return !space.litmus() && edits.add(new Edit(start, end, "skip;"));
    }
    while (end < text.length() && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
      end++;
    }
    boolean wholeLine =
        layout == Layout.TIDY
            && text.startsWith("\n", end)
            && text.substring(lineStart(start), start).isBlank()
            && edits.stream().noneMatch(edit -> edit.start() == start);
    return edits.add(
        wholeLine ? new Edit(lineStart(start), end + 1, "") : new Edit(start, end, ""));
  }

  /** False where a label, an assert or an {@code if} would pass to the next statement. */
  private boolean standsInBlock(int start) {
    if (!space.litmus()) {
      return Parser.statementStarts(Flow.of(space.program()).source()).contains(start);
    }
    String code = text.substring(0, start).replaceAll("(?s)/\\*.*?\\*/|//[^\\n]*", "").strip();
    return code.endsWith(";") || code.endsWith("{") || code.endsWith("}");
  }

  private int lineStart(int at) {
    return text.lastIndexOf('\n', at - 1) + 1;
  }
}
