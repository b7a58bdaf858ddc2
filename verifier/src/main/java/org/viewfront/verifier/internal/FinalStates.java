package org.viewfront.verifier.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.viewfront.explorer.internal.Snapshot;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.litmus.LitmusTest;

/** The distinct final states of a test, in the order and the spelling of herd's log. */
final class FinalStates {
  private final LitmusTest test;
  private final List<Expr> shown = new ArrayList<>();
  private final Set<long[]> states;

  FinalStates(LitmusTest test) {
    this.test = test;
    this.states = new TreeSet<>(new Order(test.pointerNames()));
    for (LitmusTest.Column column : test.columns()) {
      shown.addAll(column.values());
    }
  }

  void add(Snapshot end) {
    long[] values = new long[shown.size()];
    for (int i = 0; i < values.length; i++) {
      if (shown.get(i) instanceof Expr.Last last) {
        int location = last.address().location();
        values[i] = end.written(location, end.writeCount(location) - 1);
      } else {
        values[i] = end.valueOf(shown.get(i));
      }
    }
    states.add(values);
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>();
    for (long[] values : states) {
      StringBuilder line = new StringBuilder();
      int next = 0;
      for (LitmusTest.Column column : test.columns()) {
        line.append(next == 0 ? "" : " ")
            .append(column.label())
            .append(column.array() ? "={" : "=");
        for (int i = 0; i < column.values().size(); i++) {
          long value = values[next++];
          String name = test.pointerNames().get(value);
          line.append(i == 0 ? "" : ",").append(name == null ? Long.toString(value) : name);
        }
        line.append(column.array() ? "};" : ";");
      }
      lines.add(line.toString());
    }
    return lines;
  }

  /** Column by column: numbers by size, then addresses by name. */
  private static final class Order implements Comparator<long[]> {
    private final Map<Long, String> pointers;

    Order(Map<Long, String> pointers) {
      this.pointers = pointers;
    }

    @Override
    public int compare(long[] a, long[] b) {
      for (int i = 0; i < a.length; i++) {
        if (a[i] != b[i]) {
          int byName =
              pointers.isEmpty()
                  ? 0
                  : pointers.getOrDefault(a[i], "").compareTo(pointers.getOrDefault(b[i], ""));
          return byName != 0 ? byName : Long.compare(a[i], b[i]);
        }
      }
      return 0;
    }
  }
}
