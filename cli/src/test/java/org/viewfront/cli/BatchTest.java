package org.viewfront.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.viewfront.core.BackendException;
import org.viewfront.core.CheckResult;
import org.viewfront.core.InputException;
import org.viewfront.core.Problem;
import org.viewfront.core.PropertyResult;
import org.viewfront.core.Trace;
import org.viewfront.report.Report;

class BatchTest {
  /** A job whose outcome is the name of its input. */
  private static List<Report> outcome(Path input) {
    String name = input.toString();
    PropertyResult property =
        switch (name) {
          case "violated" -> PropertyResult.violated("p", new Trace(List.of(), Map.of()));
          case "bad" -> throw new InputException(Problem.error(name, "no meaning"));
          case "down" -> throw new BackendException("ProB has died");
          case "bug" -> throw new StackOverflowError();
          default -> PropertyResult.unbroken("p", !name.equals("unknown"));
        };
    CheckResult result =
        new CheckResult("prob", List.of(property), List.of(), List.of(), 1, Duration.ZERO);
    return List.of(Report.about(name, "check").check(result).build());
  }

  private static Run check(String... words) {
    Arguments arguments = Arguments.parse(Command.CHECK, List.of(words));
    return Run.on(terminal -> new Batch(arguments, terminal).run(BatchTest::outcome).code);
  }

  @ParameterizedTest
  @CsvSource({
    "holds holds, 0",
    "unknown holds, 3",
    "violated unknown, 1",
    "violated bad holds, 2",
    "down bad violated, 4",
    "bug holds, 4"
  })
  void everyInputIsProcessedAndTheWorstCodeWins(String inputs, int exit) {
    Run run = check((inputs + " --json").split(" "));
    assertThat(run.exit()).isEqualTo(exit);
    assertThat(run.out()).hasLineCount(inputs.split(" ").length);
    assertThat(run.err()).isEmpty();
  }

  @Test
  void errorsGoToStandardErrorWithoutAStackTrace() {
    Run run = check("down", "holds", "bad");
    assertThat(run.err()).isEqualTo("down: ProB has died\nbad: no meaning\n");
    assertThat(run.out()).startsWith("holds: holds\n");
  }

  @Test
  void oneWebPageHasEveryInput(@TempDir Path dir) {
    Path page = dir.resolve("all.html");
    assertThat(check("holds", "bad", "--html", page.toString()).exit()).isEqualTo(2);
    assertThat(page).content().containsSubsequence("<h1>holds", "<h1>error", "no meaning");
    assertThat(check("holds", "--html", dir.toString()).err()).endsWith("it is a folder\n");
  }

  @Test
  void aFolderStandsForItsPrograms(@TempDir Path dir) throws IOException {
    Files.createDirectory(dir.resolve("sub"));
    for (String name : List.of("b.vf", "a.vf", "._a.vf", "notes.txt", "sub/c.vf")) {
      Files.createFile(dir.resolve(name));
    }
    assertThat(ProgramFolders.expand(dir))
        .containsExactly(dir.resolve("a.vf"), dir.resolve("b.vf"), dir.resolve("sub/c.vf"));
    Files.createFile(dir.resolve("sub/m.bum"));
    assertThat(ProgramFolders.expand(dir)).hasSize(4).endsWith(dir);
  }
}
