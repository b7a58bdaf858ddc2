package org.viewfront.outlines.internal;

import static org.viewfront.refinement.internal.smt.Terms.and;
import static org.viewfront.refinement.internal.smt.Terms.equal;
import static org.viewfront.refinement.internal.smt.Terms.number;
import static org.viewfront.refinement.internal.smt.Terms.or;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.viewfront.outlines.OutlineObligation.Kind;
import org.viewfront.outlines.internal.logic.Arithmetic;
import org.viewfront.outlines.internal.logic.Encoder;
import org.viewfront.outlines.internal.memory.Memory;
import org.viewfront.outlines.internal.memory.MemoryModel;
import org.viewfront.outlines.internal.memory.Universe;
import org.viewfront.outlines.internal.memory.Write;
import org.viewfront.program.internal.flow.Assignment;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Exprs;
import org.viewfront.program.internal.flow.Flow;
import org.viewfront.program.internal.flow.Point;
import org.viewfront.program.internal.flow.Transition;
import org.viewfront.refinement.internal.smt.Sort;
import org.viewfront.refinement.internal.smt.Term;
import org.viewfront.refinement.internal.smt.Terms;

/** A triple as formulas: what is assumed of a state and a move, and the goals afterwards. */
final class Question {
  private final Outline outline;
  private final Triple triple;
  private final Arithmetic arithmetic = new Arithmetic();
  private final List<Term> facts = new ArrayList<>();
  private final Map<Expr, Term> variables = new LinkedHashMap<>();
  private final Map<Integer, Term> counters = new TreeMap<>();
  private final Memory memory;
  private final List<Term> goals;
  private @Nullable Write chosen;

  Question(Outline outline, MemoryModel model, Universe universe, Triple triple) {
    this.outline = outline;
    this.triple = triple;
    memory = arbitraryMemory(model, universe);
    Encoder before = state(memory, Map.of(), Map.of());
    if (triple.kind() == Kind.INITIAL) {
      facts.add(memory.isInitial());
    } else {
      facts.add(all(outline.invariants(), before));
      triple.resting().forEach((thread, points) -> assumeAt(thread, points, before));
    }
    Encoder after = triple.move().map(this::take).orElse(before);
    if (triple.kind() == Kind.LOCAL || triple.kind() == Kind.INTERFERENCE) {
      // The move's own obligations show this, and they assume nothing of the state after it.
      facts.add(all(outline.invariants(), after));
    }
    goals = triple.goals().stream().map(goal -> after.formula(goal.condition())).toList();
  }

  /** Returns the hypotheses, and these formulas with them. */
  List<Term> assuming(Term... more) {
    List<Term> all = new ArrayList<>(facts);
    all.addAll(List.of(more));
    return all;
  }

  /** Returns a formula for each goal of the triple. */
  List<Term> goals() {
    return goals;
  }

  Term exactness() {
    return arithmetic.exactness();
  }

  /** Returns the memory before the move. */
  Memory memory() {
    return memory;
  }

  /** Returns the registers, ghosts and params that matter, with their values before the move. */
  Map<Expr, Term> variables() {
    return variables;
  }

  /** Returns the threads whose place matters, with the number of their point before the move. */
  Map<Integer, Term> counters() {
    return counters;
  }

  /** Returns the write that the move reads, or writes directly after. */
  Optional<Write> chosen() {
    return Optional.ofNullable(chosen);
  }

  private Memory arbitraryMemory(MemoryModel model, Universe universe) {
    Footprint footprint = Footprint.of(triple, outline);
    List<Flow.Location> locations = outline.flow().locations();
    Map<Integer, Term> initial = new TreeMap<>();
    footprint.locations().forEach(x -> initial.put(x, overParams(locations.get(x).initial())));
    Memory any = Memory.arbitrary(model, universe, initial, footprint.observers(), facts);
    for (int x : footprint.locations()) {
      if (locations.get(x).bool()) {
        facts.add(any.history(x).writes().all(write -> isBit(write.value())));
      }
    }
    return any;
  }

  private void assumeAt(int thread, List<Point> points, Encoder state) {
    List<Term> cases = new ArrayList<>();
    for (Point point : points) {
      Term there = equal(counter(thread), number(point.number()));
      cases.add(and(there, all(outline.at(thread, point.number()), state)));
    }
    facts.add(or(cases));
  }

  private static Term all(List<Claim> claims, Encoder state) {
    return and(claims.stream().map(claim -> state.formula(claim.condition())).toList());
  }

  /** Assumes that the move happens, and returns the state after it. */
  private Encoder take(Move move) {
    Transition transition = move.transition();
    int thread = move.thread();
    Memory next = memory;
    Encoder during = state(memory, Map.of(), Map.of());
    if (Move.location(transition).isPresent()) {
      int x = Move.location(transition).getAsInt();
      Write source = memory.choose(thread, x, facts);
      chosen = source;
      during = state(memory, Map.of(Exprs.VALUE_READ, source.value()), Map.of());
      if (transition.action() instanceof Transition.Read read) {
        next = memory.read(thread, x, source, read.order(), facts);
      } else if (transition.action() instanceof Transition.Write write) {
        next = memory.write(thread, x, source, during.value(write.value()), write.order(), facts);
      } else if (transition.action() instanceof Transition.Update update) {
        Term value = during.value(update.value());
        next = memory.update(thread, x, source, value, update.order(), facts);
      }
    }
    facts.add(during.formula(transition.guard()));
    Map<Expr, Term> assigned = new HashMap<>();
    for (Assignment assignment : transition.assignments()) {
      assigned.put(assignment.target(), during.value(assignment.value()));
    }
    return state(next, assigned, Map.of(thread, number(transition.target())));
  }

  private Encoder state(Memory shared, Map<Expr, Term> assigned, Map<Integer, Term> moved) {
    return new Encoder(
        arithmetic,
        (atom, encoder) -> {
          if (atom instanceof Expr.At at) {
            Term counter = moved.get(at.thread());
            return isAt(at, counter == null ? counter(at.thread()) : counter);
          } else if (atom instanceof Expr.Last last) {
            return encoder.select(last.address(), x -> shared.history(x).lastValue());
          } else if (atom instanceof Expr.Memory assertion) {
            return holds(assertion, shared, encoder);
          }
          Term value = assigned.get(atom);
          return value == null ? variable(atom) : value;
        });
  }

  private static Term holds(Expr.Memory assertion, Memory shared, Encoder encoder) {
    List<Term> values = assertion.values().stream().map(encoder::value).toList();
    Expr.Memory.Kind kind = assertion.kind();
    int thread = assertion.thread();
    return encoder.select(
        assertion.addresses().get(0),
        x ->
            assertion.addresses().size() == 1
                ? shared.holds(kind, thread, x, x, values)
                : encoder.select(
                    assertion.addresses().get(1), y -> shared.holds(kind, thread, x, y, values)));
  }

  private Term isAt(Expr.At at, Term counter) {
    return or(
        outline.points(at.thread()).stream()
            .filter(point -> point.labels().contains(at.label()))
            .map(point -> equal(counter, number(point.number())))
            .toList());
  }

  private Term counter(int thread) {
    if (!counters.containsKey(thread)) {
      List<Point> points = triple.resting().getOrDefault(thread, outline.points(thread));
      counters.put(
          thread,
          triple.kind() == Kind.INITIAL
              ? Terms.ZERO
              : oneOf(points.stream().map(point -> (long) point.number()).toList()));
    }
    return Objects.requireNonNull(counters.get(thread));
  }

  private Term variable(Expr atom) {
    Term term = variables.get(atom);
    if (term == null) {
      term = declare(atom);
      variables.put(atom, term);
    }
    return term;
  }

  private Term declare(Expr atom) {
    boolean initial = triple.kind() == Kind.INITIAL;
    if (atom instanceof Expr.Param param) {
      return oneOf(outline.flow().params().get(param.index()).values());
    } else if (atom instanceof Expr.Register) {
      return initial ? Terms.ZERO : Terms.constant(Sort.INT);
    } else if (atom instanceof Expr.Ghost ghost) {
      Flow.GhostVariable declared = outline.flow().ghosts().get(ghost.index());
      if (initial) {
        return overParams(declared.initial());
      }
      return declared.bool() ? oneOf(List.of(0L, 1L)) : Terms.constant(Sort.INT);
    }
    throw new IllegalArgumentException("no state gives a meaning to " + atom);
  }

  private Term overParams(Expr e) {
    return new Encoder(arithmetic, (atom, encoder) -> variable(atom)).value(e);
  }

  private Term oneOf(List<Long> values) {
    if (values.size() == 1) {
      return number(values.get(0));
    }
    Term term = Terms.constant(Sort.INT);
    facts.add(or(values.stream().map(value -> equal(term, number(value))).toList()));
    return term;
  }

  private static Term isBit(Term value) {
    return or(equal(value, Terms.ZERO), equal(value, Terms.ONE));
  }
}
