package org.viewfront.semantics;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.viewfront.program.Program;

/** The programs in the examples folder. */
final class Examples {
  private static final Path FOLDER = Path.of(System.getProperty("viewfront.root"), "examples");

  private Examples() {}

  static Program named(String name) {
    return Program.read(FOLDER.resolve(name + ".vf"));
  }

  /** Those that name the model rar. */
  static List<Program> releaseAcquire() {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files
          .filter(f -> f.toString().endsWith(".vf"))
          .sorted()
          .map(Program::read)
          .filter(program -> program.source().contains("model rar;"))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
