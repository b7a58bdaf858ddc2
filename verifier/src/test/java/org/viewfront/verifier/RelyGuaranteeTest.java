package org.viewfront.verifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.viewfront.core.InputException;
import org.viewfront.core.Verdict;
import org.viewfront.outlines.OutlineObligation;
import org.viewfront.outlines.OutlineResult;
import org.viewfront.outlines.ReorderablePair;
import org.viewfront.program.Model;
import org.viewfront.program.Program;
import org.viewfront.refinement.Obligation.Status;
import org.viewfront.report.Report;

/** The paper's case study and worked examples. */
class RelyGuaranteeTest {
  private static final Verifier VERIFIER = Verifier.create();
  private static final Program PETERSON =
      Program.read(Expected.EXAMPLES.resolve("rely-guarantee/peterson.vf"));

  private static OutlineResult prove(Program program, Model model) {
    return VERIFIER.prove(program, Options.defaults().withModel(model)).outline().orElseThrow();
  }

  private static OutlineResult prove(String text) {
    return prove(Program.parse("p.vf", text), Model.ARM);
  }

  private static List<String> pairs(OutlineResult result, Status status) {
    return result.pairs().stream()
        .filter(p -> p.status() == status)
        .map(p -> p.earlier() + "-" + p.later())
        .toList();
  }

  private static Program edited(Program program, List<Integer> lines, String from, String to) {
    List<String> text = new ArrayList<>(program.source().lines().toList());
    lines.forEach(line -> text.set(line - 1, text.get(line - 1).replaceFirst(from, to)));
    return program.withSource(String.join("\n", text));
  }

  @ParameterizedTest
  @EnumSource(names = {"SC", "TSO", "ARM"})
  void petersonIsProvedAndNoRunBreaksIt(Model model) {
    assertThat(prove(PETERSON, model).obligations())
        .isNotEmpty()
        .allMatch(o -> o.status() == Status.PROVED);
    assertThat(VERIFIER.check(PETERSON, Options.defaults().withModel(model)).verdict())
        .isEqualTo(Verdict.HOLDS);
  }

  @Test
  void theLoadsOfItsLoopNeedNoFence() {
    assertThat(pairs(prove(PETERSON, Model.ARM), Status.PROVED)).contains("23-24", "44-45");
  }

  @ParameterizedTest
  @CsvSource({"18, 17-19", "20, 19-23", "31, 29-32", "39, 38-40", "41, 40-44", "52, 50-53"})
  void eachOfItsFencesIsNeeded(int line, String pair) {
    OutlineResult result =
        prove(edited(PETERSON, List.of(line), "fence\\(seq_cst\\);", ""), Model.ARM);
    assertThat(result.verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(pairs(result, Status.REFUTED)).contains(pair);
    assertThat(result.fences()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({"ARM, 6", "TSO, 2"})
  void theSuggestedFencesMakeItProvableAgain(Model model, int count) {
    Program bare = PETERSON.withSource(PETERSON.source().replace("fence(seq_cst);", ""));
    List<Integer> fences = prove(bare, model).fences();
    assertThat(fences).hasSize(count);
    assertThat(prove(edited(bare, fences, "^", "fence(seq_cst);"), model).verdict())
        .isEqualTo(Verdict.HOLDS);
  }

  @ParameterizedTest
  @EnumSource(names = {"RAR", "RC11"})
  void theMethodIsRefusedWhereItIsUnsound(Model model) {
    assertThatThrownBy(() -> prove(PETERSON, model))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("unsound under " + model);
  }

  /** Section 3.3: α depends on γ and γ on β, so α cannot pass β either. */
  @Test
  void dependenciesAccumulate() {
    String thread =
        "atomic x, v[2], w[2];\nthread t { rely true;\n r = x.load(relaxed);\n s = v[%s].load(relaxed);\n w[s & 1].store(1, relaxed); }";
    assertThat(prove(thread.formatted("r & 1")).pairs()).isEmpty();
    assertThat(pairs(prove(thread.formatted("0")), Status.PROVED)).containsExactly("3-4", "3-5");
  }

  /** Section 3.3: a pair of array accesses may be taken to have different addresses. */
  @Test
  void storesThatChangePlacesHaveDifferentAddresses() {
    OutlineResult result =
        prove(
            """
        param i in {0, 1}; param j in {0, 1};
        atomic v[2];
        thread t { rely v[0]' == v[0] && v[1]' == v[1];
          v[i].store(1, relaxed);
          v[j].store(2, relaxed); }
        ensure last: v[j] == 2;
        """);
    assertThat(result.verdict()).isEqualTo(Verdict.HOLDS);
    assertThat(pairs(result, Status.PROVED)).containsExactly("4-5");
  }

  /**
   * Section 3.5: the assert is true in program order either way, but ahead of it only if y is 0.
   */
  @ParameterizedTest
  @CsvSource({"0, HOLDS", "1, VIOLATED"})
  void strengthening(int y, Verdict verdict) {
    Program program =
        Program.parse(
            "p.vf",
            """
        model arm; atomic x, y = %d, z;
        thread t { rely x' == x && y' == y && z' == z;
          z.fetch_add(1, relaxed);
          assert z == 1 || y == 0;
          x.store(y.load(relaxed), relaxed); }
        """
                .formatted(y));
    Report report = VERIFIER.prove(program, Options.defaults());
    assertThat(report.verdict()).isEqualTo(verdict);
    assertThat(
            report.outline().orElseThrow().pairs().stream()
                .anyMatch(p -> p.explanation().contains("strengthening")))
        .isEqualTo(y == 0);
  }

  /** Section 3.5: a read may be ignored only if the proof does not need its value. */
  @ParameterizedTest
  @CsvSource({"x == 1, HOLDS", "x == 1 && t.z == y, UNKNOWN"})
  void ignoredReads(String postcondition, Verdict verdict) {
    OutlineResult result =
        prove(
            """
        atomic x, y;
        thread t { rely x' == x && (x == 1 ==> y' == y);
          x.store(1, relaxed);
          z = y.load(relaxed); }
        ensure q: %s;
        """
                .formatted(postcondition));
    assertThat(result.verdict()).isEqualTo(verdict);
    assertThat(result.pairs())
        .singleElement()
        .extracting(ReorderablePair::explanation)
        .asString()
        .contains(verdict == Verdict.HOLDS ? "ignoring" : "outcome");
  }

  /**
   * Section 3.7: the program is correct for both values, but the method also needs x to differ from
   * it.
   */
  @ParameterizedTest
  @CsvSource({"3, HOLDS", "0, UNKNOWN"})
  void theMethodIsIncomplete(int v2, Verdict verdict) {
    Program program =
        Program.parse(
            "p.vf",
            """
        model arm; atomic x = 0, y = 1;
        thread t { rely x' == x && y' == y;
          x.store(2, relaxed);
          assert x != y;
          y.store(%d, relaxed); }
        """
                .formatted(v2));
    assertThat(VERIFIER.check(program, Options.defaults()).verdict()).isEqualTo(Verdict.HOLDS);
    assertThat(VERIFIER.prove(program, Options.defaults()).verdict()).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "x' == x + 1 # true # skip; # the rely of a is reflexive",
        "x' == x || x' == x + 1 # false # skip; # the rely of a is transitive",
        "true # x' > x # skip; # the guarantee of b is reflexive",
        "x' >= x # true # skip; # the guarantee of b implies the rely of a",
        "true # x' >= x # x.store(1, relaxed); # b line 1 keeps the guarantee",
        "true # true # assert x == 0; skip; # b establishes assert:1 stably",
        "true # true # while (r < 3) invariant (r < 3) { r = r + 1; } # b establishes assert:1 stably"
      })
  void eachRuleCanFail(String rely, String guarantee, String code, String obligation) {
    OutlineResult result =
        prove(
            "atomic x; thread a { rely %s; skip; } thread b { guarantee %s; %s }"
                .formatted(rely, guarantee, code));
    assertThat(result.obligations(Status.REFUTED))
        .extracting(OutlineObligation::name)
        .contains(obligation);
  }

  @Test
  void aSpinLoopNeedsNoAnnotation() {
    OutlineResult result =
        prove(
            """
        atomic bool d, f;
        thread writer { rely d' == d && f' == f; guarantee d' >= d && f' >= f; d.store(1, relaxed); f.store(1, release); }
        thread reader { rely d' >= d && f' >= f; guarantee d' == d && f' == f; while (!f.load(acquire)) {} r = d.load(relaxed); }
        invariant published: f ==> d;
        ensure received: reader.r == 1;
        """);
    assertThat(result.verdict()).isEqualTo(Verdict.HOLDS);
  }
}
