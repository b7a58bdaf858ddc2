package org.viewfront.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class StartUpTest {
  @Test
  void aPlainCheckLoadsNoBackEnd() throws IOException, InterruptedException {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    Path program = Path.of(System.getProperty("viewfront.root"), "examples", "mp.vf");
    Process process =
        new ProcessBuilder(
                java.toString(),
                "-Xlog:class+load",
                "-cp",
                System.getProperty("java.class.path"),
                "org.viewfront.cli.Main",
                "check",
                program.toString())
            .redirectErrorStream(true)
            .start();
    String loaded = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).isZero();
    assertThat(
            loaded
                .lines()
                .filter(
                    line ->
                        line.matches(
                            ".*] (de\\.prob|com\\.microsoft|com\\.google|org\\.eventb)\\..*")))
        .isEmpty();
    assertThat(loaded).contains("] org.viewfront.explorer.");
  }
}
