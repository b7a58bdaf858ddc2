package org.viewfront.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DistributionTest {
  @TempDir static Path folder;
  private static Distribution distribution;

  @BeforeAll
  static void unpack() throws IOException {
    distribution = Distribution.unpackInto(folder);
  }

  @Test
  void runsTheMainJobThroughALinkAndPrintsNothingElse() throws IOException, InterruptedException {
    Distribution.Run run =
        distribution.shell(
            "cp -R . '../a b' && ln -s 'a b/bin/viewfront' ../link && cd examples && ../../link verify mp.vf --out ../out");
    assertThat(run.output())
        .startsWith("mp.vf: holds under rar")
        .endsWith("Wrote ../out/mp.html\n");
    assertThat(run.exit()).isZero();
    assertThat(distribution.home().resolve("out").toFile().list())
        .containsExactlyInAnyOrder("mp.zip", "mp.html");
  }

  @Test
  void sharesClassData() throws IOException, InterruptedException {
    assertThat(
            distribution
                .shell("VIEWFRONT_OPTS=-Xlog:class+load viewfront check examples/mp.vf")
                .output())
        .contains("org.viewfront.program.Program source: shared objects file");
  }

  @Test
  void hasALauncherForWindows() {
    assertThat(distribution.home().resolve("bin/viewfront.cmd"))
        .content()
        .contains("org.viewfront.cli.Main");
  }

  @Test
  void listsTheLicenceOfEachLibrary() throws IOException {
    String page =
        Files.readString(distribution.home().resolve("docs/third-party.md")).replace(':', '.');
    assertThat(List.of(distribution.home().resolve("lib").toFile().list()))
        .filteredOn(jar -> !jar.startsWith("org.viewfront."))
        .isNotEmpty()
        .allMatch(jar -> page.contains("`" + jar.replaceFirst("-\\d.*\\.jar$", "") + "`"));
  }
}
