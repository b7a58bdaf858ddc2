package org.viewfront.program.internal.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.viewfront.core.InputException;
import org.viewfront.program.internal.flow.Operation;
import org.viewfront.program.internal.flow.Operator;
import org.viewfront.program.internal.syntax.Spelling;
import org.viewfront.program.internal.syntax.Statement;
import org.viewfront.program.internal.syntax.Term;

/** How code may use an atomic location, and what to say when it does otherwise. */
final class AccessRules {
  private final Context context;
  private final Names names;

  AccessRules(Context context, Names names) {
    this.context = context;
    this.names = names;
  }

  Meaning.Shared atomicLocation(Names.Reference reference) {
    if (!(reference.meaning() instanceof Meaning.Shared location)) {
      throw names.mismatch(reference, "an atomic location");
    }
    if (!location.atomic()) {
      Term.Name name = reference.name();
      throw context.error(
          name.at(),
          "'"
              + name.text()
              + "' is plain: read it by its name and write it with '=', or declare it atomic");
    }
    return location;
  }

  Operation operation(Term.Access term, boolean bool, boolean wanted) {
    Operation operation = named(term.operation());
    int at = term.operation().at();
    if (operation == Operation.STORE && wanted) {
      throw context.error(at, "a store gives no value; 'exchange' gives the old one");
    }
    if (bool && (operation == Operation.FETCH_ADD || operation == Operation.FETCH_SUB)) {
      throw context.error(
          at,
          "an atomic bool has no "
              + operation.word()
              + "; use exchange, fetch_or, fetch_and or fetch_xor");
    }
    int operands = operation.operandCount();
    int given = term.arguments().size();
    boolean valid = given >= operands && given <= operands + Math.max(1, operands);
    for (int i = 0; valid && i < operands; i++) {
      valid = !(term.arguments().get(i) instanceof Term.Name name && isOrder(name));
    }
    if (!valid) {
      String form =
          operands == 0
              ? "order"
              : operands == 1 ? "value, order" : "expected, desired, success_order, failure_order";
      throw context.error(at, "wrong arguments; write " + operation.word() + "(" + form + ")");
    }
    return operation;
  }

  private boolean isOrder(Term.Name name) {
    return Orders.written(name) != null && names.find(name.text(), Map.of()) == null;
  }

  private Operation named(Term.Name word) {
    List<String> known = new ArrayList<>();
    for (Operation operation : Operation.values()) {
      if (operation.word().equals(word.text())) {
        return operation;
      }
      known.add(operation.word());
    }
    String hint =
        word.text().startsWith("compare_exchange_") || word.text().equals("cas")
            ? "; write 'compare_exchange', which is strong and gives the value read"
            : Spelling.hint(word.text(), known);
    String advice = hint.isEmpty() ? "; there are " + String.join(", ", known) : hint;
    throw context.error(word.at(), "there is no operation '" + word.text() + "'" + advice);
  }

  InputException bareRead(Names.Reference atomic) {
    return bare(atomic, "read", "load(order)");
  }

  InputException bareWrite(Names.Reference atomic, Statement.Assign statement) {
    return bare(atomic, "write", atomicForm(statement) + "(value, order)");
  }

  private InputException bare(Names.Reference atomic, String verb, String access) {
    String name = atomic.name().text();
    String form = name + (atomic.index() == null ? "." : "[...].") + access;
    return context.error(
        atomic.name().at(), "'" + name + "' is atomic, so code must " + verb + " it with " + form);
  }

  private static String atomicForm(Statement.Assign statement) {
    return switch (statement.operator().orElse(Operator.EQ)) {
      case ADD -> "fetch_add";
      case SUB -> "fetch_sub";
      case BIT_AND -> "fetch_and";
      case BIT_OR -> "fetch_or";
      case BIT_XOR -> "fetch_xor";
      default -> "store";
    };
  }
}
