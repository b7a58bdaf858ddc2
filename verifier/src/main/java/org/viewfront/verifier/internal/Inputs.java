package org.viewfront.verifier.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.viewfront.core.InputException;
import org.viewfront.core.Problem;
import org.viewfront.program.Program;
import org.viewfront.refinement.Project;
import org.viewfront.refinement.RodinFiles;
import org.viewfront.verifier.Options;

/** Tells programs from Rodin projects, and reads them. */
public final class Inputs {
  private static final List<String> PROGRAMS = List.of("vf", "litmus");
  private static final List<String> PROJECTS = List.of("zip", "bum", "buc");

  private static final List<String> C_FILES = List.of("c", "h", "cc", "cpp", "cxx", "hpp");
  private static final String CHOICES =
      "give a .vf or .litmus program, or a Rodin project as a folder, a .zip or a .bum";

  private Inputs() {}

  /** Tells whether this is a program. If not it is a Rodin project: anything else is refused. */
  public static boolean isProgram(Path input) {
    if (Files.isDirectory(input) || PROJECTS.contains(extension(input))) {
      return false;
    }
    if (PROGRAMS.contains(extension(input))) {
      return true;
    }
    if (!Files.exists(input)) {
      throw error(input, "no such file or folder");
    }
    String advice =
        C_FILES.contains(extension(input))
            ? "C and C++ are not read as they are: write the threads as a .vf program, whose accesses are those of std::atomic, or as a C .litmus test"
            : CHOICES;
    throw error(input, "this kind of file is not supported; " + advice);
  }

  public static Program program(Path input, Options options) {
    if (!isProgram(input)) {
      throw error(input, "this command takes a program; for a Rodin project use refine or check");
    }
    return Program.read(input, options.defines());
  }

  /** Returns the projects in the input or, if a machine is chosen, the parts that it needs. */
  public static List<Project> projects(Path input, Options options) {
    String[] entries = input.toFile().list();
    if (entries != null && entries.length == 0) {
      throw error(input, "the folder is empty; " + CHOICES);
    }
    List<Project> all = RodinFiles.readAll(input);
    if (options.machine().isEmpty()) {
      return all;
    }
    String name = options.machine().get();
    List<Project> chosen =
        all.stream()
            .filter(p -> p.machine(name).isPresent() || p.context(name).isPresent())
            .map(p -> p.restrictedTo(name))
            .toList();
    if (chosen.isEmpty()) {
      List<String> names =
          all.stream().flatMap(p -> p.machines().stream()).map(m -> m.name()).distinct().toList();
      throw error(
          input, "there is no machine named " + name + "; choose from " + String.join(", ", names));
    }
    return chosen;
  }

  /** Returns the name of the one component that was asked for, by the options or as a file. */
  public static Optional<String> component(Path input, Options options) {
    boolean isComponent =
        Files.isRegularFile(input) && List.of("bum", "buc").contains(extension(input));
    return options.machine().or(() -> isComponent ? Optional.of(stem(input)) : Optional.empty());
  }

  /** Returns the file's name without its extension. */
  public static String stem(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  private static String extension(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }

  public static InputException error(Object input, String message) {
    return new InputException(Problem.error(input.toString(), message));
  }
}
