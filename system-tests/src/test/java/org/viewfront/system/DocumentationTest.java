package org.viewfront.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.viewfront.program.Program;

/**
 * Runs what the documentation shows, in the distribution. A command in an {@code sh} block must
 * exit with 0, or as a comment such as {@code # violated} says. A {@code console} block is a
 * command and its output. A {@code vf} block must be a program, and a {@code java} block must
 * compile.
 */
class DocumentationTest {
  private static final Map<String, Integer> EXITS = Map.of("violated", 1, "unknown", 3);
  private static final String IMPORTS =
      Stream.of(
              "java.nio.file",
              "java.util",
              "org.viewfront.core",
              "org.viewfront.prob",
              "org.viewfront.program",
              "org.viewfront.refinement",
              "org.viewfront.report",
              "org.viewfront.semantics",
              "org.viewfront.verifier",
              "static org.viewfront.program.MemoryOrder",
              "static org.viewfront.junit.ViewfrontAssertions")
          .map(name -> "import " + name + ".*;\n")
          .collect(Collectors.joining());

  @TempDir static Path folder;
  private static Distribution distribution;

  @BeforeAll
  static void unpack() throws IOException {
    distribution = Distribution.unpackInto(folder);
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.walk(distribution.home())) {
      return files.filter(file -> file.toString().endsWith(".md")).sorted().toList();
    }
  }

  private static List<String> matches(Path page, String pattern) throws IOException {
    return Pattern.compile(pattern)
        .matcher(Files.readString(page))
        .results()
        .map((MatchResult found) -> found.group(1))
        .toList();
  }

  private static List<String> blocks(String language) throws IOException {
    List<String> all = new ArrayList<>();
    for (Path page : pages()) {
      all.addAll(matches(page, "(?ms)^```" + language + "\n(.*?)^```"));
    }
    assertThat(all).isNotEmpty();
    return all;
  }

  @Test
  void commandsRun() throws IOException, InterruptedException {
    for (String line :
        String.join("", blocks("sh")).lines().filter(line -> line.contains("viewfront")).toList()) {
      Distribution.Run run = distribution.shell(line);
      assertThat(run.exit())
          .as(line + "\n" + run.output())
          .isEqualTo(EXITS.getOrDefault(line.replaceFirst(".*# ", ""), 0));
    }
  }

  @Test
  void outputIsReal() throws IOException, InterruptedException {
    for (String block : blocks("console")) {
      int end = block.indexOf('\n');
      String output = distribution.shell(block.substring("$ ".length(), end)).output();
      assertThat(output.replaceAll("\\d+\\.\\d+ s", ""))
          .contains(block.substring(end + 1).replaceAll("\\d+\\.\\d+ s", ""));
    }
  }

  @Test
  void programsAreRead() throws IOException {
    for (String block : blocks("vf")) {
      assertThat(Program.parse("snippet.vf", block).properties()).isNotEmpty();
    }
  }

  @Test
  void javaCompiles() throws IOException {
    for (String block : blocks("java")) {
      String text =
          block.contains(" class ")
              ? block
              : IMPORTS + "class Example { void run() throws Exception {\n" + block + "}}";
      Path source = Files.writeString(folder.resolve("Example.java"), text);
      ByteArrayOutputStream errors = new ByteArrayOutputStream();
      int exit =
          ToolProvider.getSystemJavaCompiler()
              .run(
                  null,
                  errors,
                  errors,
                  "-encoding",
                  "UTF-8",
                  "-cp",
                  System.getProperty("java.class.path"),
                  source.toString());
      assertThat(exit).as(errors.toString(StandardCharsets.UTF_8)).isZero();
    }
  }

  @Test
  void theReadmesJavaExampleRunsOnTheLibraryAlone() throws IOException, InterruptedException {
    Files.writeString(
        distribution.home().resolve("Example.java"),
        matches(distribution.home().resolve("README.md"), "(?ms)^```java\n(.*?)^```").get(0));
    Distribution.Run run = distribution.shell("\"$JAVA_HOME/bin/java\" -cp 'lib/*' Example.java");
    assertThat(run.output()).contains("holds under rar", "proved");
    assertThat(run.exit()).isZero();
  }

  @Test
  void linksLeadSomewhereAndTheReadmeListsEveryPage() throws IOException {
    for (Path page : pages()) {
      assertThat(matches(page, "\\]\\((?!https:)([^)#]+)"))
          .allSatisfy(link -> assertThat(page.resolveSibling(link)).exists());
      if (page.getParent().endsWith("docs")) {
        assertThat(distribution.home().resolve("README.md"))
            .content(StandardCharsets.UTF_8)
            .contains("(docs/" + page.getFileName() + ")");
      }
    }
  }

  @Test
  void bashCompletesCommandsFlagsAndValues() throws IOException, InterruptedException {
    String complete =
        "try() { COMP_WORDS=(\"$@\"); COMP_CWORD=$(($# - 1)); _viewfront; echo \"${COMPREPLY[*]}\"; }; source <(viewfront completion bash);";
    assertThat(
            distribution
                .shell(
                    complete
                        + "try viewfront adv; try viewfront check --eng; try viewfront check --model r; try viewfront check exam")
                .output())
        .isEqualTo("advise\n--engine\nrar rc11\n\n");
  }
}
