package org.viewfront.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** One run of the command as a process, with a temporary folder of its own. */
final class Launch implements AutoCloseable {
  private static final int PATIENCE_SECONDS = 120;

  final Path temporary;
  final ProcessBuilder builder = new ProcessBuilder();
  private final Path out;
  private final Path err;
  private final List<String> options = new ArrayList<>();
  private final List<ProcessHandle> seen = new ArrayList<>();
  private Process process;

  Launch(Path folder) throws IOException {
    Path own = Files.createTempDirectory(folder, "launch");
    temporary = Files.createDirectory(own.resolve("tmp"));
    out = own.resolve("out");
    err = own.resolve("err");
    builder.directory(folder.toFile()).redirectOutput(out.toFile()).redirectError(err.toFile());
    options.addAll(
        List.of(
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "--enable-native-access=ALL-UNNAMED",
            "-Djava.io.tmpdir=" + temporary));
  }

  Launch with(String option) {
    options.add(option);
    return this;
  }

  Launch start(String... words) throws IOException {
    return startMain("org.viewfront.cli.Main", words);
  }

  Launch startMain(String main, String... words) throws IOException {
    // A build that runs in the background hands down an ignored SIGINT.
    List<String> command = new ArrayList<>(List.of("env", "--default-signal=INT"));
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(options);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main));
    command.addAll(List.of(words));
    process = builder.command(command).start();
    return this;
  }

  /** Waits for a state that the run must reach, and notes the children that it has by then. */
  List<ProcessHandle> await(BooleanSupplier state) throws InterruptedException {
    eventually(() -> !process.isAlive() || state.getAsBoolean());
    assertThat(process.isAlive()).as("still running; it said: %s", err()).isTrue();
    List<ProcessHandle> children = process.children().toList();
    seen.addAll(children);
    return children;
  }

  boolean hasProb() {
    return process.children().anyMatch(Launch::isProb);
  }

  static boolean isProb(ProcessHandle child) {
    return child.info().command().orElse("").endsWith("probcli");
  }

  void signal(String name) throws IOException, InterruptedException {
    String kill = "kill -" + name + " " + process.pid();
    assertThat(new ProcessBuilder("sh", "-c", kill).start().waitFor()).isZero();
  }

  int exit() throws InterruptedException {
    assertThat(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)).as("ended").isTrue();
    // An orphan that has ended but is not yet reaped has no command.
    eventually(() -> seen.stream().noneMatch(c -> c.isAlive() && c.info().command().isPresent()));
    assertThat(err()).doesNotContain("\tat ", "Exception", "internal error");
    return process.exitValue();
  }

  /** Asserts the exit code, and that no process and no temporary file is left. */
  void endsWith(int code) throws InterruptedException {
    assertThat(exit()).as("exit code; it said: %s", err()).isEqualTo(code);
    assertThat(temporary).isEmptyDirectory();
  }

  String out() {
    return read(out);
  }

  String err() {
    return read(err);
  }

  private static String read(Path file) {
    try {
      return new String(Files.readAllBytes(file), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void eventually(BooleanSupplier state) throws InterruptedException {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (!state.getAsBoolean()) {
      assertThat(end - System.nanoTime()).as("patience left").isPositive();
      Thread.sleep(10);
    }
  }

  @Override
  public void close() {
    seen.forEach(ProcessHandle::destroyForcibly);
    if (process != null) {
      process.destroyForcibly();
    }
  }
}
