package org.viewfront.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** The outcome of a command that ran in this process. */
record Run(int exit, String out, String err) {
  static Run of(Object... words) {
    return on(terminal -> Main.run(Stream.of(words).map(Object::toString).toList(), terminal));
  }

  static Run on(ToIntFunction<Terminal> command) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exit =
        command.applyAsInt(
            new Terminal(
                new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8), false));
    return new Run(exit, out.toString(UTF_8), err.toString(UTF_8));
  }
}
