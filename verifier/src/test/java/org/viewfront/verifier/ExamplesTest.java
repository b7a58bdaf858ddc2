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
import org.viewfront.core.Verdict;
import org.viewfront.program.Program;
import org.viewfront.report.Advice;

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

  static List<Expected> algorithms() {
    return checked().stream().filter(row -> row.file().startsWith("algorithms/")).toList();
  }

  private static String source(String algorithm) {
    return Program.read(Expected.EXAMPLES.resolve("algorithms/" + algorithm + ".vf")).source();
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

  @ParameterizedTest
  @MethodSource("algorithms")
  void adviseFindsNothingToWeaken(Expected row) {
    Advice advice = VERIFIER.advise(row.program(), Options.defaults()).advice().orElseThrow();
    assertThat(advice.changes()).isEmpty();
    assertThat(advice.cuts()).isEmpty();
    assertThat(advice.outcome()).isEqualTo(Advice.Outcome.KEEP);
  }

  @Test
  void aSecondThiefNeedsAtomicSlots() {
    String plain =
        source("chase-lev-deque")
            .replace("thread thief", "thread thief[2]")
            .replace("STEALS = 3", "STEALS = 1");
    String atomic =
        plain
            .replace("plain slot", "atomic slot")
            .replace("SIZE] = task", "SIZE].store(task, relaxed)")
            .replaceAll("% SIZE](?!\\.)", "$0.load(relaxed)");
    assertThat(check(Program.parse("plain", plain)).violated()).containsExactly("race_free");
    assertThat(check(Program.parse("atomic", atomic)).verdict()).isEqualTo(Verdict.HOLDS);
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
    String source = source(name);
    String note = source.substring(source.indexOf("Classic mistake"), source.indexOf("\nprogram "));
    String[] claimed = note.substring(note.indexOf('`', note.lastIndexOf(':'))).split("`", -1);
    CheckResult result = check(Program.parse(name, source.replaceFirst(pattern, replacement)));

    assertThat(claimed).hasSizeGreaterThan(2);
    for (int i = 1; i < claimed.length; i += 2) {
      assertThat(result.violated()).contains(claimed[i]);
    }
  }
}
