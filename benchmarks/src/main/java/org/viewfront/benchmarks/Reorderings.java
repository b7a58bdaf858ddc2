package org.viewfront.benchmarks;

import java.io.PrintStream;
import java.util.List;
import java.util.Locale;
import org.viewfront.core.Verdict;
import org.viewfront.outlines.OutlineResult;
import org.viewfront.program.Program;
import org.viewfront.verifier.Options;
import org.viewfront.verifier.Verifier;

/** How the time of a rely/guarantee proof grows with the number of reorderable pairs. */
final class Reorderings implements Benchmark {
  private static final int LOCATIONS = 50;

  @Override
  public String name() {
    return "reorderings";
  }

  @Override
  public List<String> parameters() {
    return List.of();
  }

  @Override
  public void run(List<String> arguments, PrintStream out) {
    try (Verifier verifier = Verifier.create()) {
      verifier.prove(program(20), Options.defaults()); // Loads Z3 and warms the JVM.
      out.println("| Instructions | Pairs | Time | Per pair |");
      out.println("|---|---|---|---|");
      for (int length = 10; length <= LOCATIONS; length += 10) {
        OutlineResult result =
            verifier.prove(program(length), Options.defaults()).outline().orElseThrow();
        if (result.verdict() != Verdict.HOLDS) {
          throw new IllegalStateException(
              "the thread of " + length + " instructions is not proved");
        }
        double millis = result.time().toNanos() / 1e6;
        out.printf(
            Locale.ROOT,
            "| %d | %d | %.2f s | %.1f ms |%n",
            length,
            result.pairs().size(),
            millis / 1000,
            millis / result.pairs().size());
      }
    }
  }

  /**
   * Stores and loads by turns, each to a location of its own, so that every two may change places.
   */
  private static Program program(int length) {
    StringBuilder text = new StringBuilder("model arm; atomic x[" + length + "];\nthread t {\n");
    for (int i = 0; i < length; i++) {
      text.append(
          (i % 2 == 0
                  ? "rely x[%1$d]' == x[%1$d]; guarantee x[%1$d]' >= x[%1$d] || x[%1$d]' == 1;\n"
                  : "rely x[%1$d]' >= x[%1$d];\n")
              .formatted(i));
    }
    for (int i = 0; i < length; i++) {
      text.append(
          (i % 2 == 0 ? "x[%d].store(1, relaxed);\n" : "r%1$d = x[%1$d].load(relaxed);\n")
              .formatted(i));
    }
    return Program.parse("long.vf", text + "}\nensure done: x[0] == 1 && t.r1 >= 0;");
  }
}
