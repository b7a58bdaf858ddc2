package org.viewfront.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.viewfront.core.internal.WholeFiles;

/** What the command does when its surroundings fail it. */
@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
class FaultsTest {
  private static final String PROGRESS = "-Dviewfront.progress=true";
  private static final String SHORT = example("mp.vf");
  private static final String LONG_FOR_PROB = example("ticket-lock.vf");
  private static final String LOCK = example("algorithms/mcs-lock.vf");

  @TempDir Path folder;
  private final List<Launch> launches = new ArrayList<>();

  private static String example(String name) {
    return Path.of(System.getProperty("viewfront.root"), "examples", name)
        .toAbsolutePath()
        .toString();
  }

  private Launch launch() throws IOException {
    Launch launch = new Launch(folder);
    launches.add(launch);
    return launch;
  }

  @AfterEach
  void endWhatIsLeft() {
    launches.forEach(Launch::close);
  }

  @Test
  void aKilledProbFailsOneInputOnly() throws Exception {
    Launch run = launch().with(PROGRESS).start("check", LONG_FOR_PROB, SHORT, "--engine=prob");
    run.await(() -> run.err().contains("states searched")).stream()
        .filter(Launch::isProb)
        .forEach(ProcessHandle::destroyForcibly);
    run.endsWith(4);
    assertThat(run.err()).contains("ticket-lock.vf", "ProB ended unexpectedly");
    assertThat(run.out()).contains("mp.vf: holds");
  }

  @Test
  void probDoesNotOutliveAKilledJvm() throws Exception {
    // While the proof runs, ProB has no connection whose loss it could notice.
    Launch run = launch().start("verify", LONG_FOR_PROB);
    assertThat(run.await(() -> run.hasProb() && count(run.temporary) > 0)).anyMatch(Launch::isProb);
    run.signal("KILL");
    assertThat(run.exit()).isEqualTo(137);
  }

  @Test
  void ctrlCDuringProbKeepsTheOldReport() throws Exception {
    Path page = Files.writeString(folder.resolve("page.html"), "old");
    Launch run =
        launch().with(PROGRESS).start("check", LONG_FOR_PROB, "--engine=prob", "--html=" + page);
    run.await(() -> run.err().contains("states searched"));
    interrupt(run, "INT", 130);
    assertThat(page).hasContent("old");
  }

  @Test
  void terminationWhileZ3UnpacksAndCtrlCWhileItProves() throws Exception {
    Launch early = launch().start("prove", example("outlines/peterson.vf"));
    early.await(() -> count(early.temporary) > 0);
    interrupt(early, "TERM", 143);
    Launch late = launch().with(PROGRESS).start("refine", LONG_FOR_PROB, "-D", "N=6");
    late.await(() -> count(late.temporary) > 0 && late.err().contains("obligations"));
    interrupt(late, "INT", 130);
  }

  @Test
  void ctrlCDuringANativeSearch() throws Exception {
    Launch run = launch().with(PROGRESS).start("check", LOCK, "-D", "N=9");
    run.await(() -> !run.err().isEmpty());
    interrupt(run, "INT", 130);
  }

  private static void interrupt(Launch run, String signal, int code) throws Exception {
    run.signal(signal);
    run.endsWith(code);
    assertThat(run.err()).endsWith("viewfront: interrupted\n");
    assertThat(run.out()).isEmpty();
  }

  /** Is always in the middle of a write, which the command is too briefly to be caught at. */
  static final class Writer {
    static final int SIZE = 16 << 20;

    public static void main(String[] args) {
      byte[] content = new byte[SIZE];
      try {
        while (true) {
          WholeFiles.write(Path.of(args[0]), content);
        }
      } catch (IOException exiting) {
        System.err.println(exiting.getMessage());
      }
    }
  }

  @Test
  void ctrlCDuringAWriteLeavesAWholeFileAndNoDraft() throws Exception {
    Path out = Files.createDirectory(folder.resolve("out"));
    Launch run = launch().startMain(Writer.class.getName(), out.resolve("file").toString());
    run.await(() -> count(out) == 2);
    run.signal("INT");
    run.exit();
    assertThat(out.toFile().list()).containsExactly("file");
    assertThat(out.resolve("file")).hasSize(Writer.SIZE);
  }

  @Test
  void withoutZ3OrACacheTheNativeEngineStillWorks() throws Exception {
    Path file = Files.createFile(folder.resolve("file"));
    Launch proof = crippled(file).start("refine", SHORT, LONG_FOR_PROB);
    proof.endsWith(4);
    assertThat(proof.err().lines().filter(line -> line.contains("library would not load")))
        .hasSize(2);
    Launch prob = crippled(file).start("check", SHORT, "--engine=prob");
    prob.endsWith(4);
    assertThat(prob.err()).contains("cannot unpack ProB", "XDG_CACHE_HOME");
    crippled(file).start("check", SHORT).endsWith(0);
  }

  private Launch crippled(Path file) throws IOException {
    Launch launch = launch().with("-Djava.io.tmpdir=" + file);
    launch.builder.environment().put("XDG_CACHE_HOME", file.toString());
    return launch;
  }

  @Test
  void anUnwritableOutputIsFoundBeforeTheWork() throws Exception {
    Files.createFile(folder.resolve("file"));
    for (List<String> words :
        List.of(
            List.of("verify", SHORT, "--out=file"),
            List.of("export", SHORT, "-o", "file/a.zip"),
            List.of("check", LOCK, "-D", "N=9", "--html=file/a", "--dot=file/b/c", "--junit=."))) {
      Launch run = launch().start(words.toArray(String[]::new));
      run.endsWith(2);
      assertThat(run.err()).contains("cannot be written", "file is a file, not a folder");
      assertThat(run.out()).isEmpty();
    }
  }

  @Test
  void aFullDisk() throws Exception {
    Launch page = launch().start("check", SHORT, "--html=/dev/full");
    page.endsWith(2);
    assertThat(page.err()).contains("/dev/full: cannot be written");
    Launch advice = launch().start("advise", example("mp-relaxed.vf"), "--write=/dev/full");
    advice.endsWith(2);
    assertThat(advice.out()).contains("/dev/full", "The least repair");
    Launch text = launch();
    text.builder.redirectOutput(new File("/dev/full"));
    text.start("check", SHORT, "missing.vf").endsWith(4);
    assertThat(text.err()).isEqualTo("viewfront: cannot write to standard output\n");
  }

  @Test
  void twoFirstRunsShareACacheAndAnOutputFolder() throws Exception {
    List<Launch> both = List.of(launch(), launch());
    for (Launch run : both) {
      run.builder.environment().put("XDG_CACHE_HOME", folder.resolve("cache").toString());
      run.start("verify", SHORT, "--out=out");
    }
    for (Launch run : both) {
      run.endsWith(0);
      assertThat(run.err()).isEmpty();
    }
    assertThat(folder.resolve("out").toFile().list()).containsOnly("mp.zip", "mp.html");
    try (ZipFile archive = new ZipFile(folder.resolve("out/mp.zip").toFile())) {
      assertThat(archive.size()).isPositive();
    }
  }

  @Test
  void lackOfTimeOrMemoryIsNoVerdict() throws Exception {
    Launch late = launch().start("check", LOCK, "-D", "N=9", "--timeout=0.3");
    late.endsWith(3);
    assertThat(late.out()).contains("time ran out");
    Launch full = launch().with("-Xmx16m").start("check", LOCK, "-D", "N=9", "--model=arm");
    assertThat(full.exit()).isIn(3, 4);
    assertThat(full.out() + full.err()).contains("memory");
  }

  private static int count(Path folder) {
    String[] names = folder.toFile().list();
    return names == null ? 0 : names.length;
  }
}
