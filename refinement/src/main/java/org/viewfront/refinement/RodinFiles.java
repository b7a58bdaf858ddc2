package org.viewfront.refinement;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.viewfront.core.InputException;
import org.viewfront.core.Problem;
import org.viewfront.refinement.internal.rodin.ProjectReader;

/**
 * Reads Rodin projects from their sources, the {@code .buc} and {@code .bum} files. Rodin's checked
 * files and proof status are never trusted, and need not be there.
 *
 * <p>A file that cannot be read becomes one of the project's {@linkplain Project#problems()
 * problems}, and the rest is still read. XML entities are not resolved and nothing is unpacked to
 * disk. The limits are 64 MiB for a file, 512 MiB and 200,000 files for an input, and XML elements
 * nested 200 deep.
 */
public final class RodinFiles {
  private RodinFiles() {}

  /**
   * Returns every project in a folder or a zip, at any depth, in the order of their paths. For one
   * {@code .bum} or {@code .buc} file, returns the part of its project that it needs.
   *
   * @throws InputException if the input cannot be opened or holds no project
   */
  public static List<Project> readAll(Path input) {
    return ProjectReader.read(input);
  }

  /**
   * Returns the one project that {@link #readAll} finds.
   *
   * @throws InputException if there is not exactly one
   */
  public static Project read(Path input) {
    List<Project> projects = readAll(input);
    if (projects.size() > 1) {
      String names = projects.stream().map(Project::name).collect(Collectors.joining(", "));
      throw new InputException(
          Problem.error(input.toString(), "expected one Rodin project, but found " + names));
    }
    return projects.get(0);
  }
}
