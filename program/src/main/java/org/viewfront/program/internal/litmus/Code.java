package org.viewfront.program.internal.litmus;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.viewfront.core.InputException;
import org.viewfront.program.internal.flow.Assignment;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Exprs;
import org.viewfront.program.internal.flow.Node;
import org.viewfront.program.internal.flow.Origin;
import org.viewfront.program.internal.flow.Property;
import org.viewfront.program.internal.flow.Site;
import org.viewfront.program.internal.flow.Source;
import org.viewfront.program.internal.syntax.Limits;

/** The registers and instructions of one thread, as they are emitted. Each node is a step. */
final class Code {
  final List<Node> nodes = new ArrayList<>();
  final List<Expr.Register> registers = new ArrayList<>();
  private final Map<String, Expr.Register> named = new HashMap<>();
  private final Source source;
  private final int thread;
  private final int room;
  private final Set<String> assigned;
  private Site site;
  private int temporaries;

  /** Starts a thread that may have at most {@code room} instructions. */
  Code(Source source, ThreadText text, Set<String> names, int room) {
    this.source = source;
    this.thread = text.index;
    this.room = room;
    this.assigned = text.assigned;
    this.site = new Site(text.origin, true, List.of(), List.of());
    for (String name : names) {
      named.put(name, newRegister(name, false));
    }
  }

  Expr.@Nullable Register register(String name) {
    return named.get(name);
  }

  boolean isNeverSet(String name) {
    return !assigned.contains(name);
  }

  /** Returns a register that is free until the next statement. */
  Expr.Register temporary() {
    int index = named.size() + temporaries++;
    return index < registers.size() ? registers.get(index) : newRegister("$" + temporaries, true);
  }

  private Expr.Register newRegister(String name, boolean temporary) {
    if (registers.size() == Limits.REGISTERS) {
      throw error("the thread has more registers than the limit of " + Limits.REGISTERS);
    }
    Expr.Register register = new Expr.Register(thread, registers.size(), name, temporary);
    registers.add(register);
    return register;
  }

  void beginStatement(Origin origin) {
    site = new Site(origin, true, List.of(), List.of());
    temporaries = 0;
  }

  Site site() {
    return site;
  }

  /** Returns the number that the next node will have. */
  int here() {
    return nodes.size();
  }

  int emit(Node node) {
    if (nodes.size() >= room) {
      throw error("the test has more instructions than the limit of " + Limits.INSTRUCTIONS);
    }
    nodes.add(node);
    return nodes.size() - 1;
  }

  void assign(Expr.Register target, Expr value) {
    emit(new Node.Assign(site, List.of(new Assignment(target, value)), here() + 1));
  }

  /** Emits a jump that is taken if the condition is 0; {@link #aim} says where to. */
  int jumpUnless(Expr condition) {
    return emit(new Node.Branch(site, condition, here() + 1, -1));
  }

  int jump() {
    return emit(new Node.Skip(site, -1));
  }

  void aim(int jump, int target) {
    Node node = nodes.get(jump);
    nodes.set(
        jump,
        node instanceof Node.Branch branch
            ? new Node.Branch(node.site(), branch.condition(), branch.then(), target)
            : new Node.Skip(node.site(), target));
  }

  void aimHere(List<Integer> jumps) {
    for (int jump : jumps) {
      aim(jump, here());
    }
  }

  void faultUnless(Expr condition, Token place, String message) {
    if (Exprs.isTrue(condition)) {
      return;
    }
    if (!Exprs.isFalse(condition)) {
      emit(new Node.Branch(site, condition, here() + 2, here() + 1));
    }
    Origin origin = new Origin(source.line(place.at()), place.at(), site.origin().text());
    Property claim = new Property("assert:" + origin.line(), Exprs.ZERO, origin);
    emit(new Node.Fault(new Site(origin, true, List.of(), List.of(claim)), claim.name(), message));
  }

  InputException error(Token token, String message) {
    return source.error(token.at(), message);
  }

  private InputException error(String message) {
    return source.error(site.origin().offset(), message);
  }
}
