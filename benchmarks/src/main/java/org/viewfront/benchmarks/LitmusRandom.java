package org.viewfront.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Compares the logs of seeded random litmus tests with those of herd7. */
final class LitmusRandom implements Benchmark {
  private static final Path FOLDER = ROOT.resolve("benchmarks/target/litmus");

  @Override
  public String name() {
    return "litmus-random";
  }

  @Override
  public List<String> parameters() {
    return List.of("HERD7", "COUNT");
  }

  @Override
  public void run(List<String> arguments, PrintStream out) {
    List<String> tests = new ArrayList<>();
    try {
      Files.createDirectories(FOLDER);
      for (int seed = 0; seed < Integer.parseInt(arguments.get(1)); seed++) {
        Path file = FOLDER.resolve(seed + ".litmus");
        Files.writeString(file, RandomLitmus.of(seed), UTF_8);
        tests.add(file.toString());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Timed peer = Timed.of(LitmusSpeed.theirs(arguments.get(0), tests));
    LitmusSpeed.compare(tests, peer, Timed.of(LitmusSpeed.ours(tests)), out);
  }
}
