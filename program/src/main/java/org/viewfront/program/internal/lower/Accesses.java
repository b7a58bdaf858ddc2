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
import org.viewfront.program.internal.syntax.Term;

/** Checks and emits accesses to shared locations. */
final class Accesses {
  private final Effects effects;
  private final Context context;
  private final Home home;
  private final Code code;
  private final Orders orders;
  private final AccessRules rules;

  Accesses(Effects effects, Home home, Code code) {
    this.effects = effects;
    this.context = effects.context;
    this.home = home;
    this.code = code;
    this.orders = new Orders(context);
    this.rules = new AccessRules(context, effects.names);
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
    Meaning.Shared location = rules.atomicLocation(reference);
    Operation operation = rules.operation(term, location.bool(), wanted);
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
