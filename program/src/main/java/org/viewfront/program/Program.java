package org.viewfront.program;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.viewfront.core.InputException;
import org.viewfront.core.Problem;
import org.viewfront.core.internal.Texts;
import org.viewfront.program.internal.flow.Flow;
import org.viewfront.program.internal.flow.Source;
import org.viewfront.program.internal.litmus.LitmusTest;
import org.viewfront.program.internal.lower.ProgramCompiler;

/** A concurrent program with the properties that it claims. Immutable. */
public final class Program {
  static {
    Flow.grantAccess(program -> program.flow);
  }

  private final Flow flow;

  private final Map<String, Long> defines;

  private Program(Flow flow, Map<String, Long> defines) {
    this.flow = flow;
    this.defines = defines;
  }

  /**
   * Reads a {@code .vf} file, or a C litmus test in the format of herd if the name ends in {@code
   * .litmus}.
   *
   * @throws InputException if it cannot be read or is no valid program
   */
  public static Program read(Path file) {
    return read(file, Map.of());
  }

  /**
   * Reads a {@code .vf} file, with other values for some of its consts.
   *
   * @param defines whole numbers, by the name of the const that each overrides
   * @throws InputException if it cannot be read, is no valid program, or lacks one of those consts
   */
  public static Program read(Path file, Map<String, ? extends Number> defines) {
    return parse(file.toString(), Texts.read(file), defines);
  }

  /**
   * Parses the text of a program, which is a litmus test if the name ends in {@code .litmus}.
   *
   * @param name what messages call the text, as if it were the name of its file
   * @throws InputException if it is no valid program
   */
  public static Program parse(String name, String text) {
    return parse(name, text, Map.of());
  }

  /**
   * Parses the text of a program, with other values for some of its consts.
   *
   * @param name what messages call the text, as if it were the name of its file
   * @param defines whole numbers, by the name of the const that each overrides
   * @throws InputException if it is no valid program, or lacks one of those consts
   */
  public static Program parse(String name, String text, Map<String, ? extends Number> defines) {
    Map<String, Long> values = new HashMap<>();
    for (Map.Entry<String, ? extends Number> define : defines.entrySet()) {
      try {
        values.put(define.getKey(), Long.valueOf(define.getValue().toString()));
      } catch (NumberFormatException e) {
        throw new InputException(
            Problem.error(name, "cannot set " + define + ": the value must be a 64-bit integer"));
      }
    }
    Source source = new Source(name, Texts.normalise(text));
    if (LitmusTest.isNamed(name)) {
      return new Program(LitmusTest.read(source, values.keySet()).flow(), values);
    }
    return new Program(ProgramCompiler.compile(source, stem(name), values), values);
  }

  /**
   * Parses another version of this program's text, under the same name and with the same consts.
   *
   * @throws InputException if it is no valid program
   */
  public Program withSource(String text) {
    return parse(file(), text, defines);
  }

  /**
   * Returns this program with other values for some of its consts. Earlier overrides of the rest
   * stay.
   *
   * @throws InputException if it lacks one of those consts, or is no valid program with these
   *     values
   */
  public Program defining(Map<String, ? extends Number> consts) {
    Map<String, Number> all = new HashMap<>(defines);
    all.putAll(consts);
    return all.equals(defines) ? this : parse(file(), source(), all);
  }

  /** Starts a program that is written in Java. */
  public static ProgramBuilder named(String name) {
    return new ProgramBuilder(name);
  }

  private static String stem(String file) {
    String name = file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
    int dot = name.lastIndexOf('.');
    return dot > 0 ? name.substring(0, dot) : name;
  }

  /** Returns the name that the program declares, or else that of its file without the extension. */
  public String name() {
    return flow.name();
  }

  /** Returns the file as messages name it. */
  public String file() {
    return flow.source().file();
  }

  /** Returns the source text, to which the lines of a trace refer. */
  public String source() {
    return flow.source().text();
  }

  /** Returns the memory model that the program names, if it names one. */
  public Optional<Model> model() {
    return flow.model();
  }

  /** Returns the names of the invariants, the ensures and each {@code assert:LINE}, in order. */
  public List<String> properties() {
    return flow.propertyNames();
  }

  @Override
  public String toString() {
    return name();
  }
}
