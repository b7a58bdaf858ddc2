package org.viewfront.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The time of {@code advise} over that of one {@code check}, as whole processes. */
final class AdviceCost implements Benchmark {
  private static final int RUNS = 3;

  /** A run that takes this long is not repeated. */
  private static final double LONG_SECONDS = 3;

  @Override
  public String name() {
    return "advice";
  }

  @Override
  public List<String> parameters() {
    return List.of();
  }

  @Override
  public void run(List<String> arguments, PrintStream out) {
    seconds("check", ROOT.resolve("examples/mp.vf")); // The launcher may have to build first.
    out.println("| Example | check | advise | Ratio |");
    out.println("|---|---|---|---|");
    double largest = 0;
    for (Path example : examples()) {
      double check = median("check", example);
      double advise = median("advise", example);
      largest = Math.max(largest, advise / check);
      out.printf(
          Locale.ROOT,
          "| %s | %.2f s | %.2f s | %.1f |%n",
          ROOT.relativize(example),
          check,
          advise,
          advise / check);
    }
    out.printf(Locale.ROOT, "%nThe largest ratio is %.1f.%n", largest);
  }

  private static List<Path> examples() {
    try (Stream<Path> files = Files.walk(ROOT.resolve("examples"))) {
      return files.filter(file -> file.toString().matches(".*\\.(vf|litmus)")).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static double median(String command, Path example) {
    List<Double> seconds = new ArrayList<>(List.of(seconds(command, example)));
    while (seconds.size() < RUNS && seconds.get(0) < LONG_SECONDS) {
      seconds.add(seconds(command, example));
    }
    Collections.sort(seconds);
    return seconds.get(seconds.size() / 2);
  }

  /** Some examples are wrong on purpose, and some have no end of states: any verdict will do. */
  private static double seconds(String command, Path example) {
    ProcessBuilder process =
        new ProcessBuilder(ROOT.resolve("bin/viewfront").toString(), command, example.toString())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    try {
      long start = System.nanoTime();
      int exit = process.start().waitFor();
      if (!List.of(0, 1, 3).contains(exit)) {
        throw new IllegalStateException(command + " " + example + " exited with " + exit);
      }
      return (System.nanoTime() - start) / 1e9;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }
}
