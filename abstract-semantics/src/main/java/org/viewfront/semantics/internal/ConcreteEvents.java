package org.viewfront.semantics.internal;

import java.util.List;
import java.util.Optional;
import org.viewfront.program.internal.flow.Assignment;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Exprs;
import org.viewfront.program.internal.flow.Operator;
import org.viewfront.program.internal.flow.Transition;
import org.viewfront.refinement.Event;

/** Makes the event for one transition of a thread, named as the paper names them by hand. */
final class ConcreteEvents {
  private ConcreteEvents() {}

  /** For example {@code t1_wrR_f_1} or {@code t2_rdA_f_not1}; not yet unique. */
  static String name(Symbols symbols, int thread, Transition step) {
    String owner = symbols.threads().get(thread);
    Optional<Access> found = Access.of(step);
    if (found.isEmpty()) {
      return owner + "_local";
    }
    Access access = found.get();
    String value =
        access.written().orElse(null) instanceof Expr.Constant written
            ? "_" + word(written)
            : outcome(step.guard());
    return owner
        + "_"
        + access.kind().tag()
        + "_"
        + symbols.locations().get(access.location())
        + value;
  }

  private static String outcome(Expr guard) {
    for (Expr part : Exprs.subterms(guard)) {
      if (part instanceof Expr.Binary test && test.left() instanceof Expr.ValueRead) {
        String other =
            test.right() instanceof Expr.Constant c
                ? word(c)
                : test.right() instanceof Expr.Variable v ? v.name().replace("$", "tmp") : "";
        if (!other.isEmpty()
            && (test.operator() == Operator.EQ || test.operator() == Operator.NE)) {
          return (test.operator() == Operator.EQ ? "_" : "_not") + other;
        }
      }
    }
    return "";
  }

  private static String word(Expr.Constant constant) {
    return String.valueOf(constant.value()).replace("-", "minus");
  }

  static Event.Builder event(String name, int thread, Transition step, Formulas formulas) {
    Symbols symbols = formulas.symbols();
    String owner = symbols.threads().get(thread);
    Event.Builder event = Event.named(name).comment("line " + step.line() + ": " + step.text());
    event.where("pc(%s) = %d".formatted(owner, ProgramMachine.pc(step.source())));
    Access.of(step)
        .ifPresent(
            access -> {
              event
                  .extending(access.kind().event())
                  .where(
                      "e ∈ " + access.kind().set(),
                      "t = " + owner,
                      "x = " + symbols.locations().get(access.location()));
              access.written().ifPresent(value -> event.where("n = " + formulas.expression(value)));
            });
    if (!Exprs.isTrue(step.guard())) {
      event.where(formulas.predicate(step.guard()));
    }
    if (step.target() != step.source()) {
      event.then("pc(%s) ≔ %d".formatted(owner, ProgramMachine.pc(step.target())));
    }
    assign(event, step.assignments(), formulas);
    return event;
  }

  static void assign(Event.Builder event, List<Assignment> assignments, Formulas formulas) {
    for (Assignment assignment : assignments) {
      event.then(
          formulas.symbols().of(assignment.target())
              + " ≔ "
              + formulas.expression(assignment.value()));
    }
  }
}
