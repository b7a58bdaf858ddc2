package org.viewfront.benchmarks;

import java.util.List;
import org.viewfront.core.InputException;

/** Runs the benchmark that the first argument names. */
final class Main {
  private static final List<Benchmark> ALL =
      List.of(
          new PaperPeterson(),
          new Outlines(),
          new Reorderings(),
          new Families(),
          new AdviceCost(),
          new LitmusSpeed(),
          new LitmusRandom());

  private Main() {}

  public static void main(String[] args) {
    System.exit(run(List.of(args)) ? 0 : 1);
  }

  private static boolean run(List<String> words) {
    for (Benchmark benchmark : ALL) {
      if (words.size() == 1 + benchmark.parameters().size()
          && words.get(0).equals(benchmark.name())) {
        try {
          benchmark.run(words.subList(1, words.size()), System.out);
          return true;
        } catch (InputException e) {
          e.problems().forEach(System.err::println);
          return false;
        }
      }
    }
    for (Benchmark benchmark : ALL) {
      System.err.println(
          "usage: bin/benchmark "
              + benchmark.name()
              + " "
              + String.join(" ", benchmark.parameters()));
    }
    return false;
  }
}
