package org.viewfront.benchmarks;

import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.viewfront.core.CheckResult;
import org.viewfront.core.Cut;
import org.viewfront.core.Verdict;
import org.viewfront.prob.Bounds;
import org.viewfront.prob.Symmetry;
import org.viewfront.semantics.Memory;
import org.viewfront.verifier.Engine;
import org.viewfront.verifier.Options;
import org.viewfront.verifier.Verifier;

/** Peterson's lock in ProB: the paper's own machine beside the one that Viewfront generates. */
final class PaperPeterson implements Benchmark {
  private static final Options MARKERS =
      Options.defaults().withBounds(Bounds.defaults().symmetry(Symmetry.MARKERS));
  private static final Set<Cut.Reason> EXPECTED = Set.of(Cut.Reason.BOUND, Cut.Reason.APPROXIMATE);

  @Override
  public String name() {
    return "peterson";
  }

  @Override
  public List<String> parameters() {
    return List.of("ARCHIVE");
  }

  @Override
  public void run(List<String> arguments, PrintStream out) {
    Duration paper =
        measure(
            "petersons-ra", Path.of(arguments.get(0)), MARKERS.withMachine("petersons-ra"), out);
    Duration ours =
        measure(
            "peterson.vf",
            ROOT.resolve("examples/peterson.vf"),
            MARKERS.withEngine(Engine.PROB).withMemory(Memory.graph()),
            out);
    out.printf(Locale.ROOT, "ratio %.1f%n", (double) paper.toNanos() / ours.toNanos());
  }

  /** Each search has a ProB of its own, whose start is not timed. */
  private static Duration measure(String title, Path input, Options options, PrintStream out) {
    try (Verifier verifier = Verifier.create()) {
      CheckResult result = verifier.check(input, options).get(0).check().orElseThrow();
      if (!Set.of(Verdict.HOLDS, Verdict.UNKNOWN).contains(result.verdict())
          || !result.cuts().stream().map(Cut::reason).allMatch(EXPECTED::contains)) {
        throw new IllegalStateException(title + " was not searched to the end: " + result);
      }
      out.printf(
          Locale.ROOT,
          "%-14s %6d states %8.1f s%n",
          title,
          result.states(),
          result.time().toMillis() / 1000.0);
      result.cuts().forEach(cut -> out.println("  " + cut.reason() + ": " + cut.detail()));
      return result.time();
    }
  }
}
