package org.viewfront.program.internal.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.viewfront.program.MemoryOrder;
import org.viewfront.program.internal.flow.Address;
import org.viewfront.program.internal.flow.Assignment;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Exprs;
import org.viewfront.program.internal.flow.Node;
import org.viewfront.program.internal.flow.Operation;
import org.viewfront.program.internal.flow.Ordering;
import org.viewfront.program.internal.flow.Origin;
import org.viewfront.program.internal.flow.Site;
import org.viewfront.program.internal.syntax.Spelling;
import org.viewfront.program.internal.syntax.Term;

/** Checks and emits accesses to shared locations. */
final class Accesses {
  private final Effects effects;
  private final Context context;
  private final Home home;
  private final Code code;
  private final Orders orders;

  Accesses(Effects effects, Home home, Code code) {
    this.effects = effects;
    this.context = effects.context;
    this.home = home;
    this.code = code;
    this.orders = new Orders(context);
  }

  Expr plainLoad(Address address, int at) {
    Expr.Register result = home.temporary(at);
    plain(Operation.LOAD, address, List.of(), Optional.of(result), at);
    return result;
  }

  void plainStore(Address address, Expr value, int at) {
    plain(Operation.STORE, address, List.of(value), Optional.empty(), at);
  }

  private void plain(
      Operation operation,
      Address address,
      List<Expr> operands,
      Optional<Expr.Register> result,
      int at) {
    effects.effect(at);
    Site site = Site.within(new Origin(context.source.line(at), at, code.origin.text()));
    Ordering none = new Ordering(MemoryOrder.RELAXED, at, at);
    code.access(
        new Node.Access(
            site,
            operation,
            address,
            true,
            operands,
            none,
            Optional.empty(),
            result,
            List.of(),
            Node.Manner.USUAL,
            Item.FOLLOWING));
  }

  /** Emits an atomic access, and returns the value read if that is {@code wanted}. */
  Expr atomic(Term.Access term, Map<String, Meaning> scope, boolean wanted) {
    effects.effect(term.at());
    Names.Reference reference = effects.names.reference(term.target(), scope, Terms.LOCATION);
    Meaning.Shared location = atomicLocation(reference);
    Operation operation = operation(term, location, wanted);
    Address address = effects.address(reference, location);
    List<Effects.Held> held = new ArrayList<>();
    held.add(effects.hold(address.index()));
    for (Term argument : term.arguments().subList(0, operation.operandCount())) {
      Expr value = effects.real(effects.value(argument, scope), argument.at(), Terms.LOCATION);
      held.add(effects.hold(location.bool() ? Exprs.truth(value) : value));
    }
    List<Expr> values = effects.takeBack(held, term.at());
    address = address.withIndex(values.remove(0));

    Ordering order = orders.any(argument(term, operation.operandCount()), scope, term.close());
    if (operation == Operation.LOAD) {
      orders.forRead(order, "a load");
    } else if (operation == Operation.STORE) {
      orders.forStore(order);
    }
    Optional<Ordering> failure =
        operation == Operation.COMPARE_EXCHANGE
            ? Optional.of(failure(term, order, scope))
            : Optional.empty();
    Optional<Expr.Register> result =
        wanted ? Optional.of(home.temporary(term.at())) : Optional.empty();
    code.access(
        new Node.Access(
            Site.within(term.origin()),
            operation,
            address,
            false,
            List.copyOf(values),
            order,
            failure,
            result,
            List.of(),
            Node.Manner.USUAL,
            Item.FOLLOWING));
    return wanted ? result.orElseThrow() : Exprs.ZERO;
  }

  private Ordering failure(Term.Access term, Ordering success, Map<String, Meaning> scope) {
    Term written = argument(term, 3);
    return written == null
        ? Orders.failureOf(success, term.close())
        : orders.forRead(
            orders.any(written, scope, term.close()), "the failure order of compare_exchange");
  }

  private static @Nullable Term argument(Term.Access term, int index) {
    return index < term.arguments().size() ? term.arguments().get(index) : null;
  }

  private Meaning.Shared atomicLocation(Names.Reference reference) {
    if (!(reference.meaning() instanceof Meaning.Shared location)) {
      throw effects.names.mismatch(reference, "an atomic location");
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

  private Operation operation(Term.Access term, Meaning.Shared location, boolean wanted) {
    Operation operation = named(term.operation());
    int at = term.operation().at();
    if (operation == Operation.STORE && wanted) {
      throw context.error(at, "a store gives no value; 'exchange' gives the old one");
    }
    if (location.bool() && (operation == Operation.FETCH_ADD || operation == Operation.FETCH_SUB)) {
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
    return Orders.written(name) != null && effects.names.find(name.text(), Map.of()) == null;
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

  /** Returns an access that has taken over more of its statement. */
  static Node.Access extended(
      Node.Access a, Site site, Optional<Expr.Register> result, List<Assignment> ghostUpdates) {
    return new Node.Access(
        site,
        a.operation(),
        a.address(),
        a.plain(),
        a.operands(),
        a.order(),
        a.failureOrder(),
        result,
        List.copyOf(ghostUpdates),
        a.manner(),
        a.next());
  }
}
