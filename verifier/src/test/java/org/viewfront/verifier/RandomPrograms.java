package org.viewfront.verifier;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.viewfront.program.Program;

/**
 * Small release/acquire programs without loops. Their properties are probes: each denies one
 * outcome, or one assertion at one moment, so the set of violated properties is a fingerprint of
 * the model.
 */
final class RandomPrograms {
  private final Random random;
  private final List<String> registers = new ArrayList<>();
  private final List<String> moments = new ArrayList<>();
  private int threads;

  private RandomPrograms(long seed) {
    random = new Random(seed * 7919 + 1);
  }

  static Program of(long seed) {
    return Program.parse("random" + seed + ".vf", new RandomPrograms(seed).text());
  }

  private String text() {
    StringBuilder text = new StringBuilder("atomic x, y;\n");
    threads = 2 + random.nextInt(2);
    for (int t = 1; t <= threads; t++) {
      text.append("thread t").append(t).append(" {\n");
      for (int i = 0; i < (t == 3 ? 1 : 2); i++) {
        moments.add("t%d@l%d".formatted(t, i));
        text.append("  l%d: %s;\n".formatted(i, access(t, i)));
      }
      text.append("}\n");
    }
    registers.addAll(List.of("x", "y"));
    for (int i = 0; i < 40; i++) {
      text.append("ensure o%d: !(%s && %s && %s);\n".formatted(i, test(), test(), test()));
      text.append(
          "invariant a%d: %s && %s ==> %s%s;\n"
              .formatted(i, pick(moments), test(), pick(List.of("", "!")), assertion()));
    }
    return text.toString();
  }

  private String access(int thread, int index) {
    String location = pick(List.of("x", "y"));
    int value = 1 + random.nextInt(2);
    int kind = random.nextInt(7);
    if (kind < 3) {
      return "%s.store(%d, %s)".formatted(location, value, pick(List.of("relaxed", "release")));
    }
    registers.add("t%d.r%d".formatted(thread, index));
    String order = pick(List.of("relaxed", "acquire", "release", "acq_rel"));
    return "r%d = %s.".formatted(index, location)
        + switch (kind) {
          case 3, 4 -> "load(%s)".formatted(pick(List.of("relaxed", "acquire")));
          case 5 -> "%s(%d, %s)".formatted(pick(List.of("exchange", "fetch_add")), value, order);
          default ->
              "compare_exchange(%d, %d, %s, relaxed)".formatted(random.nextInt(2), value, order);
        };
  }

  private String test() {
    return pick(registers) + " == " + random.nextInt(3);
  }

  private String assertion() {
    String form =
        pick(
            List.of(
                "possible(T, X, N)",
                "definite(T, X, N)",
                "conditional(T, X, N, X, N)",
                "encountered(T, X, N)",
                "covered(X, N)",
                "initial(X, N)",
                "unwritten(X, N)",
                "at_most_once(X, N)",
                "precedes(X, N, N)",
                "always_precedes(X, N, N)",
                "(forall v: possible(T, X, v) ==> v >= N)",
                "(exists v: v != N && encountered(T, X, v))"));
    StringBuilder filled = new StringBuilder();
    for (char c : form.toCharArray()) {
      filled.append(
          switch (c) {
            case 'T' -> "t" + (1 + random.nextInt(threads));
            case 'X' -> pick(List.of("x", "y"));
            case 'N' -> String.valueOf(random.nextInt(3));
            default -> String.valueOf(c);
          });
    }
    return filled.toString();
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
