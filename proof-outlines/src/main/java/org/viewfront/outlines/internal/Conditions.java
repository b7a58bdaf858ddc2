package org.viewfront.outlines.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.viewfront.outlines.OutlineObligation.Kind;
import org.viewfront.program.internal.flow.Exprs;
import org.viewfront.program.internal.flow.Point;
import org.viewfront.program.internal.flow.Transition;

/**
 * The Owicki-Gries rules. Together they show by induction on a run that the invariants hold, and
 * that wherever a thread rests, so does what is claimed there.
 *
 * <p>The induction lets each rule assume that of all threads. A triple starts with the thread that
 * moves and the one whose assertion is at stake; {@link Triple#withAllThreads} adds the others.
 */
final class Conditions {
  private record Key(String name, int statement, int assertion) {}

  private final Outline outline;
  private final Map<Key, Condition> conditions = new LinkedHashMap<>();
  private final Map<String, Integer> namesakes = new HashMap<>();

  private Conditions(Outline outline) {
    this.outline = outline;
  }

  static List<Condition> of(Outline outline) {
    Conditions rules = new Conditions(outline);
    rules.initially();
    for (int thread = 0; thread < outline.threads(); thread++) {
      List<Point> points = outline.points(thread);
      for (Point from : points) {
        for (Transition transition : from.transitions()) {
          rules.step(new Move(thread, from, transition, points.get(transition.target())));
        }
      }
    }
    rules.atTheEnd();
    return List.copyOf(rules.conditions.values());
  }

  private void initially() {
    add(Kind.INITIAL, Map.of(), Optional.empty(), outline.invariants());
    for (int thread = 0; thread < outline.threads(); thread++) {
      add(Kind.INITIAL, Map.of(), Optional.empty(), outline.at(thread, 0));
    }
  }

  private void step(Move move) {
    Map<Integer, List<Point>> own = Map.of(move.thread(), List.of(move.from()));
    add(Kind.LOCAL, own, Optional.of(move), outline.at(move.thread(), move.to().number()));
    for (int other = 0; other < outline.threads(); other++) {
      for (Point point : outline.points(other)) {
        if (other != move.thread() && !point.isFault()) {
          Map<Integer, List<Point>> both = new TreeMap<>(own);
          both.put(other, List.of(point));
          add(Kind.INTERFERENCE, both, Optional.of(move), outline.at(other, point.number()));
        }
      }
    }
    add(Kind.INVARIANT, own, Optional.of(move), outline.invariants());
  }

  private void atTheEnd() {
    Map<Integer, List<Point>> ends = new TreeMap<>();
    for (int thread = 0; thread < outline.threads(); thread++) {
      ends.put(thread, outline.points(thread).stream().filter(Point::isEnd).toList());
    }
    add(Kind.FINAL, ends, Optional.empty(), Claim.global(outline.flow().ensures(), outline.flow()));
  }

  private void add(
      Kind kind, Map<Integer, List<Point>> resting, Optional<Move> move, List<Claim> claims) {
    Map<Key, List<Claim>> assertions = new LinkedHashMap<>();
    int statement = move.map(m -> m.transition().origin().offset()).orElse(-1);
    for (Claim claim : claims) {
      Key key = new Key(name(kind, move, claim), statement, claim.source().origin().offset());
      assertions.computeIfAbsent(key, unused -> new ArrayList<>()).add(claim);
    }
    assertions.forEach(
        (key, conjuncts) -> {
          Condition condition =
              conditions.computeIfAbsent(
                  key,
                  unused ->
                      new Condition(
                          kind, unique(key.name), conjuncts.get(0).source(), new ArrayList<>()));
          List<Claim> goals = conjuncts.stream().filter(c -> !isPlain(c, move)).toList();
          if (!goals.isEmpty()) {
            condition.cases().add(new Triple(kind, resting, move, goals));
          }
        });
  }

  /** A goal needs no solver if it is assumed before a move that cannot affect it. */
  private boolean isPlain(Claim goal, Optional<Move> move) {
    if (Exprs.isTrue(goal.condition())) {
      return true;
    } else if (move.isEmpty() || move.get().mayAffect(goal.condition())) {
      return false;
    }
    int thread = move.get().thread();
    return goal.owner() != thread
        || outline.at(thread, move.get().from().number()).stream()
            .anyMatch(assumed -> assumed.condition().equals(goal.condition()));
  }

  private String name(Kind kind, Optional<Move> move, Claim claim) {
    String assertion = claim.name(outline.flow());
    if (move.isEmpty()) {
      return (kind == Kind.INITIAL ? "the initial state gives " : "the final assertions give ")
          + assertion;
    }
    return outline.flow().threads().get(move.get().thread()).name()
        + (" line " + move.get().transition().line())
        + (kind == Kind.LOCAL ? " establishes " : " preserves ")
        + assertion;
  }

  /** One line may hold several statements or assertions. */
  private String unique(String name) {
    int count = namesakes.merge(name, 1, Integer::sum);
    return count == 1 ? name : name + " (" + count + ")";
  }
}
