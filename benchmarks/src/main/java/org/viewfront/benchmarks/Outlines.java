package org.viewfront.benchmarks;

import java.io.PrintStream;
import java.util.List;
import java.util.Locale;
import org.viewfront.outlines.OutlineResult;
import org.viewfront.refinement.Obligation;
import org.viewfront.verifier.Options;
import org.viewfront.verifier.Verifier;

/**
 * The eight outlines, beside Table 1 of "Integrating Owicki-Gries for C11-Style Memory Models into
 * Isabelle/HOL".
 */
final class Outlines implements Benchmark {
  /** What the paper reports for one outline. */
  private record Published(String name, int obligations, int percentAutomatic, int seconds) {}

  private static final List<Published> TABLE =
      List.of(
          new Published("load-buffering", 24, 100, 2),
          new Published("message-passing", 41, 100, 2),
          new Published("rrc2", 24, 96, 2),
          new Published("rrc3", 59, 90, 5),
          new Published("rrc4", 64, 98, 3),
          new Published("two-way-mp", 72, 20, 11),
          new Published("peterson", 258, 65, 89),
          new Published("rcu", 182, 65, 70));

  @Override
  public String name() {
    return "outlines";
  }

  @Override
  public List<String> parameters() {
    return List.of();
  }

  @Override
  public void run(List<String> arguments, PrintStream out) {
    out.println(
        "| Outline | Paper: obligations | automatic | time | Ours: obligations | automatic | time |");
    out.println("|---|---|---|---|---|---|---|");
    double total = 0;
    try (Verifier verifier = Verifier.create()) {
      for (Published paper : TABLE) {
        OutlineResult ours =
            verifier
                .prove(
                    ROOT.resolve("examples/outlines/" + paper.name() + ".vf"), Options.defaults())
                .outline()
                .orElseThrow();
        int count = ours.obligations().size();
        double seconds = ours.time().toMillis() / 1000.0;
        total += seconds;
        out.printf(
            Locale.ROOT,
            "| %s | %d | %d%% | %d s | %d | %d%% | %.2f s |%n",
            paper.name(),
            paper.obligations(),
            paper.percentAutomatic(),
            paper.seconds(),
            count,
            100 * ours.obligations(Obligation.Status.PROVED).size() / count,
            seconds);
      }
    }
    out.printf(
        Locale.ROOT,
        "| all | | | %d s | | | %.2f s |%n",
        TABLE.stream().mapToInt(Published::seconds).sum(),
        total);
  }
}
