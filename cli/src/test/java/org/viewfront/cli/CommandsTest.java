package org.viewfront.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.viewfront.refinement.Event;
import org.viewfront.refinement.Machine;
import org.viewfront.report.RodinArchive;

/** Each command, through to the real prover and the real ProB. */
class CommandsTest {
  private static final Path EXAMPLES = Path.of(System.getProperty("viewfront.root"), "examples");

  @TempDir Path dir;

  private Path counter(int limit) {
    Path zip = dir.resolve("counter" + limit + ".zip");
    RodinArchive.of(
            Machine.named("counter")
                .variable("n")
                .invariant("small", "n : 0..2")
                .event(Event.initialisation().then("n := 0"))
                .event(Event.named("up").where("n < " + limit).then("n := n + 1"))
                .build())
        .writeTo(zip);
    return zip;
  }

  @Test
  void verifyWritesTheArchiveAndThePage() {
    Run run = Run.of("verify", EXAMPLES.resolve("mp-relaxed.vf"), "--out", dir.resolve("new"));
    assertThat(run.out()).contains("mp-relaxed.vf: violated under rar", "Counterexample to");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(dir.resolve("new/mp-relaxed.zip")).isNotEmptyFile();
    assertThat(dir.resolve("new/mp-relaxed.html")).content(UTF_8).contains("violated under rar");
  }

  @Test
  void refineProvesRefutesOrLists() {
    assertThat(Run.of("refine", counter(2)).exit()).isZero();
    Run wrong = Run.of("refine", counter(3), "--json");
    assertThat(wrong.exit()).isEqualTo(1);
    assertThat(wrong.out()).contains("\"name\":\"up/small/INV\",\"status\":\"refuted\"");
    Run listed = Run.of("refine", counter(2), "--no-prove");
    assertThat(listed.exit()).isEqualTo(3);
    assertThat(listed.out()).contains("open  counter: up/small/INV");
  }

  @Test
  void checkFindsADeadlockOnRequest() {
    assertThat(Run.of("check", counter(2)).exit()).isZero();
    assertThat(Run.of("check", counter(2), "--engine", "prob", "--deadlock").exit()).isEqualTo(1);
  }

  @Test
  void exportAfterExportChangesNothing() {
    Path first = dir.resolve("first.zip");
    Path second = dir.resolve("second.zip");
    assertThat(Run.of("export", EXAMPLES.resolve("mp.vf"), "-o", first).exit()).isZero();
    assertThat(Run.of("export", first, "-o", second).out()).contains("Wrote " + second);
    assertThat(second).hasSameBinaryContentAs(first);
    assertThat(Run.of("export", first, "-o", first).err()).contains("would overwrite the input");
  }

  @Test
  void badInputHasItsPlace() throws IOException {
    Path program = Files.writeString(dir.resolve("bad.vf"), "// comment\n?\n");
    Run run = Run.of("check", program, dir.resolve("missing.vf"));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("bad.vf:2:1: ", "\n  ?\n  ^\n", "missing.vf: ", "no such file");
  }
}
