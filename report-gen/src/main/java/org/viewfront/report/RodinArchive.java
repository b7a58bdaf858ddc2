package org.viewfront.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.viewfront.core.InputException;
import org.viewfront.core.Problem;
import org.viewfront.core.internal.FileErrors;
import org.viewfront.core.internal.WholeFiles;
import org.viewfront.refinement.Machine;
import org.viewfront.refinement.Project;
import org.viewfront.refinement.internal.rodin.ProjectWriter;

/**
 * A project as a zip for Rodin's <i>Import, Existing Projects into Workspace</i>: a folder with
 * {@code .project}, the sources and the checked files. The same project always gives the same
 * bytes. Immutable.
 */
public final class RodinArchive {
  // A zip keeps local time, so a local constant is the same in every zone.
  private static final LocalDateTime STAMP = LocalDateTime.of(2000, 1, 1, 0, 0);

  private final byte[] bytes;

  private RodinArchive(byte[] bytes) {
    this.bytes = bytes;
  }

  /**
   * Returns the archive of a project. Faulty elements stay in the sources, for Rodin to mark.
   *
   * @throws InputException if a component's name cannot be a file's, or two have the same name
   */
  public static RodinArchive of(Project project) {
    return of(List.of(project));
  }

  /**
   * Returns one archive of several projects. A workspace cannot hold two of the same name, so the
   * later one gets a number.
   *
   * @throws InputException if a component's name cannot be a file's, or two have the same name
   */
  public static RodinArchive of(List<Project> projects) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes, UTF_8)) {
      for (Project project : namedApart(projects)) {
        String folder = ProjectWriter.folderName(project) + "/";
        for (Map.Entry<String, String> file : ProjectWriter.files(project).entrySet()) {
          ZipEntry entry = new ZipEntry(folder + file.getKey());
          entry.setTimeLocal(STAMP);
          zip.putNextEntry(entry);
          zip.write(file.getValue().getBytes(UTF_8));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new RodinArchive(bytes.toByteArray());
  }

  /** Returns the archive of a machine and all that it was built on, named after the machine. */
  public static RodinArchive of(Machine machine) {
    return of(Project.of(machine.name(), machine));
  }

  private static List<Project> namedApart(List<Project> projects) {
    // Some file systems ignore case.
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    projects.forEach(project -> taken.add(ProjectWriter.folderName(project)));
    Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    List<Project> apart = new ArrayList<>();
    for (Project project : projects) {
      String name = ProjectWriter.folderName(project);
      if (seen.add(name)) {
        apart.add(project);
      } else {
        int number = 2;
        while (!taken.add(name + "-" + number)) {
          number++;
        }
        apart.add(
            new Project(
                name + "-" + number, project.components(), project.problems(), project.files()));
      }
    }
    // In one order, so that exporting an export gives the same bytes.
    apart.sort(Comparator.comparing(ProjectWriter::folderName));
    return apart;
  }

  /** Returns the zip's content. */
  public byte[] bytes() {
    return bytes.clone();
  }

  /**
   * Writes the zip whole or not at all, with any folders above it.
   *
   * @throws InputException if the file cannot be written
   */
  public void writeTo(Path file) {
    try {
      WholeFiles.write(file, bytes);
    } catch (IOException e) {
      throw new InputException(
          Problem.error(file.toString(), "cannot be written: " + FileErrors.cause(e)));
    }
  }
}
