package org.viewfront.outlines.internal.rely;

import static org.viewfront.refinement.internal.smt.Terms.and;
import static org.viewfront.refinement.internal.smt.Terms.not;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.viewfront.outlines.OutlineObligation.Kind;
import org.viewfront.program.internal.flow.Flow;
import org.viewfront.program.internal.flow.Property;
import org.viewfront.program.internal.flow.ThreadFlow;
import org.viewfront.refinement.internal.smt.Term;
import org.viewfront.refinement.internal.smt.Terms;

/** The goals that let the proofs of single threads be put together. */
final class Composition {
  private final Vocabulary words;
  private final List<Term> one;
  private final List<Term> two;
  private final List<Term> three;
  private final List<Goal> goals = new ArrayList<>();

  private Composition(Vocabulary words) {
    this.words = words;
    this.one = words.world(Vocabulary::constant);
    this.two = words.world(Vocabulary::constant);
    this.three = words.world(Vocabulary::constant);
  }

  /** Relies and guarantees are well formed and compatible, and the invariants hold at first. */
  static List<Goal> sideConditions(Vocabulary words) {
    Composition all = new Composition(words);
    Flow flow = words.flow();
    List<Term> initial = words.initialWorld();
    for (Property invariant : flow.invariants()) {
      all.add(
          Kind.INITIAL,
          invariant.name() + " holds initially",
          invariant,
          not(all.holds(List.of(invariant), initial, initial)),
          "it is false at the start",
          List.of(initial));
    }
    for (ThreadFlow thread : flow.threads()) {
      all.wellFormed(thread);
      flow.threads().stream()
          .filter(other -> other.index() != thread.index())
          .forEach(other -> all.compatible(other, thread));
    }
    return all.goals;
  }

  private void wellFormed(ThreadFlow thread) {
    if (!thread.relies().isEmpty()) {
      Property rely = thread.relies().get(0);
      add(
          Kind.WELL_FORMED,
          "the rely of " + thread.name() + " is reflexive",
          rely,
          and(words.isPossible(one), not(holds(thread.relies(), one, one))),
          "it does not allow that nothing changes",
          List.of(one));
      add(
          Kind.WELL_FORMED,
          "the rely of " + thread.name() + " is transitive",
          rely,
          and(
              words.isPossible(one),
              words.rely(thread, one, two),
              words.rely(thread, two, three),
              not(holds(thread.relies(), one, three))),
          "it allows two steps, but not both as one",
          List.of(one, two, three));
    }
    if (!thread.guarantees().isEmpty()) {
      add(
          Kind.WELL_FORMED,
          "the guarantee of " + thread.name() + " is reflexive",
          thread.guarantees().get(0),
          and(words.isPossible(one), not(holds(thread.guarantees(), one, one))),
          "it does not allow that nothing changes",
          List.of(one));
    }
  }

  private void compatible(ThreadFlow giver, ThreadFlow taker) {
    for (Property rely : taker.relies()) {
      add(
          Kind.COMPATIBLE,
          "the guarantee of " + giver.name() + " implies the rely of " + taker.name(),
          rely,
          and(
              words.isPossible(one),
              words.isPossible(two),
              holds(giver.guarantees(), one, two),
              not(holds(List.of(rely), one, two))),
          "the guarantee allows a step that the rely on line " + rely.origin().line() + " does not",
          List.of(one, two));
    }
  }

  /** Each ensure follows from what all the threads know of the one final world. */
  static List<Goal> ensures(Vocabulary words, List<Alone> proofs) {
    List<Term> world = words.world(Vocabulary::constant);
    Term finished =
        and(
            proofs.stream()
                .map(p -> and(p.end().reached(), Vocabulary.same(world, p.end().world())))
                .toList());
    Vocabulary.Registers values =
        register -> proofs.get(register.thread()).end().registers().get(register.index());
    Map<String, Term> shown = new LinkedHashMap<>();
    words
        .flow()
        .threads()
        .forEach(
            t ->
                t.registers().stream()
                    .filter(r -> !r.temporary())
                    .forEach(r -> shown.put(t.name() + "." + r.name(), values.apply(r))));
    return words.flow().ensures().stream()
        .map(
            ensure ->
                new Goal(
                    Kind.FINAL,
                    "the threads' ends give " + ensure.name(),
                    ensure.origin(),
                    and(finished, Terms.not(words.holds(List.of(ensure), world, world, values))),
                    "the relies allow the threads to end where it is false",
                    List.of(Map.entry("in", world)),
                    shown))
        .toList();
  }

  private Term holds(List<Property> claims, List<Term> before, List<Term> after) {
    return words.holds(claims, before, after, Vocabulary.NO_REGISTERS);
  }

  private void add(
      Kind kind, String name, Property claim, Term failure, String fault, List<List<Term>> worlds) {
    List<String> captions = worlds.size() == 1 ? List.of("in") : List.of("from", "to", "then to");
    List<Map.Entry<String, List<Term>>> shown = new ArrayList<>();
    worlds.forEach(world -> shown.add(Map.entry(captions.get(shown.size()), world)));
    goals.add(new Goal(kind, name, claim.origin(), failure, fault, shown, Map.of()));
  }
}
