package org.viewfront.verifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.viewfront.core.CheckResult;
import org.viewfront.core.InputException;
import org.viewfront.core.Verdict;
import org.viewfront.prob.Bounds;
import org.viewfront.prob.Symmetry;
import org.viewfront.program.Model;
import org.viewfront.program.Program;
import org.viewfront.refinement.Machine;
import org.viewfront.semantics.Memory;
import org.viewfront.semantics.internal.Gluing;

/** The real ProB on each memory machine, with the program unchanged. */
class MemoriesTest {
  private static final Verifier VERIFIER = Verifier.create();
  private static final Options PROB = Options.defaults().withEngine(Engine.PROB).settlingAll();

  @AfterAll
  static void stop() {
    VERIFIER.close();
  }

  private static CheckResult check(Program program, Options options) {
    return VERIFIER.check(program, options).check().orElseThrow();
  }

  private static Program example(String name) {
    return Program.read(Expected.EXAMPLES.resolve(name + ".vf"));
  }

  static List<Expected> releaseAcquireExamples() {
    return Expected.all().stream()
        .filter(row -> row.file().matches("(mp|peterson|cas-lock|ticket-lock).*"))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("releaseAcquireExamples")
  void viewsSettleEveryExample(Expected row) {
    CheckResult result = check(row.program(), PROB);
    assertThat(result.cuts()).isEmpty();
    assertThat(result.violated()).containsExactlyInAnyOrderElementsOf(row.violated());
    assertThat(result.verdict()).isEqualTo(row.verdict());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mp-relaxed",
        "peterson-no-exchange",
        "pitfalls/store-buffering-seq-cst",
        "pitfalls/independent-reads"
      })
  void underScOrdersDoNotMatter(String name) {
    assertThat(check(example(name), PROB.withModel(Model.SC)).verdict()).isEqualTo(Verdict.HOLDS);
  }

  @Test
  void underScALoopThatWritesForEverIsFinite() {
    Program toggle =
        Program.parse(
            "toggle.vf",
            """
        atomic x;
        thread t { while (true) { x.store(1); x.store(0); } }
        invariant bit: x == 0 || x == 1;
        invariant once: at_most_once(x, 1);
        invariant ordered: !unwritten(x, 1) ==> precedes(x, 0, 1) && !covered(x, 1) && initial(x, 0);
        """);
    CheckResult result = check(toggle, PROB.withModel(Model.SC));
    assertThat(result.cuts()).isEmpty();
    assertThat(result.violated()).containsExactly("once");
  }

  static LongStream seeds() {
    return LongStream.range(0, Long.getLong("viewfront.samples", 10));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void graphsAndViewsGiveTheSameOutcomesAndAssertions(long seed) {
    Program program = RandomPrograms.of(seed);
    CheckResult graph = check(program, PROB.withMemory(Memory.graph()));
    CheckResult views = check(program, PROB.withMemory(Memory.views()));
    assertThat(graph.cuts()).isEmpty();
    assertThat(views.cuts()).isEmpty();
    assertThat(views.violated()).as(program.source()).isNotEmpty().isEqualTo(graph.violated());
  }

  /**
   * A broken gluing invariant, or a step that the view machine refuses, would be a violation too.
   */
  @ParameterizedTest
  @ValueSource(strings = {"mp", "mp-relaxed", "peterson", "pitfalls/failing-compare-exchange"})
  void theGluingInvariantsHoldOnTheExamples(String name) {
    Memory glued =
        Memory.of(Model.RAR, Memory.graph().context(), Gluing.MACHINE)
            .defining("used()", "D")
            .defining("values()", "ran(val)")
            .defining("possible(t, x, n)", Memory.views().expand("possible(t, x, n)"));
    CheckResult result =
        check(
            example(name),
            PROB.withMemory(glued).withBounds(Bounds.defaults().symmetry(Symmetry.MARKERS)));
    Expected row =
        Expected.all().stream()
            .filter(r -> r.file().equals(name + ".vf"))
            .findFirst()
            .orElseThrow();
    assertThat(result.violated()).containsExactlyInAnyOrderElementsOf(row.violated());
    assertThat(result.states()).isGreaterThan(10);
  }

  @Test
  void aUserCanSupplyAMemory() {
    Machine incoherent =
        Memory.views().machine().toBuilder()
            .editEvent("read", read -> read.without("observable"))
            .build();
    Memory memory = Memory.of(Model.RAR, Memory.views().context(), incoherent);
    Program readOwnWrite =
        Program.parse(
            "own.vf",
            "atomic x; thread t { x.store(1, relaxed); r = x.load(relaxed); } ensure own: t.r == 1;");
    assertThat(check(readOwnWrite, PROB).verdict()).isEqualTo(Verdict.HOLDS);
    assertThat(check(readOwnWrite, PROB.withMemory(memory)).violated()).containsExactly("own");
    assertThatThrownBy(() -> check(example("mp"), PROB.withMemory(memory)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("mp.vf:17:", "cannot evaluate possible");
  }

  @Test
  void aMachineWithoutTheFourEventsIsNoMemory() {
    Machine partial = Memory.views().machine().toBuilder().withoutEvent("update").build();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Memory.of(Model.RAR, Memory.views().context(), partial))
        .withMessageContaining("update(e, t, x, m, n)");
  }

  @Test
  void operatorsMeanWhatTheyDoInC() {
    StringBuilder text =
        new StringBuilder(
            "param a in {-7, -4, 0, 5, 12}; param b in {-3, 2}; atomic v[2] = {3, 4}; thread t { skip; }\n");
    for (long a : List.of(-7L, -4L, 0L, 5L, 12L)) {
      for (long b : List.of(-3L, 2L)) {
        text.append(
            "invariant p%d: a == %d && b == %d ==> a / b == %d && a %% b == %d && (a & 13) == %d && (a & -6) == %d && (a | 6) == %d && (a ^ 5) == %d && (a >> 1) == %d && (a << (b + 3)) == %d && (a >> (b + 3)) == %d && ((a < b) + 1 | (b > 0)) == %d && v[b > 0] == %d;\n"
                .formatted(
                    text.length(),
                    a,
                    b,
                    a / b,
                    a % b,
                    a & 13,
                    a & -6,
                    a | 6,
                    a ^ 5,
                    a >> 1,
                    a << (b + 3),
                    a >> (b + 3),
                    ((a < b ? 1 : 0) + 1) | (b > 0 ? 1 : 0),
                    b > 0 ? 4 : 3));
      }
    }
    text.append("invariant reached: !(a == 12 && b == 2);\n");
    CheckResult result = check(Program.parse("operators.vf", text.toString()), PROB);
    assertThat(result.cuts()).isEmpty();
    assertThat(result.violated()).containsExactly("reached");
  }

  @Test
  void aFaultIsAViolationWithItsCause() {
    Program program =
        Program.parse(
            "fault.vf",
            "atomic x;\nthread a { x.store(2, relaxed); }\nthread b { r = 6 / x.load(relaxed); }");
    CheckResult result = check(program, PROB);
    assertThat(result.violated()).containsExactly("assert:3");
    assertThat(result.counterexample().orElseThrow().toString()).contains("reads x = 0", "zero");
  }
}
