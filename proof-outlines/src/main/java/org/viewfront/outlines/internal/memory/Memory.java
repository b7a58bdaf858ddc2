package org.viewfront.outlines.internal.memory;

import static org.viewfront.refinement.internal.smt.Terms.and;
import static org.viewfront.refinement.internal.smt.Terms.atMost;
import static org.viewfront.refinement.internal.smt.Terms.constant;
import static org.viewfront.refinement.internal.smt.Terms.equal;
import static org.viewfront.refinement.internal.smt.Terms.implies;
import static org.viewfront.refinement.internal.smt.Terms.not;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.viewfront.program.MemoryOrder;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.refinement.internal.smt.Sort;
import org.viewfront.refinement.internal.smt.Term;
import org.viewfront.refinement.internal.smt.Terms;

/**
 * A state of some of the locations, as some of the threads see them. The state after a step is made
 * of terms over the state before it, so a step needs no frame axioms.
 *
 * @param views for each thread, a timestamp per location; empty in a model without views
 */
public record Memory(
    MemoryModel model, Map<Integer, History> histories, Map<Integer, Map<Integer, Term>> views) {
  /**
   * Returns a state of which nothing is known but that it is well formed.
   *
   * @param initial the locations, each with the value of its first write
   * @param facts receives what is assumed
   */
  public static Memory arbitrary(
      MemoryModel model,
      Universe universe,
      Map<Integer, Term> initial,
      Collection<Integer> threads,
      List<Term> facts) {
    Collection<Integer> viewed = model.keepsViews() ? initial.keySet() : List.of();
    Map<Integer, History> histories = new TreeMap<>();
    initial.forEach(
        (x, value) -> {
          Writes writes = universe.writes(x, viewed, facts);
          histories.put(
              x,
              new History(
                  writes, constant(Sort.REAL), value, constant(Sort.REAL), constant(Sort.INT)));
        });
    Map<Integer, Map<Integer, Term>> views = new TreeMap<>();
    for (int thread : threads) {
      Map<Integer, Term> view = new TreeMap<>();
      viewed.forEach(x -> view.put(x, constant(Sort.REAL)));
      views.put(thread, view);
    }
    Memory memory = new Memory(model, histories, views);
    facts.add(memory.wellFormed());
    facts.add(universe.constraint(histories));
    return memory;
  }

  /** Returns what is true of every state that a program can reach. */
  public Term wellFormed() {
    List<Term> parts = new ArrayList<>();
    for (History history : histories.values()) {
      parts.add(history.wellFormed());
      parts.add(history.writes().all(this::viewIsInRange));
    }
    for (Map<Integer, Term> view : views.values()) {
      view.forEach((x, time) -> parts.add(history(x).hasWriteAt(time)));
    }
    return and(parts);
  }

  private Term viewIsInRange(Write write) {
    return and(write.view().keySet().stream().map(y -> history(y).spans(write.view(y))).toList());
  }

  /** Says that each location has its first write and no other. */
  public Term isInitial() {
    return and(histories.values().stream().map(h -> equal(h.firstTime(), h.lastTime())).toList());
  }

  public History history(int location) {
    return Objects.requireNonNull(histories.get(location));
  }

  public Map<Integer, Term> viewOf(int thread) {
    return Objects.requireNonNull(views.get(thread));
  }

  Memory withView(int thread, Map<Integer, Term> view) {
    Map<Integer, Map<Integer, Term>> changed = new TreeMap<>(views);
    changed.put(thread, view);
    return new Memory(model, histories, changed);
  }

  /** Returns any write to x that the thread can observe; the facts say that it is one. */
  public Write choose(int thread, int x, List<Term> facts) {
    Write chosen = Write.unknown(x, viewOf(thread).keySet());
    facts.add(history(x).writes().some(chosen::sameAs));
    facts.add(isObservable(thread, x, chosen));
    return chosen;
  }

  /** Returns the state after a thread has read a write that it chose. */
  public Memory read(int thread, int x, Write source, MemoryOrder order, List<Term> facts) {
    return model.observe(this, thread, x, source, order.acquires(), facts);
  }

  /** Returns the state after a thread has stored directly after a write that it chose. */
  public Memory write(
      int thread, int x, Write previous, Term value, MemoryOrder order, List<Term> facts) {
    return insert(thread, x, previous, value, order, false, facts);
  }

  /** Returns the state after a thread has read a write that it chose and written after it. */
  public Memory update(
      int thread, int x, Write source, Term value, MemoryOrder order, List<Term> facts) {
    return read(thread, x, source, order, facts)
        .insert(thread, x, source, value, order, true, facts);
  }

  private Memory insert(
      int thread,
      int x,
      Write previous,
      Term value,
      MemoryOrder order,
      boolean covers,
      List<Term> facts) {
    Term time = constant(Sort.REAL);
    facts.add(not(previous.covered()));
    facts.add(history(x).isDirectlyAfter(previous, time));
    Map<Integer, Term> view = new TreeMap<>(viewOf(thread));
    view.replace(x, time);
    Write added = new Write(time, value, Terms.truth(order.releases()), Terms.FALSE, view);
    Map<Integer, History> changed = new TreeMap<>(histories);
    changed.put(x, history(x).inserting(added, previous, covers));
    return model.observe(new Memory(model, changed, views), thread, x, added, false, facts);
  }

  /**
   * Returns the meaning of one of the ten assertions.
   *
   * @param y the second location of {@code conditional}; the others ignore it
   */
  public Term holds(Expr.Memory.Kind kind, int thread, int x, int y, List<Term> values) {
    History history = history(x);
    Writes writes = history.writes();
    Term n = values.get(0);
    return switch (kind) {
      case POSSIBLE -> writes.some(w -> and(w.has(n), isObservable(thread, x, w)));
      case DEFINITE ->
          and(
              equal(model.view(this, thread, x), history.lastTime()),
              equal(history.lastValue(), n));
      case CONDITIONAL ->
          writes.all(
              w ->
                  implies(
                      and(w.has(n), isObservable(thread, x, w)),
                      and(
                          model.publishesLast(this, w, y),
                          equal(history(y).lastValue(), values.get(1)))));
      case ENCOUNTERED ->
          writes.some(w -> and(w.has(n), atMost(w.time(), model.view(this, thread, x))));
      case COVERED -> history.covered(n);
      case INITIAL -> equal(history.firstValue(), n);
      case UNWRITTEN -> history.unwritten(n);
      case AT_MOST_ONCE -> history.atMostOnce(n);
      case PRECEDES -> history.precedes(n, values.get(1));
      case ALWAYS_PRECEDES -> history.alwaysPrecedes(n, values.get(1));
    };
  }

  private Term isObservable(int thread, int x, Write write) {
    return atMost(model.view(this, thread, x), write.time());
  }
}
