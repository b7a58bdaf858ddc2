package org.viewfront.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** The texts of {@code --help} and {@code --version}, made from the tables of the parser. */
final class Help {
  private static final int COLUMN = 30;
  private static final String ENDING =
      """

      A PROGRAM is a .vf or .litmus file. An INPUT is a PROGRAM, a Rodin project (a
      folder or a .zip) or one .bum file in a project. check, prove and litmus also
      take a folder of programs.

      Exit codes: 0 holds, 1 violated, 2 bad input or usage, 3 unknown, 4 the tool failed.
      """;

  private Help() {}

  static String overview() {
    StringBuilder text =
        new StringBuilder(
            """
            Viewfront tells whether a concurrent program is correct on weak memory, and why not.

            Usage: viewfront COMMAND INPUT... [FLAGS]

            Commands:
            """);
    for (Command command : Command.values()) {
      text.append(row(command.word() + " " + command.operands, command.summary));
    }
    text.append(row("completion bash|zsh|fish", "Print a script for shell completion"));
    text.append(row("COMMAND --help", "Show the flags of a command"));
    text.append(row("--version", "Show the version")).append("\nExamples:\n");
    for (Command command : Command.values()) {
      text.append(command.examples.lines().findFirst().orElseThrow().indent(2));
    }
    return text.append(ENDING).toString();
  }

  static String of(Command command) {
    StringBuilder text = new StringBuilder(command.summary);
    text.append(".\n\nUsage: ").append(usage(command)).append("\n\nFlags:\n");
    command.flags().forEach(flag -> text.append(row(flag.synopsis(), flag.help)));
    return text + "\nExamples:\n" + command.examples.indent(2) + ENDING;
  }

  static String usage(Command command) {
    return "viewfront " + command.word() + " " + command.operands + " [FLAGS]";
  }

  static String version() {
    try (InputStream in = Objects.requireNonNull(Help.class.getResourceAsStream("version.txt"))) {
      return "viewfront " + new String(in.readAllBytes(), UTF_8).strip() + "\n";
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String row(String term, String meaning) {
    return "  " + term + " ".repeat(Math.max(2, COLUMN - term.length())) + meaning + "\n";
  }
}
