package org.viewfront.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProveTest {
  private static final String OUTLINE =
      """
      atomic x = 0;
      thread t {
        assert definite(t, x, 0);
        r = x.load(relaxed);
        assert r < 1;
      }
      """;

  private static Path write(Path folder, String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void aFolderGivesALineForEachOutline(@TempDir Path folder) throws IOException {
    write(folder, "a.vf", OUTLINE);
    write(folder, "b.vf", OUTLINE.replace("r < 1", "r < 0"));
    Run run = Run.of("prove", folder, "--json");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out().lines().toList())
        .satisfiesExactly(
            a -> assertThat(a).contains("{\"name\":\"assert:5\",\"verdict\":\"holds\"}"),
            b ->
                assertThat(b)
                    .contains(
                        "{\"name\":\"assert:5\",\"verdict\":\"violated\"",
                        "\"reason\":\"unproved\"",
                        "\"status\":\"refuted\"",
                        "x#0 = 0"));
  }

  @Test
  void everyFormatExplainsAFailure(@TempDir Path folder) throws IOException {
    Path program = write(folder, "b.vf", OUTLINE.replace("r < 1", "r < 0"));
    Path page = folder.resolve("b.html");
    Path junit = folder.resolve("b.xml");
    String text = Run.of("prove", program, "--html", page, "--junit", junit).out();
    for (String report : new String[] {text, Files.readString(page), Files.readString(junit)}) {
      assertThat(report)
          .contains("t line 4 establishes assert:5 of t", "reads 0 from x#0", "view of t");
    }
    assertThat(Files.readString(page)).doesNotContain("r < 0");
    // A refuted obligation shows no violation; the run that the search then finds does.
    assertThat(Files.readString(junit))
        .contains("<error type=\"unknown\" message=\"refuted\"", "<failure");
  }

  @Test
  void onlyAFilesRc11GivesWayToRar(@TempDir Path folder) throws IOException {
    Path program = write(folder, "a.vf", "model rc11;\n" + OUTLINE);
    assertThat(Run.of("prove", program).out()).contains("holds under rar", "names rc11");
    assertThat(Run.of("prove", program, "--model", "sc").out()).contains("holds under sc");
    assertThat(Run.of("prove", program, "--model", "rc11").exit()).isEqualTo(2);
  }
}
