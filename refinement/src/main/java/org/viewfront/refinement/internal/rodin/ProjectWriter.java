package org.viewfront.refinement.internal.rodin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.viewfront.core.InputException;
import org.viewfront.core.Problem;
import org.viewfront.refinement.Component;
import org.viewfront.refinement.Project;
import org.viewfront.refinement.internal.checked.CheckedProject;
import org.viewfront.refinement.internal.checked.StaticChecker;

/** Makes the files of a project's folder. Their text depends on the project and nothing else. */
public final class ProjectWriter {
  private ProjectWriter() {}

  /** Returns the project's name, made fit to be the name of a folder. */
  public static String folderName(Project project) {
    String name = project.name().replaceAll("[/\\\\:\\p{Cntrl}]", "_").replaceFirst("^\\.", "_");
    return name.isBlank() ? "project" : name.strip();
  }

  /** Returns {@code .project}, the sources and the project's other files, by file name. */
  public static SortedMap<String, String> sources(Project project) {
    SortedMap<String, String> files = new TreeMap<>();
    project.files().forEach((file, text) -> put(project, files, file, text));
    String name = folderName(project);
    String kept = files.get(Description.FILE);
    if (kept == null
        || !Description.nameIn(Description.FILE, kept.getBytes(UTF_8)).equals(Optional.of(name))) {
      files.put(Description.FILE, Description.of(name));
    }
    for (Component component : project.components()) {
      String file = component.name() + Format.of(component).extension;
      put(project, files, file, XmlWriter.print(SourceWriter.of(component)));
    }
    return files;
  }

  /** Returns the {@link #sources} and the checked files that the static checker makes of them. */
  public static SortedMap<String, String> files(Project project) {
    SortedMap<String, String> files = sources(project);
    List<Component> named = project.components().stream().map(ProjectWriter::asWritten).toList();
    CheckedProject checked =
        StaticChecker.check(
            new Project(project.name(), named, project.problems(), project.files()));
    CheckedWriter writer = new CheckedWriter(folderName(project));
    checked
        .contexts()
        .forEach(c -> files.put(c.name() + ".bcc", XmlWriter.print(writer.context(c))));
    checked
        .machines()
        .forEach(m -> files.put(m.name() + ".bcm", XmlWriter.print(writer.machine(m))));
    return files;
  }

  /** The component with the names that its elements have in its file, for handles to point to. */
  private static Component asWritten(Component component) {
    return new SourceReader(component.name(), reportedOnReading -> {})
        .component(Format.of(component), component.name(), SourceWriter.of(component));
  }

  private static void put(
      Project project, SortedMap<String, String> files, String file, String text) {
    boolean hidden = file.startsWith(".") && !file.equals(Description.FILE);
    if (hidden || !file.matches("[^/\\\\\\p{Cntrl}]+")) {
      throw new InputException(Problem.error(project.name(), file + " cannot be a file's name"));
    }
    if (files.put(file, text) != null) {
      throw new InputException(Problem.error(project.name(), "two files would be named " + file));
    }
  }
}
