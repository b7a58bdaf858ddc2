package org.viewfront.outlines.internal;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Flow;
import org.viewfront.program.internal.flow.Operator;
import org.viewfront.program.internal.flow.Printer;
import org.viewfront.program.internal.flow.Property;

/**
 * One conjunct of an assertion, or what must hold some local steps earlier for it to hold.
 *
 * @param owner the thread that asserts it, or {@link #GLOBAL}
 * @param text the conjunct, for the user
 * @param neededAt if the condition is a weakest precondition, the line before which it stands
 */
record Claim(Property source, int owner, String text, Expr condition, OptionalInt neededAt) {
  static final int GLOBAL = -1;

  static List<Claim> of(Property property, int owner, Flow flow) {
    return conjuncts(property.condition())
        .map(
            e ->
                new Claim(
                    property, owner, quoted(Printer.print(e, flow, owner)), e, OptionalInt.empty()))
        .toList();
  }

  static List<Claim> global(List<Property> properties, Flow flow) {
    return properties.stream().flatMap(p -> of(p, GLOBAL, flow).stream()).toList();
  }

  static String quoted(String code) {
    return "`" + code + "`";
  }

  private static Stream<Expr> conjuncts(Expr e) {
    return e instanceof Expr.Binary b && b.operator() == Operator.AND
        ? Stream.concat(conjuncts(b.left()), conjuncts(b.right()))
        : Stream.of(e);
  }

  Claim before(int line, Expr precondition) {
    return new Claim(source, owner, text, precondition, OptionalInt.of(line));
  }

  /** Names the whole assertion, such as {@code assert:15 of t2}. */
  String name(Flow flow) {
    return (neededAt.isPresent() ? "what line " + neededAt.getAsInt() + " needs for " : "")
        + source.name()
        + (owner == GLOBAL ? "" : " of " + flow.threads().get(owner).name());
  }

  /** Names the conjunct and its place. */
  String description(Flow flow) {
    String place = owner == GLOBAL ? source.name() : flow.threads().get(owner).name();
    return (neededAt.isPresent() ? "what line " + neededAt.getAsInt() + " needs for " : "")
        + (text + " (" + place + ", line " + source.origin().line() + ")");
  }
}
