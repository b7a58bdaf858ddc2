package org.viewfront.program.internal.flow;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.viewfront.core.InputException;
import org.viewfront.program.Model;
import org.viewfront.program.Program;

/**
 * A program with every name resolved and every abbreviation expanded.
 *
 * @param propertyNames the invariants, the ensures and each {@code assert:LINE}, in source order
 */
public record Flow(
    String name,
    Source source,
    Optional<Model> model,
    List<Parameter> params,
    List<Location> locations,
    List<GhostVariable> ghosts,
    List<ThreadFlow> threads,
    List<Property> invariants,
    List<Property> ensures,
    List<String> propertyNames) {
  private static volatile @Nullable Function<Program, Flow> access;

  /** A param with the values that it ranges over: distinct, and at least one. */
  public record Parameter(Expr.Param param, List<Long> values) {}

  /**
   * A shared location.
   *
   * @param name such as {@code turn} or {@code next[1]}
   * @param bool whether it holds only 0 and 1; the code already converts what it writes
   * @param initial an expression over params
   */
  public record Location(int index, String name, boolean atomic, boolean bool, Expr initial) {}

  /** A ghost, or an element of an array of ghosts, with its initial value over params. */
  public record GhostVariable(Expr.Ghost ghost, boolean bool, Expr initial) {}

  public static Flow of(Program program) {
    return Objects.requireNonNull(access).apply(program);
  }

  /** Called by {@link Program} alone, whose public signatures may not mention this type. */
  public static void grantAccess(Function<Program, Flow> accessor) {
    access = accessor;
  }

  /** Returns the same code with other claims about it. The asserts are part of the code. */
  public Flow claiming(
      List<Property> newInvariants, List<Property> newEnsures, List<String> names) {
    return new Flow(
        name, source, model, params, locations, ghosts, threads, newInvariants, newEnsures, names);
  }

  /** Returns the exception with which an engine refuses a part of the program. */
  public InputException error(Origin origin, String message) {
    return source.error(origin.offset(), message);
  }
}
