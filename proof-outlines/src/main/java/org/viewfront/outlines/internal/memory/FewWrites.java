package org.viewfront.outlines.internal.memory;

import static org.viewfront.refinement.internal.smt.Terms.and;
import static org.viewfront.refinement.internal.smt.Terms.implies;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.viewfront.refinement.internal.smt.Session;
import org.viewfront.refinement.internal.smt.Sort;
import org.viewfront.refinement.internal.smt.Term;
import org.viewfront.refinement.internal.smt.Terms;

/**
 * A bounded number of writes, each spelled out. Here every view is that of a write that exists, so
 * a model is a real state and can be read back.
 */
public final class FewWrites implements Universe {
  private record Slot(Term used, Write write) {}

  private final int each;
  private final int total;
  private final Map<Integer, List<Slot>> slots = new TreeMap<>();

  /** Allows so many writes after the initial ones: to each location, and in all. */
  public FewWrites(int each, int total) {
    this.each = each;
    this.total = total;
  }

  @Override
  public Writes writes(int location, Collection<Integer> viewed, List<Term> facts) {
    List<Slot> row = new ArrayList<>();
    row.add(new Slot(Terms.TRUE, Write.unknown(location, viewed)));
    for (int i = 0; i < each; i++) {
      Slot previous = row.get(i);
      Slot next = new Slot(Terms.constant(Sort.BOOL), Write.unknown(location, viewed));
      facts.add(implies(next.used, previous.used));
      facts.add(Terms.less(previous.write.time(), next.write.time()));
      row.add(next);
    }
    slots.put(location, row);
    return condition ->
        and(row.stream().map(slot -> implies(slot.used, condition.apply(slot.write))).toList());
  }

  @Override
  public Term constraint(Map<Integer, History> histories) {
    List<Term> parts = new ArrayList<>();
    Term count = Terms.ZERO;
    for (List<Slot> row : slots.values()) {
      row.get(0).write.view().forEach((y, seen) -> parts.add(first(y).isAt(seen)));
      for (Slot slot : row.subList(1, row.size())) {
        count = Terms.plus(count, Terms.ifThenElse(slot.used, Terms.ONE, Terms.ZERO));
        slot.write
            .view()
            .forEach(
                (y, seen) ->
                    parts.add(
                        implies(
                            slot.used, Objects.requireNonNull(histories.get(y)).hasWriteAt(seen))));
      }
    }
    parts.add(Terms.atMost(count, Terms.number(total)));
    return and(parts);
  }

  /** Returns the writes to a location in the model just found, oldest first. */
  public List<Write> found(int location, Session model) {
    return row(location).stream().filter(slot -> model.isTrue(slot.used)).map(Slot::write).toList();
  }

  private Write first(int location) {
    return row(location).get(0).write;
  }

  private List<Slot> row(int location) {
    return Objects.requireNonNull(slots.get(location));
  }
}
