package org.viewfront.program;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.viewfront.core.InputException;
import org.viewfront.program.internal.syntax.Parser;

/**
 * Builds a program in Java, by writing its source text: a trace of the result has lines, and {@link
 * Program#source()} can be saved as a {@code .vf} file.
 *
 * <pre>{@code
 * Program mp = Program.named("MessagePassing")
 *     .atomic("d", 0).atomic("f", 0)
 *     .thread("t1", t -> t.store("d", "5", RELAXED).store("f", "1", RELEASE))
 *     .thread("t2", t -> t.await("f.load(acquire) == 1").load("r", "d", RELAXED))
 *     .ensure("received", "t2.r == 5")
 *     .build();
 * }</pre>
 *
 * <p>Expressions are text in the {@code .vf} language. A malformed one throws an {@link
 * InputException} at once; names are resolved by {@link #build()}. An array is declared with its
 * length, as in {@code "next[N]"}, and so are copies of a thread. A builder is not thread-safe.
 */
public final class ProgramBuilder {
  private final String name;
  private final StringBuilder text = new StringBuilder();

  ProgramBuilder(String name) {
    this.name = Parser.name(name);
    line("program " + this.name + ";");
  }

  /** Names the memory model that the program is meant for. */
  public ProgramBuilder model(Model model) {
    return line("model " + model + ";");
  }

  /** Declares a constant. */
  public ProgramBuilder constant(String name, long value) {
    return line("const " + Parser.name(name) + " = " + value + ";");
  }

  /** Declares a value that is fixed during a run; each of the given ones is covered. */
  public ProgramBuilder param(String name, long first, long... others) {
    StringBuilder values = new StringBuilder().append(first);
    for (long other : others) {
      values.append(", ").append(other);
    }
    return line("param " + Parser.name(name) + " in {" + values + "};");
  }

  /** Declares an atomic location, or an array whose elements all start with this value. */
  public ProgramBuilder atomic(String name, long initial) {
    return atomic(name, Long.toString(initial));
  }

  /** Declares an atomic location or array whose initial value is made of constants and params. */
  public ProgramBuilder atomic(String name, String initial) {
    return variable("atomic", name, initial);
  }

  /** Declares a non-atomic location, or an array whose elements all start with this value. */
  public ProgramBuilder plain(String name, long initial) {
    return plain(name, Long.toString(initial));
  }

  /**
   * Declares a non-atomic location or array whose initial value is made of constants and params.
   */
  public ProgramBuilder plain(String name, String initial) {
    return variable("plain", name, initial);
  }

  /** Declares a ghost, or an array whose elements all start with this value. */
  public ProgramBuilder ghost(String name, long initial) {
    return ghost(name, Long.toString(initial));
  }

  /** Declares a ghost or array of ghosts whose initial value is made of constants and params. */
  public ProgramBuilder ghost(String name, String initial) {
    return variable("ghost", name, initial);
  }

  /** Names an assertion; the signature is written like a call, as in {@code "bit(t, x)"}. */
  public ProgramBuilder define(String signature, String assertion) {
    return line(
        "define " + Parser.expression(signature) + " = " + Parser.expression(assertion) + ";");
  }

  /** Declares a proc; the signature is written like a call, as in {@code "lock(l)"}. */
  public ProgramBuilder proc(String signature, Consumer<CodeBuilder> body) {
    return code("proc " + Parser.expression(signature), body);
  }

  /** Declares a thread, or with a name such as {@code "worker[3]"}, several copies of one. */
  public ProgramBuilder thread(String name, Consumer<CodeBuilder> body) {
    return code("thread " + Parser.expression(name), body);
  }

  /** Claims that an assertion holds in every reachable state. */
  public ProgramBuilder invariant(String name, String assertion) {
    return line("invariant " + Parser.name(name) + ": " + Parser.expression(assertion) + ";");
  }

  /** Claims that an assertion holds once all threads have finished. */
  public ProgramBuilder ensure(String name, String assertion) {
    return line("ensure " + Parser.name(name) + ": " + Parser.expression(assertion) + ";");
  }

  /**
   * Returns the program declared so far.
   *
   * @throws InputException if it is not valid, with a line of the text that was written for it
   */
  public Program build() {
    return Program.parse(name + ".vf", text.toString());
  }

  private ProgramBuilder variable(String kind, String name, String initial) {
    return line(kind + " " + Parser.expression(name) + " = " + Parser.expression(initial) + ";");
  }

  private ProgramBuilder code(String head, Consumer<CodeBuilder> body) {
    List<String> lines = new ArrayList<>(List.of(head + " {"));
    lines.addAll(CodeBuilder.indented(body));
    lines.add("}");
    return line(String.join("\n", lines));
  }

  private ProgramBuilder line(String line) {
    text.append(line).append('\n');
    return this;
  }
}
