package org.viewfront.explorer.internal.hardware;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.viewfront.program.Instruction;
import org.viewfront.program.Processor;
import org.viewfront.program.internal.flow.Assignment;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Exprs;
import org.viewfront.program.internal.flow.Node;
import org.viewfront.program.internal.flow.Operation;
import org.viewfront.program.internal.flow.Operator;

/** Runs one of a thread's waiting instructions, if it may pass all those before it. */
record Retirement(List<Node> nodes, Loops loops, Processor processor) {
  /**
   * A step of one thread.
   *
   * @param node the instruction that ran, or the thread's next one if only registers changed
   * @param passed the nodes of the earlier instructions, branches aside, that it ran ahead of
   */
  record Outcome(
      Core core, Store store, int node, String effect, List<Integer> passed, Deed deed) {}

  List<Outcome> run(Core core, int place, Store store, List<String> locationNames) {
    Waiting self = core.waiting().get(place);
    List<Waiting> earlier = core.waiting().subList(0, place);
    if (self.isBet()
        || !self.isReady()
        || earlier.stream().anyMatch(other -> holdsBack(other, self))) {
      return List.of();
    }
    List<Integer> passed = earlier.stream().filter(w -> !w.isBet()).map(Waiting::node).toList();
    Core rest = core.without(place).alsoOwing(Waiting.fillClaims(self.asserts(), store::look));
    if (!(nodes.get(self.node()) instanceof Node.Access access)) {
      return List.of(
          new Outcome(
              rest,
              withGhosts(store, self, 0),
              self.node(),
              "",
              passed,
              Deed.of(nodes.get(self.node()))));
    }
    List<Expr> bets = new ArrayList<>();
    Optional<Waiting> conflict = latestToSameLocation(earlier, self, access, bets);
    if (conflict.isPresent() && !forwards(conflict.get(), self)) {
      return List.of();
    }
    int location = access.address().first() + (int) value(self, 0);
    long read = conflict.isPresent() ? value(conflict.get(), 1) : store.memory().get(location);
    rest = rest.betting(bets);
    if (self.delivers()) {
      rest = rest.knowing(Unknowns.delivering(core.readsBefore(place), read));
    }
    if (rest.hasLostABet()) {
      return List.of();
    }
    String name = locationNames.get(location) + " = ";
    String reads =
        self.delivers()
            ? "reads " + name + read + conflict.map(w -> " from its own waiting store").orElse("")
            : "";
    Store after = withGhosts(store, self, read);

    boolean fails =
        access.operation() == Operation.LOAD
            || (access.operation() == Operation.COMPARE_EXCHANGE && read != value(self, 1));
    if (fails) {
      List<Integer> forwarders = conflict.map(w -> turnsOf(w, earlier)).orElse(List.of());
      Deed deed = Deed.reading(access, locationNames.get(location), read, forwarders);
      return List.of(new Outcome(rest, after, self.node(), reads, passed, deed));
    }
    long written =
        store.evaluate(
            access
                .operation()
                .written(Exprs.constant(read), self.operands().subList(1, self.operands().size())));
    written = access.manner().wraps() ? (int) written : written;
    return List.of(
        new Outcome(
            rest,
            after.writing(location, written),
            self.node(),
            (reads.isEmpty() ? "" : reads + ", ") + "writes " + name + written,
            passed,
            Deed.writing(access, locationNames.get(location), self.delivers(), read, written)));
  }

  private static List<Integer> turnsOf(Waiting store, List<Waiting> waiting) {
    return waiting.stream()
        .filter(
            w -> w.node() == store.node() && w.operands().get(0).equals(store.operands().get(0)))
        .map(Waiting::node)
        .toList();
  }

  /**
   * Within a loop, a load also waits for a branch that tests the register that it will overwrite.
   */
  private boolean holdsBack(Waiting earlier, Waiting later) {
    return !processor.mayPass(later.instruction(), earlier.instruction())
        || (earlier.isBet()
            && nodes.get(later.node()) instanceof Node.Access access
            && access
                .result()
                .filter(
                    r ->
                        !r.temporary()
                            && Exprs.subterms(((Node.Branch) nodes.get(earlier.node())).condition())
                                .contains(r))
                .isPresent()
            && loops.leadsTo(later.node(), earlier.node()));
  }

  /** On the way, it bets that each address which is not yet known is another one. */
  private Optional<Waiting> latestToSameLocation(
      List<Waiting> earlier, Waiting self, Node.Access access, List<Expr> bets) {
    for (int i = earlier.size() - 1; i >= 0; i--) {
      Waiting other = earlier.get(i);
      if (nodes.get(other.node()) instanceof Node.Access a
          && a.address().first() == access.address().first()) {
        Expr index = other.operands().get(0);
        if (!(index instanceof Expr.Constant)) {
          bets.add(new Expr.Binary(Operator.NE, index, self.operands().get(0)));
        } else if (index.equals(self.operands().get(0))) {
          return Optional.of(other);
        }
      }
    }
    return Optional.empty();
  }

  private static boolean forwards(Waiting store, Waiting load) {
    return store.instruction().kind() == Instruction.Kind.STORE
        && load.instruction().kind() == Instruction.Kind.LOAD
        && store.isReady();
  }

  private static long value(Waiting instruction, int operand) {
    return ((Expr.Constant) instruction.operands().get(operand)).value();
  }

  private static Store withGhosts(Store before, Waiting instruction, long read) {
    Store after = before;
    for (Assignment update :
        Waiting.fill(
            instruction.ghostUpdates(),
            atom -> atom instanceof Expr.ValueRead ? Exprs.constant(read) : atom)) {
      after = after.withGhost((Expr.Ghost) update.target(), before.evaluate(update.value()));
    }
    return after;
  }
}
