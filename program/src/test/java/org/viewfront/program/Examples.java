package org.viewfront.program;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The programs that ship with the project. */
final class Examples {
  private Examples() {}

  static Path file(String name) {
    return Path.of(System.getProperty("viewfront.root"), "examples", name);
  }

  static List<Path> all() {
    try (Stream<Path> files = Files.walk(file(""))) {
      return files.filter(file -> file.toString().endsWith(".vf")).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
