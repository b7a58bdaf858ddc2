package org.viewfront.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.viewfront.report.Report;
import org.viewfront.verifier.Options;
import org.viewfront.verifier.Verifier;

/** A counterexample on the terminal and in DOT. */
class CounterexampleTest {
  private static final Path RELAXED =
      Path.of(System.getProperty("viewfront.root"), "examples", "mp-relaxed.vf");

  @TempDir Path folder;

  @Test
  void eachThreadHasAColumn() {
    assertThat(Run.of("check", RELAXED).out())
        .doesNotContain("\u001b")
        .contains(
            """
            Counterexample to sees_data:
                  t1                            t2
                  ---------------------------   -------------------------
              1.  line 8: d.store(5, relaxed)
                    writes d = 5
              2.  line 9: f.store(1, relaxed)
                    writes f = 1
              3.                                line 13: f.load(relaxed)
                                                  reads f = 1 from step 2
              ends with t2.r = 0, d = 5, f = 1

              t2 saw t1's store to f on line 9, but nothing orders\
            """);
  }

  @Test
  void aNarrowTerminalGetsAListAndColourChangesNothingElse() {
    try (Verifier verifier = Verifier.create()) {
      Report report = verifier.check(RELAXED, Options.defaults()).get(0);
      assertThat(report.text(50, false)).contains("3.  t2  line 13  f.load(relaxed)", "t2 saw");
      assertThat(report.text(100, true)).contains("\u001b[1;31mviolated");
      assertThat(report.text(100, true).replaceAll("\u001b\\[[0-9;]+m", ""))
          .isEqualTo(report.text());
    }
  }

  @Test
  void dotHasTheSameGraphAndQuotesTheFileName() throws IOException {
    Path input = Files.copy(RELAXED, folder.resolve("a\"\\N&lt;.vf"));
    Path dot = folder.resolve("graph.dot");
    assertThat(Run.of("check", input, "--dot", dot).exit()).isEqualTo(1);
    assertThat(Files.readString(dot))
        .contains(
            "a\\\"\\\\N&amp;lt;.vf",
            "n0 [label=\"1. write d = 5\\nline 8 · relaxed\"]",
            "n0 -> n1 [label=\"sb\"",
            "n1 -> n2 [label=\"rf\"",
            "n3 -> n0 [label=\"mo\"");
  }

  @Test
  void dotOverwritesNeitherAnInputNorAnotherOutput() throws IOException {
    Path input = Files.copy(RELAXED, folder.resolve("p.vf"));
    Path out = folder.resolve("out");
    assertThat(Run.of("check", input, "--dot", input).err()).contains("would overwrite");
    assertThat(Run.of("check", input, "--dot", out, "--html", out).err())
        .contains("--html and --dot name the same file");
  }
}
