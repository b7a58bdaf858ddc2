package org.viewfront.outlines.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.viewfront.outlines.internal.memory.FewWrites;
import org.viewfront.outlines.internal.memory.Write;
import org.viewfront.program.internal.flow.Point;
import org.viewfront.program.internal.flow.Printer;
import org.viewfront.program.internal.flow.Transition;
import org.viewfront.refinement.Obligation.Status;
import org.viewfront.refinement.internal.smt.Session;
import org.viewfront.refinement.internal.smt.Term;
import org.viewfront.refinement.internal.smt.Terms;

/**
 * Reads a counter-model back in the user's terms. {@code x#2} is the second write after x's first.
 */
record Refutation(Outline outline, Question question, FewWrites writes, Session model) {
  Outcome of(Triple triple, Claim failed) {
    String claim = failed.description(outline.flow());
    String statement = triple.move().map(this::statement).orElse("");
    String sentence =
        switch (triple.kind()) {
          case INITIAL -> claim + " is false in the initial state";
          case LOCAL -> claim + " is not established by " + statement;
          case INTERFERENCE, INVARIANT -> claim + " is broken by " + statement;
          case FINAL -> claim + " does not follow from the threads' final assertions";
          default -> throw new IllegalArgumentException(triple.kind() + " is no Owicki-Gries rule");
        };
    return new Outcome(Status.REFUTED, sentence, state());
  }

  private String statement(Move move) {
    Transition transition = move.transition();
    String place = " (" + thread(move.thread()) + ", line " + transition.line() + ")";
    return Claim.quoted(transition.text())
        + place
        + question.chosen().map(write -> effect(transition, write)).orElse("");
  }

  private String effect(Transition transition, Write chosen) {
    String name = name(Move.location(transition).orElseThrow(), chosen.time());
    return transition.action() instanceof Transition.Write
        ? ", when it writes directly after " + name
        : ", when it reads " + model.integer(chosen.value()) + " from " + name;
  }

  private Map<String, String> state() {
    Map<String, String> state = new LinkedHashMap<>();
    for (int x : question.memory().histories().keySet()) {
      state.put(
          "writes to " + location(x),
          writes.found(x, model).stream().map(w -> write(x, w)).collect(Collectors.joining(", ")));
    }
    question
        .memory()
        .views()
        .forEach(
            (thread, view) -> {
              if (!view.isEmpty()) {
                state.put("view of " + thread(thread), view(view));
              }
            });
    question
        .counters()
        .forEach((t, counter) -> state.put("place of " + thread(t), place(t, counter)));
    Map<String, String> values = new TreeMap<>();
    question
        .variables()
        .forEach(
            (variable, term) ->
                values.put(
                    Printer.print(variable, outline.flow()), model.integer(term).toString()));
    state.putAll(values);
    return state;
  }

  private String place(int thread, Term counter) {
    Point point = outline.points(thread).get(model.integer(counter).intValueExact());
    return point.isEnd() ? "finished" : "before line " + point.node().line();
  }

  private String write(int x, Write write) {
    List<String> flags = new ArrayList<>();
    if (model.isTrue(write.covered())) {
      flags.add("covered");
    }
    // Only the view of a releasing write is ever handed on.
    if (!write.view().isEmpty() && model.isTrue(write.releasing())) {
      Map<Integer, Term> others = new TreeMap<>(write.view());
      others.remove(x);
      flags.add(others.isEmpty() ? "releasing" : "releasing " + view(others));
    }
    return (name(x, write.time()) + " = " + model.integer(write.value()))
        + (flags.isEmpty() ? "" : " (" + String.join("; ", flags) + ")");
  }

  private String view(Map<Integer, Term> view) {
    return view.entrySet().stream()
        .map(seen -> name(seen.getKey(), seen.getValue()))
        .collect(Collectors.joining(" "));
  }

  private String name(int x, Term time) {
    long earlier =
        writes.found(x, model).stream()
            .filter(w -> model.isTrue(Terms.less(w.time(), time)))
            .count();
    return location(x) + "#" + earlier;
  }

  private String location(int x) {
    return outline.flow().locations().get(x).name();
  }

  private String thread(int index) {
    return outline.flow().threads().get(index).name();
  }
}
