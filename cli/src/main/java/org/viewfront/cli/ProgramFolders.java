package org.viewfront.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.viewfront.core.InputException;
import org.viewfront.core.Problem;
import org.viewfront.core.internal.FileErrors;

/** A folder on the command line stands for the programs below it. */
final class ProgramFolders {
  private static final List<String> PROGRAMS = List.of(".vf", ".litmus");
  private static final List<String> COMPONENTS = List.of(".bum", ".buc");

  private ProgramFolders() {}

  /** Returns the programs in order, then the folder itself if it has Rodin's files or nothing. */
  static List<Path> expand(Path input) {
    if (!Files.isDirectory(input)) {
      return List.of(input);
    }
    List<Path> files = new ArrayList<>();
    collect(input, files);
    List<Path> inputs = new ArrayList<>(files.stream().filter(f -> has(f, PROGRAMS)).toList());
    if (inputs.isEmpty() || files.stream().anyMatch(file -> has(file, COMPONENTS))) {
      inputs.add(input);
    }
    return inputs;
  }

  static boolean isSource(Path file) {
    return has(file, PROGRAMS) || has(file, COMPONENTS);
  }

  /** Passes over hidden files, and over links to folders, which may form a cycle. */
  private static void collect(Path folder, List<Path> files) {
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path entry : entries.filter(e -> !name(e).startsWith(".")).sorted().toList()) {
        if (!Files.isDirectory(entry)) {
          files.add(entry);
        } else if (!Files.isSymbolicLink(entry)) {
          collect(entry, files);
        }
      }
    } catch (IOException e) {
      throw unreadable(folder, e);
    } catch (UncheckedIOException e) {
      throw unreadable(folder, new IOException(e.getMessage(), e));
    }
  }

  private static InputException unreadable(Path folder, IOException error) {
    return new InputException(Problem.error(folder.toString(), FileErrors.cause(error)));
  }

  private static boolean has(Path file, List<String> extensions) {
    return extensions.stream().anyMatch(name(file).toLowerCase(Locale.ROOT)::endsWith);
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName());
  }
}
