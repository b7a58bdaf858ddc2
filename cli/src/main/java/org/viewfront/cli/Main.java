package org.viewfront.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.util.List;
import org.viewfront.core.Problem;
import org.viewfront.report.Report;

/** The entry point of the {@code viewfront} command. */
public final class Main {
  private Main() {}

  /** Runs a command and exits with its code. All output is UTF-8, whatever the locale. */
  public static void main(String[] args) {
    PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out), false, UTF_8);
    PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    // Whatever a library prints must not end up among the results.
    System.setOut(err);
    System.setErr(err);
    System.exit(run(List.of(args), Terminal.asLaunched(out, err)));
  }

  static int run(List<String> words, Terminal terminal) {
    List<String> flags = words.contains("--") ? words.subList(0, words.indexOf("--")) : words;
    Exit exit;
    try {
      exit = dispatch(words, flags, terminal);
    } catch (UsageException e) {
      refuse(e.getMessage() + "", flags, terminal);
      exit = Exit.BAD_INPUT;
    } catch (RuntimeException | VirtualMachineError | LinkageError e) {
      // Left to the JVM this would exit with 1, which means "violated".
      terminal.show(Batch.failure("viewfront", "", e), flags.contains(Flag.JSON.spelling));
      exit = Exit.FAILED;
    }
    if (terminal.outputFailed()) {
      terminal.complain("viewfront: cannot write to standard output\n");
      exit = Exit.FAILED;
    }
    return exit.code;
  }

  private static Exit dispatch(List<String> words, List<String> flags, Terminal terminal) {
    if (words.isEmpty()) {
      terminal.complain(Help.overview());
      return Exit.BAD_INPUT;
    }
    String first = words.get(0);
    List<String> rest = words.subList(1, words.size());
    if (flags.contains("--version")) {
      terminal.print(Help.version());
    } else if (first.equals("completion")) {
      terminal.print(Completion.script(rest));
    } else if (List.of("--help", "-h", "help").contains(first)) {
      terminal.print(rest.isEmpty() ? Help.overview() : Help.of(Arguments.command(rest.get(0))));
    } else if (flags.contains("--help") || flags.contains("-h")) {
      terminal.print(Help.of(Arguments.command(first)));
    } else {
      return Jobs.run(Arguments.parse(Arguments.command(first), rest), terminal);
    }
    return Exit.SUCCESS;
  }

  private static void refuse(String cause, List<String> flags, Terminal terminal) {
    boolean json = flags.contains(Flag.JSON.spelling);
    List<Problem> problems = List.of(Problem.error("viewfront", cause));
    terminal.show(Report.about("", "").problems(problems).build(), json);
    if (!json) {
      terminal.complain("See viewfront --help.\n");
    }
  }
}
