package org.viewfront.program.internal.litmus;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.viewfront.program.internal.flow.Address;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Exprs;
import org.viewfront.program.internal.flow.Flow;
import org.viewfront.program.internal.flow.Source;
import org.viewfront.program.internal.syntax.Limits;

/**
 * A test's shared variables. A pointer is a number: each variable has a range of its own, far from
 * the numbers that tests compute with, in which the elements of an array are 1 apart.
 */
final class Layout {
  private static final int FIRST_POINTER = 0x5000_0000;
  private static final int SPACING = 2 * Limits.ARRAY_LENGTH;

  /** A scalar or an array. */
  static final class Variable {
    final String name;
    final int pointer;
    boolean array;
    int[] initial = new int[1];
    boolean accessedPlainly;
    private int first;

    private Variable(String name, int pointer) {
      this.name = name;
      this.pointer = pointer;
    }

    Address element(Expr index) {
      return new Address(name, first, initial.length, Exprs.ZERO).withIndex(index);
    }

    String elementName(int index) {
      return array ? name + "[" + index + "]" : name;
    }
  }

  private final Source source;
  private final Map<String, Variable> byName = new HashMap<>();
  private final List<Variable> variables = new ArrayList<>();
  private final Map<Integer, Variable> pointedTo = new TreeMap<>();
  private int size;

  Layout(Source source) {
    this.source = source;
  }

  @Nullable Variable find(String name) {
    return byName.get(name);
  }

  /** Returns the variable of this name, which is a scalar that starts at 0 if it is new. */
  Variable declare(Token name) {
    Variable variable = byName.get(name.text());
    if (variable == null) {
      grow(1, name);
      variable = new Variable(name.text(), FIRST_POINTER + SPACING * variables.size());
      byName.put(name.text(), variable);
      variables.add(variable);
    }
    return variable;
  }

  void makeArray(Token name, int length) {
    if (length < 1 || length > Limits.ARRAY_LENGTH) {
      throw source.error(name.at(), "an array has from 1 to " + Limits.ARRAY_LENGTH + " elements");
    }
    grow(length - 1, name);
    Variable variable = declare(name);
    variable.array = true;
    variable.initial = new int[length];
  }

  private void grow(int more, Token name) {
    size += more;
    if (size > Limits.LOCATIONS) {
      throw source.error(
          name.at(), "there are more locations than the limit of " + Limits.LOCATIONS);
    }
  }

  /** Returns a variable's address as a value, so that any pointer may now lead to it. */
  int pointerTo(Variable variable) {
    pointedTo.put(variable.pointer, variable);
    return variable.pointer;
  }

  Collection<Variable> pointedTo() {
    return pointedTo.values();
  }

  /** Numbers the locations, once all are declared. */
  void close() {
    int next = 0;
    for (Variable variable : variables) {
      variable.first = next;
      next += variable.initial.length;
    }
  }

  List<Flow.Location> locations() {
    List<Flow.Location> locations = new ArrayList<>();
    for (Variable variable : variables) {
      for (int i = 0; i < variable.initial.length; i++) {
        Expr initial = Exprs.constant(variable.initial[i]);
        locations.add(
            new Flow.Location(
                locations.size(),
                variable.elementName(i),
                !variable.accessedPlainly,
                false,
                initial));
      }
    }
    return List.copyOf(locations);
  }

  /** Returns the names by which a log shows the values that are pointers. */
  Map<Long, String> pointerNames() {
    Map<Long, String> names = new HashMap<>();
    for (Variable variable : pointedTo()) {
      for (int i = 0; i < variable.initial.length; i++) {
        names.put((long) variable.pointer + i, i == 0 ? variable.name : variable.name + "+" + i);
      }
    }
    return names;
  }
}
