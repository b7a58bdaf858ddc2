package org.viewfront.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Holds every test of the corpus to the log that herd7 printed for it. */
class LitmusConformanceTest {
  private static final String CORPUS = System.getProperty("viewfront.corpus", "");

  @Test
  void everyLogIsThatOfHerd() throws IOException {
    List<Path> tests = tests();
    Run run = Run.of("litmus", Path.of(CORPUS, "litmus"));
    assertThat(run.err()).isEmpty();
    String[] logs = run.out().split("(?m)(?=^Test )", -1);
    assertThat(logs).hasSameSizeAs(tests);
    for (int i = 0; i < logs.length; i++) {
      assertThat(comparable(logs[i]))
          .as("%s", tests.get(i))
          .isEqualTo(comparable(herd(tests.get(i))));
    }
  }

  @Test
  void checkFindsTheRacesAndWitnessesThatHerdFinds() throws IOException {
    for (Path test : tests()) {
      String log = herd(test);
      boolean holds =
          !log.contains("\nUndef\n")
              && log.contains(log.contains("Condition exists") ? "\nNo\n" : "\nOk\n");
      assertThat(Run.of("check", test).exit()).as("%s", test).isEqualTo(holds ? 0 : 1);
    }
  }

  private static List<Path> tests() {
    assumeFalse(CORPUS.isBlank(), "no corpus was given");
    List<Path> tests = ProgramFolders.expand(Path.of(CORPUS, "litmus"));
    assertThat(tests).hasSizeGreaterThanOrEqualTo(603);
    return tests;
  }

  private static String herd(Path test) throws IOException {
    return Files.readString(Path.of(test.toString().replaceFirst("\\.litmus$", ".rc11")));
  }

  private static String comparable(String log) {
    return log.replaceAll("(?m)^(Time |Hash=).*\n", "").strip();
  }
}
