package org.viewfront.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One run over a folder of litmus tests, whole process, beside herd7. The logs must agree. */
final class LitmusSpeed implements Benchmark {
  @Override
  public String name() {
    return "litmus";
  }

  @Override
  public List<String> parameters() {
    return List.of("HERD7", "FOLDER");
  }

  @Override
  public void run(List<String> arguments, PrintStream out) {
    List<String> tests = tests(Path.of(arguments.get(1)));
    Timed.of(ours(tests.subList(0, 1))); // Builds the launcher and its archive of classes.
    Timed peer = Timed.median(3, theirs(arguments.get(0), tests));
    Timed alone = Timed.median(5, ours(tests, "--jobs", "1"));
    Timed own = Timed.median(5, ours(tests));
    compare(tests, peer, own, out);
    out.println("| | Time | Faster by | Peak |\n|---|---|---|---|");
    row("herd7", peer, peer, out);
    row("Viewfront, `--jobs 1`", alone, peer, out);
    row("Viewfront", own, peer, out);
  }

  private static void row(String tool, Timed run, Timed peer, PrintStream out) {
    out.printf(
        Locale.ROOT,
        "| %s | %.2f s | %.1f | %d MB |%n",
        tool,
        run.seconds(),
        peer.seconds() / run.seconds(),
        run.megabytes());
  }

  /**
   * Holds two runs to the same logs, line for line but for Time and Hash. herd7 passes over a test
   * that has the name of an earlier one.
   */
  static void compare(List<String> tests, Timed peer, Timed own, PrintStream out) {
    List<String> expected = logs(peer);
    List<String> actual = logs(own);
    Set<String> names = new HashSet<>();
    List<Integer> run = new ArrayList<>();
    for (int i = 0; i < actual.size(); i++) {
      if (names.add(actual.get(i).split(" ", 2)[0])) {
        run.add(i);
      }
    }
    if (expected.size() != run.size() || actual.size() != tests.size()) {
      throw new IllegalStateException(
          "of "
              + tests.size()
              + " tests herd7 ran "
              + expected.size()
              + " and Viewfront "
              + actual.size());
    }
    List<String> differing =
        IntStream.range(0, run.size())
            .filter(i -> !expected.get(i).equals(actual.get(run.get(i))))
            .mapToObj(i -> tests.get(run.get(i)))
            .toList();
    out.printf(
        Locale.ROOT,
        "Of %d tests herd7 ran %d, and %d logs agree.%n%n",
        tests.size(),
        run.size(),
        run.size() - differing.size());
    if (!differing.isEmpty()) {
      throw new IllegalStateException("the logs differ for " + String.join(" ", differing));
    }
  }

  private static List<String> logs(Timed run) {
    return Stream.of(run.output().split("(?m)^Test ", -1))
        .skip(1)
        .map(log -> log.replaceAll("(?m)^(Time |Hash=|Warning: ).*\n", "").strip())
        .toList();
  }

  static List<String> ours(List<String> tests, String... flags) {
    List<String> command =
        new ArrayList<>(List.of(ROOT.resolve("bin/viewfront").toString(), "litmus"));
    command.addAll(List.of(flags));
    command.addAll(tests);
    return command;
  }

  static List<String> theirs(String herd, List<String> tests) {
    return Stream.concat(Stream.of(herd, "-model", "rc11.cat"), tests.stream()).toList();
  }

  private static List<String> tests(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      List<String> tests =
          files.map(Path::toString).filter(name -> name.endsWith(".litmus")).sorted().toList();
      if (tests.isEmpty()) {
        throw new IllegalArgumentException(folder + " has no .litmus file");
      }
      return tests;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
