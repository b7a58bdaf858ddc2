package org.viewfront.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdviseTest {
  private static final String WRONG =
      """
      // Café: relaxed is not enough.
      atomic d, f;
      thread a {
      \td.store(5, relaxed);
      \tf.store(1,   relaxed /* é */);
      }
      thread b { r = f.load(relaxed); s = d.load(relaxed); }
      ensure received: b.r == 1 ==> b.s == 5;""";
  private static final String RIGHT =
      WRONG.replace("  relaxed /*", "  release /*").replace("f.load(relaxed", "f.load(acquire");

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("p.vf"), text);
  }

  @Test
  void printsADiffAndExitsAsTheGivenProgramDeserves() throws IOException {
    Run wrong = Run.of("advise", file(WRONG));
    assertThat(wrong.exit()).isEqualTo(1);
    assertThat(wrong.out())
        .contains("@@ -5 +5 @@\n-\tf.store(1,   relaxed /* é */);\n+\tf.store(1,   release");
    assertThat(Run.of("advise", file(WRONG), "--json").out())
        .contains(
            "\"verdict\":\"violated\"",
            "\"changes\":[{\"line\":5,\"from\":\"relaxed\",\"to\":\"release\"},{\"line\":7,");
    Run right = Run.of("advise", file(RIGHT));
    assertThat(right.exit()).isZero();
    assertThat(right.out())
        .contains(
            "Nothing to change", "line 5: relaxed for release in f.store(1, ... ) breaks received");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "windows-1252, false",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "UTF-32LE, true",
    "UTF-32BE, true"
  })
  void writesNothingButTheChangedWords(String encoding, boolean marked) throws IOException {
    Charset charset = Charset.forName(encoding);
    String mark = marked ? "\uFEFF" : "";
    String fenced =
        WRONG
            .replace("\tf.store", "\tfence(seq_cst);\n\tf.store")
            .replace("s = d", "fence(acquire); s = d");
    Path file = folder.resolve("p.vf");
    for (String end : List.of("\n", "\r\n", "\r", "\r\r\n")) {
      for (String model : List.of("rc11", "arm")) {
        Files.write(file, (mark + WRONG.replace("\n", end) + "\u001A").getBytes(charset));
        Run run = Run.of("advise", file, "--write", file, "--model", model);
        assertThat(run.out()).contains("Wrote " + file);
        String expected = (model.equals("arm") ? fenced : RIGHT).replace("\n", end);
        assertThat(file).hasBinaryContent((mark + expected + "\u001A").getBytes(charset));
      }
    }
  }

  @Test
  void keepsMixedLineEndsAndBytesThatAreNoCharacter() throws IOException {
    String head = "\u00EF\u00BB\u00BF// \u0081\r\n\n\r";
    Path file = Files.writeString(folder.resolve("p.vf"), head + WRONG, ISO_8859_1);
    Path copy = folder.resolve("copy.vf");
    Run.of("advise", file, "--write", copy);
    assertThat(Files.readString(copy, ISO_8859_1)).isEqualTo(head + RIGHT);
    assertThat(Files.readString(file, ISO_8859_1)).isEqualTo(head + WRONG);
  }

  @Test
  void writesNothingWithoutSoundAdvice() throws IOException {
    Path output = folder.resolve("out.vf");
    Run hopeless = Run.of("advise", file(WRONG.replace("== 5", "== 6")), "--write", output);
    assertThat(hopeless.exit()).isEqualTo(1);
    assertThat(hopeless.out()).contains("even under sc", "was not written");
    assertThat(Run.of("advise", file(RIGHT), "--write", output, "--max-states", 1).exit())
        .isEqualTo(3);
    assertThat(output).doesNotExist();
  }

  @Test
  void anOutputThatCannotBeWrittenIsAnErrorAndTheAdviceIsStillShown() throws IOException {
    Run run = Run.of("advise", file(WRONG), "--write", folder);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).contains("it is a folder", "The least repair");
    Path both = folder.resolve("both");
    assertThat(Run.of("advise", file(WRONG), "--write", both, "--html", both).err())
        .contains("same file");
  }
}
