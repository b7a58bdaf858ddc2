package org.viewfront.verifier;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.viewfront.core.Budget;
import org.viewfront.core.CheckResult;
import org.viewfront.core.Verdict;
import org.viewfront.explorer.internal.Task;
import org.viewfront.explorer.internal.hardware.HardwareSearch;
import org.viewfront.outlines.internal.rely.Pairs;
import org.viewfront.outlines.internal.rely.RelyGuarantee;
import org.viewfront.program.Model;
import org.viewfront.program.Processor;
import org.viewfront.program.Program;
import org.viewfront.program.internal.flow.Flow;
import org.viewfront.program.internal.flow.Processors;
import org.viewfront.program.internal.flow.Transitions;

/** The explorer and the prover check each other on random programs. */
class ReorderingPropertiesTest {
  private static final int SAMPLES = Integer.getInteger("viewfront.samples", 100);

  private Random random = new Random(0);

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** Each thread raises its own two flags in order, and may read all four. */
  private Program program(long seed) {
    random = new Random(seed * 7919 + 3);
    StringBuilder text = new StringBuilder("atomic bool a[2], b[2]; ghost bool ga, gb;\n");
    for (List<String> names : List.of(List.of("a", "b"), List.of("b", "a"))) {
      String own = names.get(0);
      String other = names.get(1);
      String frame =
          "%1$s[0]' == %1$s[0] && %1$s[1]' == %1$s[1] && g%1$s' == g%1$s && %2$s[0]' >= %2$s[0] && %2$s[1]' >= %2$s[1]";
      text.append(
          "thread t%s {\n rely %s;\n guarantee %s;\n"
              .formatted(own, frame.formatted(own, other), frame.formatted(other, own)));
      text.append(" r = 0; s = 0;\n")
          .append(statement(own, other, 0))
          .append(" %s[0].store(1, relaxed);\n".formatted(own));
      text.append(statement(own, other, 0))
          .append(" %s[1].store(1, %s);\n".formatted(own, pick("relaxed", "release", "release")));
      text.append(statement(own, other, 0)).append(statement(own, other, 0)).append("}\n");
    }
    text.append(
        pick(
            "invariant ia: a[1] ==> a[0];\n",
            "invariant ia: a[1] ==> a[0]; invariant ib: b[1] ==> b[0];\n",
            ""));
    return Program.parse(
        "random" + seed + ".vf",
        text
            + "ensure q: "
            + pick("true", "ta.r ==> ta.s", "tb.r ==> tb.s", "ta.r ==> b[0]", "ga ==> b[1]")
            + ";");
  }

  private String statement(String own, String other, int depth) {
    String order = pick("relaxed", "relaxed", "acquire");
    return " "
        + switch (random.nextInt(depth == 0 ? 12 : 9)) {
          case 0 -> "r = %s[1].load(%s);\n s = %s[0].load(relaxed);".formatted(other, order, other);
          case 1 -> "r = %s[%s].load(%s);".formatted(pick(own, other), pick("0", "1", "s"), order);
          case 2 -> "s = %s[%s].load(%s);".formatted(pick(own, other), pick("0", "r"), order);
          case 3 -> pick("fence(seq_cst);", "fence(acquire);", "cfence;");
          case 4 ->
              "assert %s;\n skip;"
                  .formatted(
                      pick(
                          "r ==> " + other + "[0]",
                          own + "[0] || !" + own + "[1]",
                          "s <= 1",
                          "s ==> " + other + "[0]"));
          case 5 ->
              "r = %s[1].load(%s) with g%s = %s;".formatted(other, order, own, pick("r", "r && s"));
          case 6 -> "s = %s[0].exchange(1, %s);".formatted(own, pick("relaxed", "acq_rel"));
          case 7, 8 -> pick("skip;", "s = s || r;");
          case 9 ->
              "while (!%s[1].load(%s)) {}\n %s r = 1; s = %s[0].load(relaxed);"
                  .formatted(other, order, pick("", "cfence;"), other);
          default -> "if (%s) {\n%s }".formatted(pick("r", "s"), statement(own, other, depth + 1));
        }
        + "\n";
  }

  private static HardwareSearch search(Program program, Processor processor) {
    return new HardwareSearch(
        new Task(Transitions.of(Flow.of(program)), Model.ARM, true, 50_000, Budget.unlimited()),
        processor);
  }

  private static List<String> violated(Program program, CheckResult result) {
    return result.violated().stream().filter(program.properties()::contains).toList();
  }

  @Test
  void everyReorderingIsAPairAndNoProvedProgramHasAViolation() {
    int reorderings = 0;
    int proved = 0;
    int brokenByReordering = 0;
    for (int seed = 0; seed < SAMPLES; seed++) {
      Program program = program(seed);
      Processor processor = seed % 4 == 0 ? Processor.tso() : Processor.arm();
      HardwareSearch search = search(program, processor);
      List<String> violated = violated(program, search.run());
      for (HardwareSearch.Reordering seen : search.reorderings()) {
        reorderings++;
        assertThat(Pairs.of(Flow.of(program).threads().get(seen.thread()), processor))
            .as(seen + " in\n" + program.source())
            .anyMatch(pair -> pair.earlier() == seen.earlier() && pair.later() == seen.later());
      }
      if (RelyGuarantee.prove(program, processor, Budget.unlimited()).verdict() == Verdict.HOLDS) {
        proved++;
        assertThat(violated).as(program.source()).isEmpty();
      } else if (!violated.isEmpty()
          && violated(program, search(program, Processors.SC).run()).isEmpty()) {
        brokenByReordering++;
      }
    }
    assertThat(List.of(reorderings / 10, proved, brokenByReordering))
        .allMatch(count -> count > SAMPLES / 20);
  }

  @Test
  void withoutReorderingTheSearchIsThatOfSc() {
    try (Verifier verifier = Verifier.create()) {
      for (int seed = 0; seed < SAMPLES; seed++) {
        Program program = program(seed);
        assertThat(search(program, Processors.SC).run().violated())
            .as(program.source())
            .isEqualTo(
                verifier
                    .check(program, Options.defaults().withModel(Model.SC).settlingAll())
                    .check()
                    .orElseThrow()
                    .violated());
      }
    }
  }
}
