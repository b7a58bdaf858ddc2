package org.viewfront.refinement.internal.rodin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.viewfront.core.InputException;
import org.viewfront.core.Problem;
import org.viewfront.refinement.Component;
import org.viewfront.refinement.Project;
import org.viewfront.refinement.internal.rodin.ProjectFolder.Content;

/** Makes a project of a folder's files. A fault in one file does not stop the others. */
public final class ProjectReader {
  /** Proofs, theories and theory paths: work that Rodin cannot derive again. */
  private static final List<String> KEPT =
      List.of(".bpr", ".tuf", ".tcf", ".dtf", ".ptm", ".tul", ".tcl");

  private final ProjectFolder folder;
  private final List<Component> components = new ArrayList<>();
  private final List<Problem> problems = new ArrayList<>();
  private final Map<String, String> kept = new HashMap<>();
  private String name;

  private ProjectReader(ProjectFolder folder) {
    this.folder = folder;
    this.name = Folders.composed(folder.name());
  }

  public static List<Project> read(Path input) {
    if (!Files.exists(input)) {
      throw new InputException(Problem.error(input.toString(), "no such file or folder"));
    }
    String file = Folders.composed(String.valueOf(input.getFileName()));
    if (!Files.isDirectory(input) && Format.ofFile(file).isPresent()) {
      return List.of(around(input, file));
    }
    return projectsIn(input, true);
  }

  private static List<Project> projectsIn(Path input, boolean deep) {
    List<Project> projects =
        Folders.read(input, deep, folder -> new ProjectReader(folder).project());
    if (projects.isEmpty()) {
      throw new InputException(
          Problem.error(input.toString(), "no Rodin project here: there is no .bum or .buc file"));
    }
    return projects;
  }

  private static Project around(Path input, String file) {
    Project whole = projectsIn(input.resolveSibling(""), false).get(0);
    String component = stem(file);
    List<Problem> own =
        whole.problems().stream().filter(p -> ("/" + p.file()).endsWith("/" + file)).toList();
    if (!own.isEmpty() && whole.components().stream().noneMatch(c -> c.name().equals(component))) {
      throw new InputException(own);
    }
    return whole.restrictedTo(component);
  }

  private Project project() {
    for (Format format : Format.values()) {
      folder.files().forEach((file, content) -> source(format, file, content));
    }
    folder.files().forEach(this::companion);
    return new Project(name, components, problems, kept);
  }

  private void source(Format format, String file, Content content) {
    if (Format.ofFile(file).equals(Optional.of(format))) {
      String place = folder.place() + file;
      try {
        byte[] bytes = content.read();
        XmlElement root = Upgrade.of(format, place, XmlReader.parse(place, bytes));
        if (XmlText.isGuessed(place, bytes)) {
          problems.add(
              Problem.warning(
                  place, "this is not UTF-8, so it is read as Windows-1252; save it as UTF-8"));
        }
        components.add(new SourceReader(place, problems::add).component(format, stem(file), root));
      } catch (InputException e) {
        problems.addAll(e.problems());
      }
    }
  }

  /** The model has its meaning without these files, so a fault in one is only a warning. */
  private void companion(String file, Content content) {
    String place = folder.place() + file;
    try {
      if (file.equals(Description.FILE)) {
        describe(place, content.read());
      } else if (isKept(file)) {
        String text =
            utf8(content.read())
                .orElseThrow(() -> new InputException(Problem.error(place, "it is not UTF-8")));
        kept.put(file, text);
      }
    } catch (InputException e) {
      for (Problem fault : e.problems()) {
        String message = "the file is left out: " + fault.message();
        problems.add(new Problem(Problem.Severity.WARNING, place, fault.position(), message));
      }
    }
  }

  private void describe(String place, byte[] bytes) {
    name = Description.nameIn(place, bytes).orElse(name);
    utf8(bytes)
        .filter(text -> !text.equals(Description.of(name)))
        .ifPresent(text -> kept.put(Description.FILE, text));
  }

  private static Optional<String> utf8(byte[] bytes) {
    try {
      return Optional.of(UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }

  /** Tells whether a file of this name is part of a project; no other is opened. */
  static boolean reads(String file) {
    return file.equals(Description.FILE) || Format.ofFile(file).isPresent() || isKept(file);
  }

  private static boolean isKept(String file) {
    return KEPT.stream().anyMatch(file.toLowerCase(Locale.ROOT)::endsWith);
  }

  private static String stem(String file) {
    return file.substring(0, file.lastIndexOf('.'));
  }
}
