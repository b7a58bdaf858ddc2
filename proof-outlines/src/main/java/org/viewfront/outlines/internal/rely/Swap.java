package org.viewfront.outlines.internal.rely;

import static org.viewfront.refinement.internal.smt.Terms.and;
import static org.viewfront.refinement.internal.smt.Terms.equal;
import static org.viewfront.refinement.internal.smt.Terms.implies;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.viewfront.outlines.internal.rely.Vocabulary.Registers;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Instructions;
import org.viewfront.program.internal.flow.Node;
import org.viewfront.program.internal.flow.Operation;
import org.viewfront.program.internal.flow.ThreadFlow;
import org.viewfront.refinement.internal.smt.Quantifiers;
import org.viewfront.refinement.internal.smt.Sort;
import org.viewfront.refinement.internal.smt.Term;
import org.viewfront.refinement.internal.smt.Terms;

/**
 * A pair run in both orders from one world, as formulas. The earlier instruction is β, the later α.
 *
 * <p>Whatever β;α proves, α;β proves too, if two things hold. Where the first is safe from all
 * interference, so is the second. And each run of the second has a run of the first that reads the
 * same values and ends in the same world.
 */
final class Swap {
  private final Vocabulary words;
  private final ThreadFlow thread;
  private final Pair pair;
  private final Repairs repairs;
  private final Supplier<Term> fresh;
  private final Node beta;
  private final Node alpha;
  private final Registers atBeta;
  private final Map<List<Object>, Term> unknowns = new HashMap<>();

  final List<Term> start;
  final List<Term> middle;
  final Term alphaReads;
  final Term betaReads;
  private final List<Term> afterAlpha;
  private final List<Term> end;

  /** Whether α's claims mention a register that β's value may have flowed into. */
  private boolean tainted;

  Swap(
      Vocabulary words,
      ThreadFlow thread,
      Pair pair,
      Repairs repairs,
      List<Term> start,
      Registers atBeta,
      Supplier<Term> fresh) {
    this.words = words;
    this.thread = thread;
    this.pair = pair;
    this.repairs = repairs;
    this.fresh = fresh;
    this.beta = thread.nodes().get(pair.earlier());
    this.alpha = thread.nodes().get(pair.later());
    this.atBeta = atBeta;
    this.start = start;
    this.middle = words.world(fresh);
    Term found = alphaFinds(start);
    this.alphaReads =
        Pairs.mayForward(beta, alpha) && !isArbitrary()
            ? Terms.ifThenElse(sameLocation(), stored(), found)
            : found;
    this.afterAlpha = words.after(alpha, start, this::operand, this::early, alphaReads);
    this.betaReads = betaFinds(middle);
    this.end = words.after(beta, middle, atBeta, atBeta, betaReads);
  }

  /**
   * What a node needs of the world in which it runs: its asserts, the guarantee, the invariants.
   */
  static Term safe(
      Vocabulary words,
      ThreadFlow thread,
      int node,
      Repairs repairs,
      List<Term> before,
      List<Term> after,
      Registers registers) {
    Term asserts =
        words.holds(
            Instructions.sharedAsserts(thread.nodes().get(node)), before, before, registers);
    Term kept =
        before.equals(after)
            ? Terms.TRUE
            : and(
                words.holds(thread.guarantees(), before, after, Vocabulary.NO_REGISTERS),
                words.holds(words.flow().invariants(), after, after, Vocabulary.NO_REGISTERS));
    return and(asserts, kept, strengthened(words, thread, node, repairs, before, registers));
  }

  /** What strengthening has added to that: each reordered run from here is safe. */
  static Term strengthened(
      Vocabulary words,
      ThreadFlow thread,
      int node,
      Repairs repairs,
      List<Term> world,
      Registers registers) {
    List<Term> parts = new ArrayList<>();
    for (Repairs.Strengthening added : repairs.at(node)) {
      List<Term> bound = new ArrayList<>();
      Swap swap =
          new Swap(
              words, thread, added.pair(), added.before(), world, registers, () -> variable(bound));
      Term body = implies(swap.canHappen(), and(swap.alphaIsSafeFirst(), swap.betaIsSafeSecond()));
      parts.add(Quantifiers.forall(bound, body));
    }
    return and(parts);
  }

  private static Term variable(List<Term> bound) {
    bound.add(Terms.variable(Sort.INT));
    return bound.get(bound.size() - 1);
  }

  /** Two accesses to one location change places only by forwarding. */
  Term canHappen() {
    Term apart =
        Pairs.mayAlias(beta, alpha) && !Pairs.mayForward(beta, alpha) && !pair.forwarded()
            ? Terms.not(sameLocation())
            : Terms.TRUE;
    return and(apart, inRange(beta, atBeta), inRange(alpha, this::operand));
  }

  Term alphaIsSafeFirst() {
    return safe(words, thread, pair.later(), repairs, start, afterAlpha, this::early);
  }

  Term betaIsSafeSecond() {
    return implies(othersRun(), safe(words, thread, pair.earlier(), repairs, middle, end, atBeta));
  }

  Term othersRun() {
    return words.rely(thread, afterAlpha, middle);
  }

  /** What the proof in program order has shown of the start. */
  Term safeInOrder() {
    List<Term> bound = new ArrayList<>();
    List<Term> first = words.world(() -> variable(bound));
    List<Term> second = words.world(() -> variable(bound));
    Term general = safeInOrder(first, second);
    return and(Quantifiers.forall(bound, general), safeInOrder(start, afterBeta(start)));
  }

  private Term safeInOrder(List<Term> first, List<Term> second) {
    Registers late = register -> late(register, betaFinds(first));
    List<Term> last = words.after(alpha, second, this::operand, late, alphaFinds(second));
    Term alphaIsSafe = safe(words, thread, pair.later(), repairs, second, last, late);
    // Behind a branch, the proof says nothing of α in the runs that go the other way.
    Term then =
        pair.branches() || tainted
            ? Terms.TRUE
            : implies(words.rely(thread, afterBeta(first), second), alphaIsSafe);
    return implies(
        words.rely(thread, start, first),
        and(safe(words, thread, pair.earlier(), repairs, first, afterBeta(first), atBeta), then));
  }

  /** No run in program order has the outcome of the reordered one. */
  Term hasNoMatch() {
    List<Term> bound = new ArrayList<>();
    Term any = matches(words.world(() -> variable(bound)), words.world(() -> variable(bound)));
    // The likeliest matches are spelled out, which saves the solver from guessing them.
    List<Term> patched = new ArrayList<>(start);
    if (beta instanceof Node.Access access) {
      for (int i = 0; i < access.address().length(); i++) {
        patched.set(access.address().first() + i, middle.get(access.address().first() + i));
      }
    }
    return Terms.not(
        Terms.or(
            matches(start, afterBeta(start)),
            matches(patched, afterBeta(patched)),
            Quantifiers.exists(bound, any)));
  }

  private Term matches(List<Term> first, List<Term> second) {
    List<Term> last =
        words.after(
            alpha, second, this::operand, register -> late(register, betaReads), alphaReads);
    return and(
        words.rely(thread, start, first),
        equal(betaFinds(first), betaReads),
        words.rely(thread, afterBeta(first), second),
        equal(alphaFinds(second), alphaReads),
        words.rely(thread, last, end));
  }

  private List<Term> afterBeta(List<Term> world) {
    return words.after(beta, world, atBeta, atBeta, betaFinds(world));
  }

  private Term betaFinds(List<Term> world) {
    return repairs.ignored().contains(pair.earlier())
        ? unknown("β", "read")
        : words.read(beta, world, atBeta);
  }

  private Term alphaFinds(List<Term> world) {
    return isArbitrary() ? unknown("α", "read") : words.read(alpha, world, this::operand);
  }

  private boolean isArbitrary() {
    return pair.forwarded() || repairs.ignored().contains(pair.later());
  }

  private Term sameLocation() {
    return equal(index(beta, atBeta), index(alpha, this::operand));
  }

  private Term stored() {
    return words.encoder(start, atBeta).value(((Node.Access) beta).operands().get(0));
  }

  private Term index(Node access, Registers registers) {
    return words.encoder(start, registers).value(((Node.Access) access).address().index());
  }

  private Term inRange(Node node, Registers registers) {
    return node instanceof Node.Access access
        ? and(
            Terms.atMost(Terms.ZERO, index(node, registers)),
            Terms.less(index(node, registers), Terms.number(access.address().length())))
        : Terms.TRUE;
  }

  /** α waits for its operands, so they are the same in both orders. */
  private Term operand(Expr.Register register) {
    return pair.assigned().get(register.index()) || isBetasResult(register)
        ? unknown("between", register)
        : atBeta.apply(register);
  }

  /** A register in α's claims when it runs first: what depends on β's value could be anything. */
  private Term early(Expr.Register register) {
    return dependsOnBeta(register) ? unknown("early", register) : operand(register);
  }

  private Term late(Expr.Register register, Term betaRead) {
    if (dependsOnBeta(register) && pair.assigned().get(register.index())) {
      tainted = true;
      return unknown("late", register);
    }
    return isBetasResult(register) ? betaRead : operand(register);
  }

  private boolean dependsOnBeta(Expr.Register register) {
    return isBetasResult(register)
        || (pair.assigned().get(register.index())
            && beta instanceof Node.Access access
            && access.operation() != Operation.STORE);
  }

  private boolean isBetasResult(Expr.Register register) {
    return beta instanceof Node.Access access
        && access.result().filter(register::equals).isPresent();
  }

  private Term unknown(String role, Object what) {
    return unknowns.computeIfAbsent(List.of(role, what), key -> fresh.get());
  }
}
