package org.viewfront.verifier;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.viewfront.core.Verdict;
import org.viewfront.program.Program;

/** A row of examples/expected.tsv. */
record Expected(String file, Verdict verdict, List<String> violated) {
  static final Path EXAMPLES = Path.of(System.getProperty("viewfront.root"), "examples");

  /** The examples that a search settles. */
  static List<Expected> all() {
    return settledBy("check");
  }

  static List<Expected> settledBy(String command) {
    try {
      return Files.readAllLines(EXAMPLES.resolve("expected.tsv")).stream()
          .skip(1)
          .map(line -> line.split("\t", -1))
          .filter(row -> row[3].equals(command))
          .map(
              row ->
                  new Expected(
                      row[0],
                      Verdict.valueOf(row[1].toUpperCase(Locale.ROOT)),
                      row[2].isEmpty() ? List.of() : List.of(row[2].split(","))))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Program program() {
    return Program.read(EXAMPLES.resolve(file));
  }

  @Override
  public String toString() {
    return file;
  }
}
