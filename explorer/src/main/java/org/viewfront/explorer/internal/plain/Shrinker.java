package org.viewfront.explorer.internal.plain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.viewfront.explorer.internal.Move;
import org.viewfront.explorer.internal.Run;

/** Shortens a counterexample: it drops a thread's last steps, or a turn of a loop, while it can. */
public final class Shrinker {
  /** Replayed moves. A very long counterexample is shortened only as far as this goes. */
  private static final long EFFORT = 50_000;

  private final String property;
  private Execution best;
  private long spent;

  private Shrinker(Execution found, String property) {
    this.best = found;
    this.property = property;
  }

  public static Execution shrink(Execution found, String property) {
    Shrinker shrinker = new Shrinker(found, property);
    for (boolean shorter = true; shorter; ) {
      shorter = false;
      for (int thread = 0; thread < found.program().points().size(); thread++) {
        shorter |= shrinker.shorten(thread);
      }
    }
    return shrinker.best;
  }

  private boolean shorten(int thread) {
    List<Move> moves = best.run().moves();
    List<Integer> own = new ArrayList<>();
    List<Integer> points = new ArrayList<>(List.of(0));
    for (int i = 0; i < moves.size(); i++) {
      if (moves.get(i).thread() == thread) {
        own.add(i);
        int point = points.get(points.size() - 1);
        points.add(
            best.program()
                .points(thread)
                .get(point)
                .transitions()
                .get(moves.get(i).transition())
                .target());
      }
    }
    for (int from = 0; from < own.size(); from++) {
      for (int to = own.size(); to > from && spent < EFFORT; to--) {
        if ((to == own.size() || points.get(from).equals(points.get(to)))
            && drop(own.subList(from, to))) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean drop(List<Integer> unwanted) {
    BitSet dropped = new BitSet();
    for (int move : unwanted) {
      dropped.set(move);
    }
    List<Move> moves = best.run().moves();
    List<Move> kept = new ArrayList<>();
    // Whoever observed a dropped write now observes the one that it followed.
    int[] renamed = new int[moves.size()];
    for (int i = 0; i < moves.size(); i++) {
      Move move = moves.get(i);
      int observed = move.observed() == Move.INITIAL ? Move.INITIAL : renamed[move.observed()];
      renamed[i] = dropped.get(i) ? observed : kept.size();
      if (!dropped.get(i)) {
        kept.add(new Move(move.thread(), move.transition(), observed));
      }
    }
    spent += (long) kept.size() * (1 + kept.size() / 50);
    try {
      Optional<Execution> shorter =
          Execution.follow(
              best.program(), best.graph().model(), new Run(best.run().params(), kept));
      if (shorter.isPresent()
          && Judge.breaks(shorter.get(), property)
          && shorter.get().isConsistent()) {
        best = shorter.get();
        return true;
      }
      return false;
    } catch (ArithmeticException overflow) {
      return false;
    }
  }
}
