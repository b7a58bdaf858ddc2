package org.viewfront.outlines.internal.rely;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.viewfront.core.Budget;
import org.viewfront.core.Cut;
import org.viewfront.refinement.Obligation.Status;
import org.viewfront.refinement.internal.smt.Answer;
import org.viewfront.refinement.internal.smt.Effort;
import org.viewfront.refinement.internal.smt.Session;
import org.viewfront.refinement.internal.smt.Sort;
import org.viewfront.refinement.internal.smt.Term;
import org.viewfront.refinement.internal.smt.Terms;

/** Decides goals. */
record Solver(Vocabulary words, Session session, Budget budget) {
  private static final Effort EFFORT = Effort.of(3_000_000);

  /** What became of a goal. */
  record Finding(Status status, String explanation, Map<String, String> state) {
    static final Finding PROVED = new Finding(Status.PROVED, "", Map.of());

    boolean isProved() {
      return status == Status.PROVED;
    }
  }

  boolean refutes(List<Term> definitions, Term failure) {
    return ask(definitions, failure) == Answer.UNSATISFIABLE;
  }

  Finding decide(List<Term> definitions, Goal goal) {
    Answer answer = ask(definitions, goal.failure());
    if (answer == Answer.UNSATISFIABLE) {
      return Finding.PROVED;
    }
    // What is shown may have quantifiers inside, so the model is asked through names.
    List<Term> named = new ArrayList<>(List.of(goal.failure(), words.exactness()));
    List<List<Term>> worlds =
        goal.worlds().stream()
            .map(w -> w.getValue().stream().map(t -> name(t, named)).toList())
            .toList();
    Map<String, Term> registers = new LinkedHashMap<>();
    goal.registers().forEach((register, value) -> registers.put(register, name(value, named)));
    if (answer != Answer.SATISFIABLE || ask(definitions, Terms.and(named)) != Answer.SATISFIABLE) {
      return new Finding(
          Status.OPEN,
          budget
              .spent()
              .map(Cut::detail)
              .orElse("the solver found neither a proof nor a state that breaks it"),
          Map.of());
    }
    Map<String, String> state = new LinkedHashMap<>();
    for (int i = 0; i < worlds.size(); i++) {
      state.put(goal.worlds().get(i).getKey(), words.show(worlds.get(i), session));
    }
    registers.forEach((register, value) -> state.put(register, session.integer(value).toString()));
    return new Finding(Status.REFUTED, goal.fault(), state);
  }

  private static Term name(Term value, List<Term> equations) {
    Term name = Terms.constant(Sort.INT);
    equations.add(Terms.equal(name, value));
    return name;
  }

  private Answer ask(List<Term> definitions, Term failure) {
    if (failure.equals(Terms.FALSE)) {
      return Answer.UNSATISFIABLE;
    }
    List<Term> formulas = new ArrayList<>(definitions);
    formulas.add(words.paramsInRange());
    formulas.add(failure);
    return session.check(formulas, EFFORT);
  }
}
