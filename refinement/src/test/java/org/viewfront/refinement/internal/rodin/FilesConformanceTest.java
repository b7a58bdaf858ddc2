package org.viewfront.refinement.internal.rodin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.viewfront.refinement.internal.rodin.Format.CORE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.viewfront.refinement.Project;
import org.viewfront.refinement.RodinFiles;

/** Our files beside those that Rodin itself wrote, element by element. */
class FilesConformanceTest {
  private static final List<String> NEED_THEORIES = List.of("prob-theory-wd", "bdi-robot");

  private interface Check {
    void on(Path folder) throws IOException;
  }

  private static Stream<DynamicTest> corpus(Check check) throws IOException {
    String corpus = System.getProperty("viewfront.corpus", "");
    assumeFalse(corpus.isBlank(), "no corpus");
    try (Stream<Path> entries = Files.list(Path.of(corpus, "rodin"))) {
      List<Path> folders = entries.filter(Files::isDirectory).sorted().toList();
      assertThat(folders).isNotEmpty();
      return folders.stream()
          .map(f -> DynamicTest.dynamicTest(f.getFileName().toString(), () -> check.on(f)));
    }
  }

  @TestFactory
  Stream<DynamicTest> sourcesLoseNothing() throws IOException {
    return corpus(
        folder -> {
          Project project = RodinFiles.read(folder);
          assertThat(project.problems()).isEmpty();
          compare(folder, ProjectWriter.sources(project), ".*\\.bu[mc]");
        });
  }

  @TestFactory
  Stream<DynamicTest> checkedFilesAreRodins() throws IOException {
    return corpus(
        folder -> {
          assumeFalse(NEED_THEORIES.contains(folder.getFileName().toString()), "needs a theory");
          compare(folder, ProjectWriter.files(RodinFiles.read(folder)), ".*\\.bc[mc]");
        });
  }

  private static void compare(Path folder, Map<String, String> files, String pattern)
      throws IOException {
    Map<String, XmlElement> ours = new TreeMap<>();
    Map<String, XmlElement> rodins = new TreeMap<>();
    for (String file : files.keySet()) {
      if (file.matches(pattern) && Files.exists(folder.resolve(file))) {
        ours.put(file, XmlReader.parse(file, files.get(file).getBytes(UTF_8)));
        rodins.put(file, XmlReader.parse(file, Files.readAllBytes(folder.resolve(file))));
      }
    }
    assumeFalse(rodins.isEmpty(), "Rodin's files are not there");
    List<String> actual = new ArrayList<>();
    List<String> expected = new ArrayList<>();
    ours.forEach((file, root) -> flatten(file, root, ours, actual));
    rodins.forEach((file, root) -> flatten(file, root, rodins, expected));
    assertThat(actual).containsExactlyInAnyOrderElementsOf(expected);
  }

  /** One line per element, with its rank among its kind; identifiers are in no order. */
  private static void flatten(
      String path, XmlElement element, Map<String, XmlElement> files, List<String> lines) {
    lines.add((path + " " + significant(element, files)).replace(CORE, ""));
    Map<String, Integer> ranks = new HashMap<>();
    for (XmlElement child : element.children()) {
      String rank = isNamed(child) ? "" : "" + ranks.merge(child.type(), 1, Integer::sum);
      String name = isNamed(child) ? child.attributes().get("name") : "";
      flatten(path + "/" + child.type() + "#" + rank + name, child, files, lines);
    }
  }

  private static boolean isNamed(XmlElement element) {
    return element.type().matches(".*sc(CarrierSet|Constant|Variable|Parameter|InternalContext)");
  }

  /** The attributes, without those that are as good as absent and the opaque checked names. */
  private static Map<String, String> significant(
      XmlElement element, Map<String, XmlElement> files) {
    Map<String, String> attributes = new TreeMap<>(element.attributes());
    if (element.type().startsWith(CORE + "sc")) {
      attributes.remove("name");
      attributes.replaceAll((key, value) -> ageless(value));
    } else {
      attributes.remove(CORE + "comment", "");
      attributes.remove(CORE + "theorem", "false");
    }
    if (element.type().equals(CORE + "variant")) {
      attributes.remove(CORE + "label", "vrn");
    }
    if (element.type().equals(CORE + "scRefinesEvent")) {
      attributes.compute(CORE + "scTarget", (key, handle) -> resolved(handle, files));
    }
    return attributes;
  }

  /**
   * Evens out what depends on when a file was checked: some projects were renamed since, and older
   * Rodins had another default label for variants and more brackets around a typed empty set.
   */
  private static String ageless(String value) {
    String plain = value.contains("∅ ⦂") ? value.replaceAll("[()]", "") : value;
    return plain.replaceFirst("^/[^/]+/", "/project/").replaceFirst("^VARIANT$", "vrn");
  }

  private static String resolved(String handle, Map<String, XmlElement> files) {
    String[] parts = handle.split("\\|" + CORE + "scEvent#");
    String file = parts[0].replaceFirst("^/.*/(.*)\\|.*", "$1");
    String name = parts[1].replaceAll("\\\\(.)", "$1");
    return files.get(file).children().stream()
        .filter(e -> e.type().equals(CORE + "scEvent") && e.attributes().get("name").equals(name))
        .map(event -> parts[0] + " " + event.attributes().get(CORE + "label"))
        .findFirst()
        .orElseThrow();
  }
}
