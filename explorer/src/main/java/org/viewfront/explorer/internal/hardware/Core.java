package org.viewfront.explorer.internal.hardware;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Exprs;
import org.viewfront.program.internal.flow.Property;

/**
 * One thread. What it has run leaves no trace here, so a spin loop has finitely many states.
 *
 * @param next the first node that it has not gone past, or {@link #DONE}
 * @param registers as of that node; they may be unknowns, which is register renaming
 * @param waiting in program order
 * @param bets conditions on unknowns that must come true and hold nothing back: that two addresses
 *     differ
 * @param owed asserts that it has passed and that are not yet decided
 */
record Core(
    int next, List<Expr> registers, List<Waiting> waiting, List<Expr> bets, List<Property> owed) {
  static final int DONE = -1;

  Core at(int node) {
    return new Core(node, registers, waiting, bets, owed);
  }

  Core withRegisters(List<Expr> values) {
    return new Core(next, values, waiting, bets, owed);
  }

  Core delaying(Waiting instruction) {
    return new Core(next, registers, eachBetOnce(plus(waiting, List.of(instruction))), bets, owed);
  }

  Core without(int place) {
    List<Waiting> rest = new ArrayList<>(waiting);
    rest.remove(place);
    return new Core(next, registers, rest, bets, owed);
  }

  Core betting(List<Expr> conditions) {
    return new Core(
        next, registers, waiting, plus(bets, conditions).stream().distinct().toList(), owed);
  }

  Core owing(List<Property> claims) {
    return new Core(
        next,
        registers,
        waiting,
        bets,
        claims.stream().filter(p -> !Exprs.isTrue(p.condition())).distinct().toList());
  }

  Core alsoOwing(List<Property> claims) {
    return claims.isEmpty() ? this : owing(plus(owed, claims));
  }

  /** How many of the first so many waiting instructions will deliver a value. */
  int readsBefore(int place) {
    return (int) waiting.subList(0, place).stream().filter(Waiting::delivers).count();
  }

  /** Fills in a value that was read, and forgets the bets that it wins. */
  Core knowing(UnaryOperator<Expr> news) {
    return new Core(
        next,
        registers.stream().map(e -> Unknowns.inCode(e, news)).toList(),
        eachBetOnce(
            waiting.stream()
                .map(w -> w.knowing(news))
                .filter(w -> !(w.isBet() && Exprs.isTrue(w.operands().get(0))))
                .toList()),
        bets.stream().map(e -> Unknowns.inCode(e, news)).filter(e -> !Exprs.isTrue(e)).toList(),
        Waiting.fillClaims(owed, news));
  }

  /**
   * A spin loop makes the same bet again and again, and the first holds back all that the rest do.
   */
  private static List<Waiting> eachBetOnce(List<Waiting> all) {
    Set<Waiting> made = new HashSet<>();
    return all.stream().filter(w -> !w.isBet() || made.add(w)).toList();
  }

  boolean isSpeculating() {
    return !bets.isEmpty() || waiting.stream().anyMatch(Waiting::isBet);
  }

  boolean hasLostABet() {
    return bets.stream().anyMatch(Exprs::isFalse)
        || waiting.stream().anyMatch(w -> w.isBet() && w.isReady());
  }

  private static <T> List<T> plus(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
