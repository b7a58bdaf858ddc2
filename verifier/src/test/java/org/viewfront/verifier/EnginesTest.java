package org.viewfront.verifier;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.viewfront.core.CheckResult;
import org.viewfront.core.Verdict;
import org.viewfront.prob.Bounds;
import org.viewfront.program.Model;
import org.viewfront.program.Program;
import org.viewfront.report.Report;

/** The native engine beside ProB and the outline prover. */
class EnginesTest {
  private static final Verifier VERIFIER = Verifier.create();
  private static final Options ALL = Options.defaults().settlingAll();

  @AfterAll
  static void stop() {
    VERIFIER.close();
  }

  private static CheckResult check(Program program, Options options) {
    return VERIFIER.check(program, options).check().orElseThrow();
  }

  private static Program changed(String example, String from, String to) {
    String source = Program.read(Expected.EXAMPLES.resolve(example)).source();
    assertThat(source).contains(from);
    return Program.parse(example, source.replace(from, to));
  }

  static LongStream seeds() {
    return LongStream.range(100, 100 + Long.getLong("viewfront.samples", 12));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theNativeEngineAgreesWithProB(long seed) {
    Program program = RandomPrograms.of(seed);
    Options options = ALL.withModel(seed % 4 == 0 ? Model.SC : Model.RAR);
    CheckResult prob = check(program, options.withEngine(Engine.PROB));
    assertThat(check(program, options).properties().stream().map(p -> p.name() + " " + p.verdict()))
        .as(program.source())
        .isEqualTo(prob.properties().stream().map(p -> p.name() + " " + p.verdict()).toList());
    assertThat(prob.properties().stream().flatMap(p -> p.counterexample().stream()))
        .as("ProB's runs replay: " + program.source())
        .allMatch(trace -> trace.graph().isPresent());
  }

  @ParameterizedTest
  @ValueSource(strings = {"relaxed", "seq_cst"})
  void aSpinCounterWhoseRegisterIsUsedAgainHidesNoHang(String order) {
    Program program =
        Program.parse(
            "p.vf",
            "atomic x, y; thread t { while (x.load("
                + order
                + ") == 0) { n = n + 1; } n = y.load(relaxed); if (n) { n = y.load(relaxed); x.store(n, relaxed); } }");
    assertThat(check(program, ALL).violated()).containsExactly("no_hang");
  }

  @Test
  void aViolationAtTheEndOfEveryRunIsFoundAmongVeryManyStates() {
    Program program =
        Program.parse(
            "p.vf",
            "atomic x; thread t[20] { for (i = 0; i < 10; i++) { x.fetch_add(1, relaxed); } } ensure e: x < 200;");
    assertThat(
            check(program, Options.defaults().withBounds(Bounds.defaults().maxStates(200_000)))
                .violated())
        .containsExactly("e");
  }

  @Test
  void proveEndsOnAWrongProgramWhoseStatesDoNot() {
    Report report =
        VERIFIER.prove(changed("outlines/rcu.vf", "1, release", "1, relaxed"), Options.defaults());
    assertThat(report.verdict()).isEqualTo(Verdict.VIOLATED);
    assertThat(report.cuts()).anyMatch(cut -> cut.detail().contains("check --all"));
  }

  @Test
  void verifyFindsAHangToo() {
    Report report =
        VERIFIER.verify(Program.read(Expected.EXAMPLES.resolve("pitfalls/hand-off-hang.vf")), ALL);
    assertThat(report.check().orElseThrow().violated()).containsExactly("no_hang");
    assertThat(report.model()).contains("rar");
  }

  @ParameterizedTest
  @ValueSource(strings = {"relaxed", "release"})
  void arraysProceduresAndJumpsGoThroughVerify(String order) {
    Program program =
        Program.parse(
            "whole.vf",
            """
        model rar;
        atomic data[2], ready[2];
        proc publish(i, v) { data[i].store(v, relaxed); ready[i].store(1, %s); }
        proc fetch(i) { return data[i].load(relaxed); }
        thread writer { publish(0, 3); publish(1, 4); }
        thread reader {
          while (true) {
            if (i < 2 && ready[i].load(acquire) == 0) { continue; }
            if (i == 2) { break; }
            sum = sum + fetch(i);
            i = i + 1;
          }
        }
        ensure total: reader.sum == 7;
        """
                .formatted(order));
    Verdict expected = order.equals("release") ? Verdict.HOLDS : Verdict.VIOLATED;
    assertThat(VERIFIER.verify(program, ALL).verdict()).isEqualTo(expected);
    assertThat(check(program, ALL).verdict()).isEqualTo(expected);
  }

  @Test
  void proveTellsAWrongProgramFromAWeakOutline() {
    Report wrong =
        VERIFIER.prove(
            changed("outlines/message-passing.vf", "1, release", "1, relaxed"), Options.defaults());
    assertThat(wrong.verdict()).isEqualTo(Verdict.VIOLATED);
    assertThat(wrong.check().orElseThrow().violated()).contains("received");

    Report weak =
        VERIFIER.prove(
            changed("outlines/message-passing.vf", "assert definite(t2, d, 5);", ""),
            Options.defaults());
    assertThat(weak.verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(weak.notes()).anyMatch(note -> note.contains("too weak"));
  }
}
