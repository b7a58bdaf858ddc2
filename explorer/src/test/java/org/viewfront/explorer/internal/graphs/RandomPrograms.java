package org.viewfront.explorer.internal.graphs;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.viewfront.program.Model;

/**
 * Small programs of all orders, each with so few properties that the reductions have work to do.
 */
final class RandomPrograms {
  private final Random random;
  private final Model model;
  private final int threads;
  private final boolean mostlySeqCst;
  private final boolean plain;
  private final boolean ghosts;
  private final List<String> labels = new ArrayList<>();
  private int loopsLeft;

  RandomPrograms(long seed, Model model) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    this.model = model;
    threads = random.nextInt(3) == 0 ? 3 : 2;
    mostlySeqCst = random.nextBoolean();
    plain = model != Model.RAR && random.nextInt(3) == 0;
    ghosts = random.nextInt(4) == 0;
  }

  /** Branches and loops, with asserts, invariants and ensures. */
  String withProperties(int loops) {
    loopsLeft = loops;
    StringBuilder text = new StringBuilder(declarations() + "ghost g, h;\n");
    for (int t = 0; t < threads; t++) {
      text.append("thread t" + t + " {\n");
      for (int i = 1 + random.nextInt(threads == 2 ? 4 : 2); i > 0; i--) {
        text.append("  " + label(t) + statement() + "\n");
        if (random.nextInt(12) == 0) {
          text.append("  assert " + pick("a != 1", "a == b", claim()) + ";\n");
        }
      }
      text.append("  if (0) { a = 0; b = 0; n = 0; }\n}\n");
    }
    for (int i = random.nextInt(3); i > 0; i--) {
      text.append(pick("invariant", "invariant", "ensure") + " p" + i + ": " + claim() + ";\n");
    }
    return text.toString();
  }

  /** Copies of one thread beside another thread; a property may single out one copy. */
  String withCopies(int loops) {
    loopsLeft = loops;
    StringBuilder text = new StringBuilder(declarations() + "ghost g, h;\n");
    for (String name : List.of("w[" + threads + "]", "t0")) {
      text.append("thread " + name + " {\n  " + pick("", "b = 1; ") + statement() + "\n");
      text.append(threads == 2 ? "  " + statement() + "\n" : "");
      text.append("  assert " + pick("a != 1", "a != 2", "a <= b", "x != a + 1", "g < 2") + ";\n");
      text.append("  if (0) { a = 0; b = 0; n = 0; }\n}\n");
    }
    String claim =
        pick("x != " + value(), "x + y < 3", "w[1].a <= w[0].a", "w[1].a != 1", "g != 2");
    return text + pick("invariant", "ensure") + " p: " + claim + ";\n";
  }

  /** Straight-line code of about so many accesses, with fences between them. */
  String straight(int accesses) {
    int count = 2 + random.nextInt(3);
    StringBuilder text = new StringBuilder(declarations());
    for (int t = 0; t < count; t++) {
      text.append("thread t" + t + " {");
      for (int i = (accesses + t) / count; i > 0; i--) {
        text.append(" " + access() + ";");
        text.append(i > 1 && random.nextInt(3) == 0 ? " " + fence() : "");
      }
      text.append(" }\n");
    }
    return text.toString();
  }

  /** Each thread goes from its location to the next one's: the shapes on which psc decides. */
  String ring() {
    int count = random.nextInt(4) == 0 ? 2 : 3;
    StringBuilder text = new StringBuilder("atomic v[3];\n");
    for (int t = 0; t < count; t++) {
      String from = "v[" + t + "]";
      String to = "v[" + (t + 1) % count + "]";
      String between =
          pick("", "", "", "fence(seq_cst);", fence(), ringAccess("c", pick(from, to)));
      text.append("thread t" + t + " { " + ringAccess("a", from) + between);
      text.append(ringAccess("b", to) + " }\n");
    }
    return text.toString();
  }

  private String ringAccess(String register, String location) {
    return switch (random.nextInt(9)) {
      case 0 -> register + " = " + location + ".fetch_add(4, " + updateOrder() + ");";
      case 1, 2, 3 -> register + " = " + location + ".load(" + order("acquire") + ");";
      default -> location + ".store(" + pick("1", "2", "3") + ", " + order("release") + ");";
    };
  }

  private String declarations() {
    return "atomic x, y;\n" + (plain ? "plain d;\n" : "");
  }

  private String label(int thread) {
    if (random.nextInt(3) > 0) {
      return "";
    }
    String label = "l" + labels.size();
    labels.add("t" + thread + "@" + label);
    return label + ": ";
  }

  private String statement() {
    if (loopsLeft > 0 && random.nextInt(3) == 0) {
      loopsLeft--;
      return loop();
    }
    return switch (random.nextInt(10)) {
      case 0 -> fence();
      case 1 -> "if (" + pick("a", "b") + " == " + value() + ") { " + access() + "; }";
      case 2 -> ghosts ? ghostUpdate() + ";" : "b = a + 1;";
      default -> access() + (ghosts && random.nextBoolean() ? " with " + ghostUpdate() : "") + ";";
    };
  }

  private String loop() {
    String test =
        switch (random.nextInt(6)) {
          case 0 -> location() + ".exchange(1, " + updateOrder() + ") == 1";
          case 1 -> location() + ".compare_exchange(0, 1, " + updateOrder() + ") != 0";
          case 2 -> load() + " == 0 && " + load() + " != 1";
          default -> load() + pick(" == ", " != ") + random.nextInt(2);
        };
    String body =
        pick("", "", "n++;", "a = " + load() + ";", fence(), plain ? "b = d;" : "", "g = 1;");
    return "while (" + test + ") { " + body + " }";
  }

  private String ghostUpdate() {
    return pick("g = g + 1", "g = a", "h = g", "g = 1 - h", "h = 0");
  }

  private String access() {
    String register = pick("a", "b");
    if (plain && random.nextInt(4) == 0) {
      return pick(register + " = d", "d = 1");
    }
    return switch (random.nextInt(11)) {
      case 0 -> register + " = " + location() + ".fetch_add(1, " + updateOrder() + ")";
      case 1 -> register + " = " + location() + ".exchange(1, " + updateOrder() + ")";
      case 2 -> register + " = " + location() + ".compare_exchange(0, 2, " + updateOrder() + ")";
      case 3, 4, 5, 6 -> register + " = " + load();
      default -> location() + ".store(" + pick("1", "1", "2", "0") + ", " + order("release") + ")";
    };
  }

  private String load() {
    return location() + ".load(" + order("acquire") + ")";
  }

  private String fence() {
    return model == Model.RAR
        ? "skip;"
        : "fence(" + pick("seq_cst", "seq_cst", "acquire", "release", "acq_rel") + ");";
  }

  private String updateOrder() {
    return order(pick("acquire", "release", "acq_rel"));
  }

  private String order(String middle) {
    boolean seqCst = model != Model.RAR && random.nextInt(10) < (mostlySeqCst ? 7 : 1);
    return seqCst ? "seq_cst" : pick("relaxed", middle);
  }

  private String claim() {
    return "!(" + literal() + " && " + literal() + pick("", " && " + literal()) + ")";
  }

  private String literal() {
    String t = "t" + random.nextInt(threads);
    String x = location();
    String atom =
        switch (random.nextInt(9)) {
          case 0, 1 -> t + "." + pick("a", "b") + " == " + value();
          case 2, 3 -> labels.isEmpty() ? "x == 1" : labels.get(random.nextInt(labels.size()));
          case 4 -> (ghosts ? pick("g", "h") : x) + " == " + value();
          case 5, 6 -> pick("possible(", "definite(", "encountered(") + t + ", " + pair(x) + ")";
          case 7 -> "conditional(" + t + ", " + pair(x) + ", " + pair(location()) + ")";
          default ->
              pick(
                  pick("covered(", "at_most_once(", "unwritten(") + pair(x) + ")",
                  pick("precedes(", "always_precedes(") + pair(x) + ", " + value() + ")");
        };
    return pick("(", "(", "!(") + atom + ")";
  }

  private String pair(String location) {
    return location + ", " + value();
  }

  private String location() {
    return pick("x", "y");
  }

  private String value() {
    return pick("0", "1", "1", "2");
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
