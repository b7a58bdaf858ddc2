package org.viewfront.benchmarks;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The scaling families of families.py, whole process, beside GenMC. Every program is correct. */
final class Families implements Benchmark {
  private static final Path FOLDER = ROOT.resolve("benchmarks/target/families");

  /** A family, the size at which the two tools are compared, and a larger one for us alone. */
  private record Family(String name, int size, int larger) {}

  private static final List<Family> ALL =
      List.of(
          new Family("sb", 19, 25),
          new Family("mp", 384, 768),
          new Family("add1", 8, 64),
          new Family("add2", 5, 40),
          new Family("coherence", 6, 8),
          new Family("cas-lock", 8, 64),
          new Family("ticket-lock", 8, 64),
          new Family("peterson", 4, 32),
          new Family("cas-lock-symmetric", 128, 512),
          new Family("ticket-lock-symmetric", 128, 512));

  @Override
  public String name() {
    return "families";
  }

  @Override
  public List<String> parameters() {
    return List.of("GENMC");
  }

  @Override
  public void run(List<String> arguments, PrintStream out) {
    String genmc = arguments.get(0);
    List<String> small = ours(ROOT.resolve("examples/mp.vf").toString(), 1);
    Timed.of(small); // Builds the launcher and its archive of classes.
    double start = Timed.median(9, small).seconds();
    double peerStart = Timed.median(9, theirs(genmc, write("mp", 2))).seconds();
    out.printf(
        Locale.ROOT,
        "Message passing: %.2f s, GenMC %.2f s, ratio %.1f%n%n",
        start,
        peerStart,
        start / peerStart);

    out.println("| Family | N | GenMC | Viewfront | Faster by | GenMC's peak | Our peak |");
    out.println("|---|---|---|---|---|---|---|");
    double logs = 0;
    for (Family family : ALL) {
      String base = write(family.name(), family.size());
      Timed peer = Timed.median(3, theirs(genmc, base));
      Timed own = Timed.median(3, ours(base + ".vf", 1));
      logs += Math.log(peer.seconds() / own.seconds());
      out.printf(
          Locale.ROOT,
          "| %s | %d | %.2f s | %.2f s | %.1f | %d MB | %d MB |%n",
          family.name(),
          family.size(),
          peer.seconds(),
          own.seconds(),
          peer.seconds() / own.seconds(),
          peer.megabytes(),
          own.megabytes());
    }
    out.printf(Locale.ROOT, "%nGeometric mean: %.1f%n%n", Math.exp(logs / ALL.size()));
    growth(out);
  }

  private static void growth(PrintStream out) {
    out.println("| Family | Smaller N | Compared N | Larger N | Larger N on two cores |");
    out.println("|---|---|---|---|---|");
    for (Family family : ALL) {
      List<String> cells = new ArrayList<>(List.of(family.name()));
      for (int size : List.of(family.size() / 2, family.size(), family.larger())) {
        cells.add(
            String.format(
                Locale.ROOT,
                "%d: %.2f s",
                size,
                Timed.of(ours(write(family.name(), size) + ".vf", 1)).seconds()));
      }
      cells.add(
          String.format(
              Locale.ROOT,
              "%.2f s",
              Timed.of(ours(write(family.name(), family.larger()) + ".vf", 2)).seconds()));
      out.println("| " + String.join(" | ", cells) + " |");
    }
  }

  /** Writes both versions of a program, and returns their path without the extension. */
  private static String write(String family, int size) {
    return Timed.of(
            List.of(
                "python3",
                ROOT.resolve("benchmarks/families.py").toString(),
                family,
                String.valueOf(size),
                FOLDER.toString()))
        .output()
        .strip();
  }

  private static List<String> ours(String file, int jobs) {
    return List.of(
        ROOT.resolve("bin/viewfront").toString(), "check", file, "--jobs", String.valueOf(jobs));
  }

  private static List<String> theirs(String genmc, String base) {
    return List.of(genmc, "-rc11", base + ".c");
  }
}
