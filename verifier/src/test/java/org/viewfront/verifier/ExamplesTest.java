package org.viewfront.verifier;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.viewfront.core.CheckResult;
import org.viewfront.program.Program;

/** Every example has the verdict that expected.tsv gives it, and its notes are true. */
class ExamplesTest {
  private static final Verifier VERIFIER = SharedVerifier.INSTANCE;
  private static final Options ALL = Options.defaults().settlingAll();

  private static CheckResult check(Program program) {
    return VERIFIER.check(program, ALL).check().orElseThrow();
  }

  static List<Expected> checked() {
    return Expected.settledBy("check");
  }

  static List<Expected> proved() {
    return Expected.settledBy("prove");
  }

  @Test
  void everyExampleHasOneRow() throws IOException {
    List<Path> listed =
        Stream.concat(checked().stream(), proved().stream())
            .map(row -> Expected.EXAMPLES.resolve(row.file()))
            .toList();
    try (Stream<Path> files = Files.walk(Expected.EXAMPLES)) {
      assertThat(files.filter(file -> file.toString().matches(".*\\.(vf|litmus)")))
          .containsExactlyInAnyOrderElementsOf(listed);
    }
  }

  @ParameterizedTest
  @MethodSource("checked")
  void aSearchGivesTheVerdict(Expected row) {
    CheckResult result = check(row.program());
    assertThat(result.engine()).isEqualTo("native");
    assertThat(result.cuts()).isEmpty();
    assertThat(result.violated()).containsExactlyInAnyOrderElementsOf(row.violated());
    assertThat(result.verdict()).isEqualTo(row.verdict());
  }

  @ParameterizedTest
  @MethodSource("proved")
  void aProofGivesTheVerdict(Expected row) {
    assertThat(VERIFIER.prove(row.program(), Options.defaults()).verdict())
        .isEqualTo(row.verdict());
  }

  /** Each row is a pattern and its replacement. The properties come from the example's note. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          seqlock             # (?s)fence\\(acquire\\);(.*?)relaxed      # $1acquire
          ring-buffer         # h \\+ 1, release                        # h + 1, relaxed
          treiber-stack       # (?s)load\\(acquire\\)(.*?)relaxed,       # load(relaxed)$1acquire,
          chase-lev-deque     # fence\\(seq_cst\\);  // claim            # fence(acq_rel); //
          mcs-lock            # node, acq_rel                          # node, acquire
          dekker              # fence\\(seq_cst\\);  // again            # ''
          barrier             # (arrived.store.*)\\s*(phase.store.*)    # $2 $1
          double-checked-init # ready.load\\(acquire\\)                  # ready.load(relaxed)
          """)
  void theClassicMistakeBreaksWhatTheNoteSays(String name, String pattern, String replacement) {
    String source = Program.read(Expected.EXAMPLES.resolve("algorithms/" + name + ".vf")).source();
    String note = source.substring(source.indexOf("Classic mistake"), source.indexOf("\nprogram "));
    String[] claimed = note.substring(note.indexOf('`', note.lastIndexOf(':'))).split("`", -1);
    CheckResult result = check(Program.parse(name, source.replaceFirst(pattern, replacement)));

    assertThat(claimed).hasSizeGreaterThan(2);
    for (int i = 1; i < claimed.length; i += 2) {
      assertThat(result.violated()).contains(claimed[i]);
    }
  }
}
