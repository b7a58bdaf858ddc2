package org.viewfront.program.internal.litmus;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.viewfront.core.InputException;
import org.viewfront.core.Problem;
import org.viewfront.program.internal.flow.Address;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Exprs;
import org.viewfront.program.internal.flow.Flow;
import org.viewfront.program.internal.flow.Property;
import org.viewfront.program.internal.flow.Source;
import org.viewfront.program.internal.flow.ThreadFlow;

/**
 * A program with a question about its final states.
 *
 * @param columns what a log shows of each final state, in herd's order
 * @param filter the executions that count
 * @param conditionText the condition as herd spells it, without its quantifier
 * @param pointerNames the values that stand for addresses
 */
public record LitmusTest(
    Flow flow,
    List<Column> columns,
    Expr filter,
    Quantifier quantifier,
    Expr condition,
    String conditionText,
    Map<Long, String> pointerNames) {
  /** What the test says of its condition. */
  public enum Quantifier {
    EXISTS,
    NOT_EXISTS,
    FORALL
  }

  /** A register, a location, or an array with a value for each element. */
  public record Column(String label, List<Expr> values, boolean array) {}

  /** Tells whether a file's name says that it holds a litmus test. */
  public static boolean isNamed(String file) {
    return file.toLowerCase(Locale.ROOT).endsWith(".litmus");
  }

  /**
   * Reads a test in herd's C format. It has no consts, so any that were given values are refused.
   */
  public static LitmusTest read(Source source, Set<String> defines) {
    if (!defines.isEmpty()) {
      String names = String.join(", ", new TreeSet<>(defines));
      throw new InputException(
          Problem.error(source.file(), "cannot set " + names + ": a litmus test has no consts"));
    }
    return new TestReader(source).read();
  }

  /** Asks of any program whether its ensures hold, and shows all its registers and locations. */
  public static LitmusTest of(Flow flow) {
    List<Column> columns = new ArrayList<>();
    for (ThreadFlow thread : flow.threads()) {
      Map<String, Column> sorted = new TreeMap<>();
      for (Expr.Register register : thread.registers()) {
        if (!register.temporary()) {
          String label = thread.index() + ":" + register.name();
          sorted.put(label, new Column(label, List.of(register), false));
        }
      }
      columns.addAll(sorted.values());
    }
    Map<String, Column> locations = new TreeMap<>();
    for (Flow.Location location : flow.locations()) {
      Expr last = new Expr.Last(new Address(location.name(), location.index(), 1, Exprs.ZERO));
      locations.put(location.name(), new Column("[" + location.name() + "]", List.of(last), false));
    }
    columns.addAll(locations.values());
    List<Expr> claims = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (Property ensure : flow.ensures()) {
      claims.add(ensure.condition());
      names.add(ensure.name());
    }
    String text = names.isEmpty() ? "true" : String.join(" /\\ ", names);
    return new LitmusTest(
        flow, columns, Exprs.ONE, Quantifier.FORALL, Exprs.and(claims), text, Map.of());
  }
}
