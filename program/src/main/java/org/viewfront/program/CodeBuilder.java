package org.viewfront.program;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.viewfront.program.internal.syntax.Parser;

/**
 * Writes the statements of a thread, a proc or a block, one to a line; see {@link ProgramBuilder}.
 *
 * <p>Any expression may hold accesses, so an update whose result is wanted is an assignment: {@code
 * assign("ticket", "next.fetch_add(1, relaxed)")}.
 */
public final class CodeBuilder {
  private final List<String> lines = new ArrayList<>();

  /** What {@link #with} puts before the next ghost update; empty where none can follow. */
  private String beforeUpdate = "";

  private CodeBuilder() {}

  static List<String> indented(Consumer<CodeBuilder> body) {
    CodeBuilder code = new CodeBuilder();
    body.accept(code);
    return code.lines.stream().map(line -> "  " + line).toList();
  }

  /** Assigns a register, a plain location or a ghost. */
  public CodeBuilder assign(String target, String value) {
    return simple(Parser.expression(target) + " = " + Parser.expression(value));
  }

  /** Loads an atomic location into a register. */
  public CodeBuilder load(String register, String location, MemoryOrder order) {
    return assign(register, Parser.expression(location) + ".load(" + order + ")");
  }

  /** Stores to an atomic location. */
  public CodeBuilder store(String location, String value, MemoryOrder order) {
    return simple(
        Parser.expression(location) + ".store(" + Parser.expression(value) + ", " + order + ")");
  }

  /** Makes an access or calls a proc, and drops the result: {@code "turn.exchange(2, acq_rel)"}. */
  public CodeBuilder call(String accessOrCall) {
    return simple(Parser.expression(accessOrCall));
  }

  /** Adds a memory fence. */
  public CodeBuilder fence(MemoryOrder order) {
    return simple("fence(" + order + ")");
  }

  /** Adds the control fence of the {@code arm} model. */
  public CodeBuilder controlFence() {
    return simple("cfence");
  }

  /** Adds a step that does nothing. */
  public CodeBuilder skip() {
    return simple("skip");
  }

  /**
   * Updates a ghost in the same step as the statement just added.
   *
   * @throws IllegalStateException unless that is an access, an assignment, a call, a fence or a
   *     skip
   */
  public CodeBuilder with(String ghost, String value) {
    if (beforeUpdate.isEmpty()) {
      throw new IllegalStateException(
          "with must follow an access, an assignment, a call, a fence or a skip");
    }
    String update = beforeUpdate + Parser.expression(ghost) + " = " + Parser.expression(value);
    String last = lines.remove(lines.size() - 1);
    line(last.substring(0, last.length() - 1) + update + ";");
    beforeUpdate = ", ";
    return this;
  }

  /** Labels the next statement, so that assertions can say {@code thread@label}. */
  public CodeBuilder label(String label) {
    return line(Parser.name(label) + ":");
  }

  /** Claims that an assertion holds from here until the thread's next step. */
  public CodeBuilder asserting(String assertion) {
    return line("assert " + Parser.expression(assertion) + ";");
  }

  /** States, before the thread's first statement, what it assumes of the other threads' steps. */
  public CodeBuilder rely(String relation) {
    return line("rely " + Parser.expression(relation) + ";");
  }

  /** States, before the thread's first statement, what each of its steps keeps to. */
  public CodeBuilder guarantee(String relation) {
    return line("guarantee " + Parser.expression(relation) + ";");
  }

  /** Runs a block if a condition holds. */
  public CodeBuilder ifThen(String condition, Consumer<CodeBuilder> then) {
    return open("if (" + Parser.expression(condition) + ")", then).line("}");
  }

  /** Runs one block if a condition holds, and another if it does not. */
  public CodeBuilder ifThenElse(
      String condition, Consumer<CodeBuilder> then, Consumer<CodeBuilder> otherwise) {
    return open("if (" + Parser.expression(condition) + ")", then)
        .open("} else", otherwise)
        .line("}");
  }

  /** Spins until a condition holds. */
  public CodeBuilder await(String condition) {
    return line("while (!(" + Parser.expression(condition) + ")) {}");
  }

  /** Repeats a block while a condition holds. */
  public CodeBuilder whileLoop(String condition, Consumer<CodeBuilder> body) {
    return open("while (" + Parser.expression(condition) + ")", body).line("}");
  }

  /** Repeats a block while a condition holds, and claims an invariant at each test. */
  public CodeBuilder whileLoop(String condition, String invariant, Consumer<CodeBuilder> body) {
    String head =
        "while ("
            + Parser.expression(condition)
            + ") invariant ("
            + Parser.expression(invariant)
            + ")";
    return open(head, body).line("}");
  }

  /** Runs a block, and repeats it while a condition holds. */
  public CodeBuilder doWhile(Consumer<CodeBuilder> body, String condition) {
    String tail = "} while (" + Parser.expression(condition) + ");";
    return open("do", body).line(tail);
  }

  /** Leaves the innermost loop. */
  public CodeBuilder breakLoop() {
    return line("break;");
  }

  /** Goes to the next test of the innermost loop. */
  public CodeBuilder continueLoop() {
    return line("continue;");
  }

  /** Returns from a proc, or ends a thread. */
  public CodeBuilder returning() {
    return line("return;");
  }

  /** Returns a value from a proc. */
  public CodeBuilder returning(String value) {
    return line("return " + Parser.expression(value) + ";");
  }

  private CodeBuilder open(String head, Consumer<CodeBuilder> body) {
    List<String> block = indented(body);
    line(head + " {");
    lines.addAll(block);
    return this;
  }

  private CodeBuilder simple(String statement) {
    line(statement + ";");
    beforeUpdate = " with ";
    return this;
  }

  private CodeBuilder line(String line) {
    lines.add(line);
    beforeUpdate = "";
    return this;
  }
}
