package org.viewfront.explorer.internal.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.viewfront.program.Model;

/** Small programs with few properties each, so that the reductions stay switched on. */
final class RandomPrograms {
  private final Random random;
  private final Model model;
  private final boolean seqCst;
  private final boolean plain;
  private final boolean ghosts;
  private final boolean loops;
  private final boolean param;
  private final boolean copies;
  private final int locations;
  private final List<String> threads = new ArrayList<>();

  private final int extra;

  /** Makes a generator whose threads may have some extra statements. */
  RandomPrograms(long seed, int extra) {
    this.extra = extra;
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    model = List.of(Model.RC11, Model.RC11, Model.RC11, Model.RAR, Model.SC).get(random.nextInt(5));
    seqCst = model == Model.RC11 && chance(8);
    plain = model != Model.RAR && chance(2);
    ghosts = !seqCst && chance(5);
    loops = chance(3);
    param = chance(8);
    copies = chance(4);
    locations = chance(3) ? 1 : 2;
  }

  Model model() {
    return model;
  }

  String text() {
    int count = 2 + random.nextInt(2);
    for (int i = 0; i < count; i++) {
      threads.add(copies && i < 2 ? "w[" + i + "]" : "t" + i);
    }
    StringBuilder text = new StringBuilder(param ? "param p in {0, 1};\n" : "const p = 0;\n");
    text.append("atomic x = p, y;\n").append(plain ? "plain d;\n" : "");
    text.append(ghosts ? "ghost g;\n" : "");
    for (int i = copies ? 1 : 0; i < count; i++) {
      text.append("thread ").append(copies && i == 1 ? "w[2]" : threads.get(i)).append(" {\n");
      text.append(body(1 + random.nextInt(extra + (count == 2 && !loops ? 4 : 2)))).append("}\n");
    }
    for (int i = random.nextInt(3); i > 0; i--) {
      String kind = chance(3) ? "invariant" : "ensure";
      text.append(kind + " c" + i + ": " + claim(false) + ";\n");
    }
    return text.toString();
  }

  private String body(int length) {
    StringBuilder body = new StringBuilder();
    int labelled = random.nextInt(length);
    for (int i = 0; i < length; i++) {
      body.append(i == labelled ? "  here: " : "  ").append(statement()).append('\n');
      if (chance(12)) {
        body.append("  assert ").append(claim(true)).append(";\n");
      }
    }
    // Both registers must be assigned somewhere.
    return body.append("  if (false) { r = 0; s = 0; }\n").toString();
  }

  private String statement() {
    if (loops && chance(3)) {
      return loop();
    } else if (plain && chance(2)) {
      return handOver();
    } else if (chance(8)) {
      return "if (" + register() + " == " + value() + ") { " + simple() + " }";
    }
    return model != Model.RAR && chance(8) ? fence() + simple() : simple();
  }

  /** A plain access that stands a fair chance of being free of races. */
  private String handOver() {
    String access = pick("d = 1;", "s = d;", "s = d;", "d = 2;");
    if (chance(2)) {
      String again = chance(4) ? " x.store(2, " + order("relaxed") + ");" : "";
      return "{ "
          + access
          + fence()
          + " x.store(1, "
          + order("release", "release", "relaxed")
          + ");"
          + again
          + " }";
    }
    return "if (x.load("
        + order("acquire", "acquire", "relaxed")
        + ") "
        + pick("== 1", "== 2", "> 0")
        + ") { "
        + fence()
        + access
        + " }";
  }

  private String fence() {
    return chance(2) ? "" : "fence(" + pick("acquire", "release", "acq_rel") + "); ";
  }

  private String loop() {
    String test = pick(" == ", " != ") + value();
    return switch (random.nextInt(7)) {
      case 0, 1 -> "while (" + load() + test + ") {" + pick("", "", "s++;") + "}";
      case 2 -> "do { r = " + load() + "; } while (r" + test + ");";
      case 3 -> "while (" + location() + ".exchange(1, " + updateOrder() + ") == 1) {}";
      case 4 -> "while (" + compareExchange("0") + " != 0) {}";
      case 5 -> "while (" + load() + test + " && " + load() + " != 1) {}";
      default -> "while (" + load() + test + ") { " + simple() + " }";
    };
  }

  private String simple() {
    String with = ghosts && chance(2) ? " with g = " + pick("g + 1", "r", "1", "2 - g") + ";" : ";";
    String stored = pick("1", "1", "2", "0", "r + 1", copies && chance(4) ? "self" : "2");
    return switch (random.nextInt(9)) {
      case 0, 1, 2 ->
          location() + ".store(" + stored + ", " + order("relaxed", "release") + ")" + with;
      case 3, 4, 5 -> register() + " = " + load() + with;
      case 6 -> "r = " + location() + ".fetch_add(1, " + updateOrder() + ")" + with;
      case 7 -> "s = " + location() + ".exchange(" + value() + ", " + updateOrder() + ")" + with;
      default -> "r = " + compareExchange(value()) + with;
    };
  }

  private String claim(boolean own) {
    if (copies && !own && chance(2)) {
      String first =
          pick(
              "w[i]@here", "w[i].r == " + value(), seqCst ? "w[i].s == 1" : "definite(w[i], x, 1)");
      String pair = first + " && w[j]." + register() + pick(" == ", " != ") + value();
      return chance(3)
          ? "w[0].r + w[1]." + register() + " != " + value()
          : "forall i, j: 0 <= i && i < 2 && 0 <= j && j < 2 && i"
              + pick(" != ", " != ", " < ")
              + "j ==> !("
              + pair
              + ")";
    }
    String both = atom(own) + " && " + atom(own);
    return "!(" + (chance(2) ? both : both + " && " + atom(own)) + ")";
  }

  private String atom(boolean own) {
    String thread = threads.get(random.nextInt(threads.size()));
    int kind = random.nextInt(12);
    if (kind == 0 && !seqCst) {
      return pick("", "!") + memoryAssertion(own && chance(2) ? "self" : thread);
    } else if (kind == 1) {
      return pick("", "", "!") + "(" + thread + "@here)";
    } else if (kind < 5 && ghosts) {
      return "g == " + value();
    } else if (kind < 4 || (copies && !own && kind < 10)) {
      return (plain && chance(3) ? "d" : location()) + pick(" == ", " != ") + value();
    }
    return (own && !chance(4) ? "" : thread + ".")
        + register()
        + pick(" == ", " == ", " != ")
        + value();
  }

  private String memoryAssertion(String thread) {
    String subject = location() + ", " + value();
    return switch (random.nextInt(5)) {
      case 0, 1 -> pick("possible(", "definite(", "encountered(") + thread + ", " + subject + ")";
      case 2 -> "conditional(" + thread + ", " + subject + ", " + location() + ", " + value() + ")";
      case 3 -> pick("covered(", "initial(", "unwritten(", "at_most_once(") + subject + ")";
      default -> pick("precedes(", "always_precedes(") + subject + ", " + value() + ")";
    };
  }

  private String load() {
    return location() + ".load(" + order("relaxed", "acquire") + ")";
  }

  private String compareExchange(String expected) {
    return location()
        + ".compare_exchange("
        + expected
        + ", "
        + pick("1", "2")
        + ", "
        + updateOrder()
        + ", "
        + order("relaxed")
        + ")";
  }

  private String updateOrder() {
    return order("relaxed", "acquire", "release", "acq_rel");
  }

  private String order(String... weak) {
    return seqCst ? "seq_cst" : pick(weak);
  }

  private String location() {
    return locations == 1 ? "x" : pick("x", "y");
  }

  private String register() {
    return pick("r", "r", "s");
  }

  private String value() {
    return pick("0", "0", "1", "1", "2");
  }

  private String pick(String... options) {
    return options[random.nextInt(options.length)];
  }

  private boolean chance(int oneIn) {
    return random.nextInt(oneIn) == 0;
  }
}
