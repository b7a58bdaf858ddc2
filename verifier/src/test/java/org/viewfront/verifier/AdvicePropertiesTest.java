package org.viewfront.verifier;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.viewfront.core.Verdict;
import org.viewfront.program.Model;
import org.viewfront.program.Program;
import org.viewfront.report.Advice;

/** Holds advice on random rings of accesses against plain checks of edited text. */
class AdvicePropertiesTest {
  private static final Verifier VERIFIER = SharedVerifier.INSTANCE;
  private static final Pattern ORDER =
      Pattern.compile("(\\w+)\\((?:\\d, )?(acquire|release|acq_rel|seq_cst)\\)");

  @Test
  void theAdvisedProgramHoldsAndNoSingleWeakeningDoes() {
    Random random = new Random(7);
    int weakenings = 0;
    for (int i = 0; i < 60 * SharedVerifier.SCALE; i++) {
      Options options =
          Options.defaults().withModel(List.of(Model.RC11, Model.RC11, Model.ARM).get(i % 3));
      String text = ring(random);
      Advice advice = advise(text, options);
      if (advice.source().isEmpty()) {
        assertThat(advice.outcome()).as(text).isEqualTo(Advice.Outcome.WRONG_UNDER_SC);
        assertThat(check(text, options.withModel(Model.SC))).isEqualTo(Verdict.VIOLATED);
        continue;
      }
      assertThat(check(advice.source().get(), options)).as(text).isEqualTo(Verdict.HOLDS);
      // A repair leaves the other words as they are, so it takes a second round to weaken those.
      String least = advise(advice.source().get(), options).source().orElseThrow();
      assertThat(check(least, options)).as(least).isEqualTo(Verdict.HOLDS);
      for (String weaker : weakenings(least, i % 3 == 2)) {
        assertThat(check(weaker, options)).as(weaker).isEqualTo(Verdict.VIOLATED);
        weakenings++;
      }
    }
    assertThat(weakenings).isGreaterThan(60);
  }

  private static Advice advise(String text, Options options) {
    return VERIFIER.advise(Program.parse("p.vf", text), options).advice().orElseThrow();
  }

  private static Verdict check(String text, Options options) {
    return VERIFIER.check(Program.parse("p.vf", text), options).verdict();
  }

  /** Each thread ends on the location on which the next begins; the ensure forbids the cycle. */
  private static String ring(Random random) {
    int size = 2 + random.nextInt(2);
    List<String> firsts = new ArrayList<>();
    List<String> lasts = new ArrayList<>();
    List<String> cycle = new ArrayList<>();
    for (int t = 0; t < size; t++) {
      boolean reads = random.nextBoolean();
      boolean flipped = random.nextInt(12) == 0;
      String load = read(random, t);
      String store =
          "x[" + t + "].store(1, " + pick(random, "relaxed", "release", "seq_cst") + ");";
      lasts.add(reads ? store : "s = " + load);
      firsts.add(reads ? "r = " + load : store);
      cycle.add(
          (reads ? "t" + (t + 1) % size + ".r" : "t" + t + ".s")
              + " == "
              + (reads != flipped ? 1 : 0));
    }
    StringBuilder text = new StringBuilder("atomic x[" + size + "];\n");
    for (int t = 0; t < size; t++) {
      text.append("thread t" + t + " {\n  " + firsts.get((t + size - 1) % size) + "\n");
      text.append(pick(random, "", "", "  fence(acq_rel);\n", "  fence(seq_cst);\n"));
      text.append("  " + lasts.get(t) + "\n}\n");
    }
    return text + "ensure acyclic: !(" + String.join(" && ", cycle) + ");\n";
  }

  private static String read(Random random, int location) {
    return random.nextInt(4) == 0
        ? "x[" + location + "].fetch_add(0, " + pick(random, "relaxed", "release", "acq_rel") + ");"
        : "x[" + location + "].load(" + pick(random, "relaxed", "acquire", "seq_cst") + ");";
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static List<String> weakenings(String text, boolean onlyRemovingFences) {
    List<String> all = new ArrayList<>();
    for (MatchResult match : ORDER.matcher(text).results().toList()) {
      List<String> weaker = below(match.group(1), match.group(2));
      if (onlyRemovingFences) {
        weaker = match.group(1).equals("fence") ? List.of("relaxed") : List.of();
      }
      for (String order : weaker) {
        all.add(text.substring(0, match.start(2)) + order + text.substring(match.end(2)));
      }
    }
    return all;
  }

  private static List<String> below(String operation, String order) {
    return switch (order) {
      case "seq_cst" ->
          List.of(
              operation.equals("load")
                  ? "acquire"
                  : operation.equals("store") ? "release" : "acq_rel");
      case "acq_rel" -> List.of("acquire", "release");
      default -> List.of("relaxed");
    };
  }
}
