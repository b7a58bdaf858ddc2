package org.viewfront.program;

import java.util.Random;

/** Writes small two-thread programs with finitely many states, using every kind of statement. */
final class RandomPrograms {
  private final Random random;
  private int labels;

  RandomPrograms(long seed) {
    this.random = new Random(seed);
  }

  String program() {
    String declarations =
        """
        atomic x, a[2] = {1}; plain p; ghost g;
        proc f(v) { if (v == 1) { return x.load(); } s = v; return 2; }
        """;
    String first = thread("t");
    String second = thread("u");
    String claims =
        pick(
            "!(t@l0 && u@l0)",
            "t@l0 ==> x != 1",
            "x == 1 ==> t@l0 || u@l0",
            "t.r != 2",
            "g != 1 || u.s != 1",
            "t@l0 == u@l0 || x == 0",
            "true");
    return declarations + first + second + "invariant i: " + claims + ";\nensure e: t.r <= u.r;\n";
  }

  private String thread(String name) {
    labels = 1;
    return "thread "
        + name
        + " {\nr = 0; s = 1;\n"
        + block(2, false)
        + "l0: "
        + statement(1, false)
        + "}\n";
  }

  private String block(int depth, boolean inLoop) {
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(3); i >= 0; i--) {
      text.append(statement(depth, inLoop));
    }
    return text.toString();
  }

  private String statement(int depth, boolean inLoop) {
    String value = "(" + term(2) + ") % 3";
    return switch (random.nextInt(depth == 0 ? 9 : 14)) {
          case 0, 1, 2 -> pick("r", "s", "r", "p") + " = " + value + ";";
          case 3 -> pick("x", "a[s]") + ".store(" + value + ")" + pick(";", " with g = r;");
          case 4 -> pick("g = s;", "g = !g;", "skip;", "fence();");
          case 5 ->
              "assert "
                  + pick("r != 1", "x != 2", "t.s != 2", "g == 0", "!u@l0", "a[r] != 2")
                  + ";";
          case 6 -> inLoop ? pick("break;", "continue;") : "skip;";
          case 7 -> "l" + labels++ + ": s = r;";
          case 8 -> "r = (r + 1) % 3;";
          case 9, 10 ->
              "if ("
                  + term(2)
                  + ") {\n"
                  + block(depth - 1, inLoop)
                  + "} else {\n"
                  + block(0, inLoop)
                  + "}";
          case 11 ->
              "while ("
                  + term(1)
                  + ") "
                  + pick("", "invariant (s != 2) ")
                  + "{\n"
                  + block(depth - 1, true)
                  + "}";
          case 12 -> "do {\n" + block(depth - 1, true) + "} while (" + term(1) + ");";
          default -> "for (s = 0; s < 2; s = (s + 1) % 3) {\n" + block(depth - 1, true) + "}";
        }
        + "\n";
  }

  private String term(int depth) {
    return switch (random.nextInt(depth == 0 ? 3 : 7)) {
      case 0, 1 -> pick("r", "s", "r", "s", "0", "1", "2");
      case 2 ->
          pick(
              "x.load()",
              "p",
              "a[r].load()",
              "x.exchange(s)",
              "x.compare_exchange(r, 2)",
              "f(r)",
              "r");
      case 3 -> "(" + term(depth - 1) + " ? " + term(depth - 1) + " : " + term(0) + ")";
      default ->
          "("
              + term(depth - 1)
              + pick(" + ", " == ", " && ", " || ", " < ", " != ", " / ")
              + term(depth - 1)
              + ")";
    };
  }

  private String pick(String... options) {
    return options[random.nextInt(options.length)];
  }
}
