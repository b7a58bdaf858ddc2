package org.viewfront.verifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.viewfront.core.CheckResult;
import org.viewfront.core.InputException;
import org.viewfront.core.Verdict;
import org.viewfront.program.Instruction;
import org.viewfront.program.Model;
import org.viewfront.program.Processor;
import org.viewfront.program.Program;

/** The native engine under tso and arm, on shapes whose outcomes are well known. */
class HardwareTest {
  private static final String SB =
      "thread a { x.store(1, %1$s); %3$s r = y.load(%2$s); } thread b { y.store(1, %1$s); %3$s r = x.load(%2$s); } ensure p: a.r || b.r;";
  private static final String MP =
      "thread a { x.store(1, relaxed); %s } thread b { %s } ensure p: b.r ==> b.s;";
  private static final String LB =
      "thread a { r = x.load(relaxed); %s } thread b { r = y.load(acquire); x.store(1, relaxed); } ensure p: !(a.r && b.r);";
  private static final String IRIW =
      "thread wx { x.store(1, relaxed); } thread wy { y.store(1, relaxed); } thread a { r = x.load(relaxed); %1$s s = y.load(relaxed); } thread b { r = y.load(relaxed); %1$s s = x.load(relaxed); } ensure p: !(a.r && !a.s && b.r && !b.s);";
  private static final String PUBLISH = "y.store(1, release);";

  private static final Map<String, String> SHAPES =
      Map.ofEntries(
          Map.entry("sb", SB.formatted("relaxed", "relaxed", "")),
          Map.entry("sb+fences", SB.formatted("relaxed", "relaxed", "fence(seq_cst);")),
          Map.entry("sb+acquire fences", SB.formatted("relaxed", "relaxed", "fence(acquire);")),
          Map.entry("sb+seq_cst", SB.formatted("seq_cst", "seq_cst", "")),
          Map.entry(
              "sb+local steps", SB.formatted("relaxed", "relaxed", "q = 1; if (q) { q = 2; }")),
          Map.entry(
              "sb+one register",
              "thread a { r = 1; x.store(r, relaxed); r = y.load(relaxed); } thread b { y.store(1); r = x.load(); } ensure p: a.r || b.r;"),
          Map.entry(
              "sb+forwarding",
              "thread a { x.store(1, relaxed); s = x.load(acquire); r = y.load(relaxed); } thread b { y.store(1, relaxed); s = y.load(acquire); r = x.load(relaxed); } ensure p: a.r || b.r;"),
          Map.entry(
              "own store",
              "thread a { x.store(1, relaxed); x.store(2, relaxed); r = x.load(relaxed); } thread b { r = x.load(relaxed); s = x.load(relaxed); } ensure p: a.r == 2 && x == 2 && b.r <= b.s;"),
          Map.entry(
              "mp",
              MP.formatted("y.store(1, relaxed);", "r = y.load(acquire); s = x.load(relaxed);")),
          Map.entry(
              "mp+release", MP.formatted(PUBLISH, "r = y.load(relaxed); s = x.load(relaxed);")),
          Map.entry(
              "mp+release+acquire",
              MP.formatted(PUBLISH, "r = y.load(acquire); s = x.load(relaxed);")),
          Map.entry(
              "mp+fences",
              MP.formatted(
                  "fence(release); y.store(1, relaxed);",
                  "r = y.load(relaxed); fence(acquire); s = x.load(relaxed);")),
          Map.entry(
              "mp+branch",
              MP.formatted(PUBLISH, "r = y.load(relaxed); if (r) { s = x.load(relaxed); }")),
          Map.entry(
              "mp+cfence",
              MP.formatted(
                  PUBLISH, "r = y.load(relaxed); if (r) { cfence; s = x.load(relaxed); }")),
          Map.entry(
              "mp+address",
              "thread a { v[1].store(1, relaxed); y.store(1, release); } thread b { r = y.load(relaxed); s = v[r].load(relaxed); } ensure p: b.r ==> b.s;"),
          Map.entry(
              "mp+spin",
              MP.formatted(PUBLISH, "while (y.load(relaxed) != 1) {} r = 1; s = x.load(relaxed);")),
          Map.entry(
              "mp+spin+cfence",
              MP.formatted(
                  PUBLISH, "while (y.load(relaxed) != 1) {} cfence; r = 1; s = x.load(relaxed);")),
          Map.entry("lb", LB.formatted("y.store(1, relaxed);")),
          Map.entry("lb+data", LB.formatted("y.store(r * 0 + 1, relaxed);")),
          Map.entry("lb+branch", LB.formatted("if (r) { skip; } y.store(1, relaxed);")),
          Map.entry("iriw", IRIW.formatted("")),
          Map.entry("iriw+fences", IRIW.formatted("fence(seq_cst);")),
          Map.entry(
              "wrong bet",
              "thread a { r = x.load(relaxed); if (r == 5) { s = y.load(relaxed); assert s == 7; } }"));

  private static CheckResult check(Program program, Options options) {
    try (Verifier verifier = Verifier.create()) {
      return verifier.check(program, options.settlingAll()).check().orElseThrow();
    }
  }

  private static Program shape(String name) {
    return Program.parse(
        "shape.vf", "atomic x, y, v[2];\n" + SHAPES.get(name).replace("; ", ";\n"));
  }

  /** The second column names the models under which the weak outcome can happen. */
  @ParameterizedTest
  @CsvSource({
    "sb, tso arm",
    "sb+fences, none",
    "sb+acquire fences, tso arm",
    "sb+seq_cst, none",
    "sb+local steps, tso arm",
    "sb+one register, tso arm",
    "sb+forwarding, tso arm",
    "own store, none",
    "mp, arm",
    "mp+release, arm",
    "mp+release+acquire, none",
    "mp+fences, none",
    "mp+branch, arm",
    "mp+cfence, none",
    "mp+address, none",
    "mp+spin, arm",
    "mp+spin+cfence, none",
    "lb, arm",
    "lb+data, none",
    "lb+branch, none",
    "iriw, arm",
    "iriw+fences, none",
    "wrong bet, none"
  })
  void givesTheKnownOutcomes(String name, String weakUnder) {
    for (Model model : new Model[] {Model.SC, Model.TSO, Model.ARM}) {
      CheckResult result = check(shape(name), Options.defaults().withModel(model));
      assertThat(result.cuts()).isEmpty();
      assertThat(result.verdict())
          .as(model.toString())
          .isEqualTo(weakUnder.contains(model.toString()) ? Verdict.VIOLATED : Verdict.HOLDS);
    }
  }

  @Test
  void aCounterexampleShowsWhatRanOutOfOrder() {
    assertThat(
            check(shape("sb"), Options.defaults().withModel(Model.TSO))
                .counterexample()
                .orElseThrow()
                .toString())
        .containsPattern("reads [xy] = 0, out of order, ahead of line \\d");
  }

  @ParameterizedTest
  @CsvSource({"relaxed, VIOLATED", "seq_cst, HOLDS"})
  void aThreadReachesALabelWithItsStoresStillWaiting(String order, Verdict verdict) {
    String thread =
        "thread t%1$d { f[%1$d].store(1, %3$s); if (f[%2$d].load(%3$s) == 0) { critical: skip; } }\n";
    Program program =
        Program.parse(
            "p.vf",
            "atomic f[2];\n"
                + thread.formatted(0, 1, order)
                + thread.formatted(1, 0, order)
                + "invariant exclusion: !(t0@critical && t1@critical);");
    assertThat(check(program, Options.defaults().withModel(Model.TSO)).verdict())
        .isEqualTo(verdict);
  }

  @Test
  void locksHoldAndHangsAreFound() {
    for (Model model : new Model[] {Model.TSO, Model.ARM}) {
      for (String lock : new String[] {"cas-lock.vf", "ticket-lock.vf"}) {
        assertThat(
                check(
                        Program.read(Expected.EXAMPLES.resolve(lock)),
                        Options.defaults().withModel(model))
                    .verdict())
            .as(lock + model)
            .isEqualTo(Verdict.HOLDS);
      }
    }
    assertThat(
            check(
                    Program.read(Expected.EXAMPLES.resolve("pitfalls/hand-off-hang.vf")),
                    Options.defaults().withModel(Model.ARM))
                .violated())
        .isEmpty();
    assertThat(
            check(
                    Program.parse("p.vf", "atomic x; thread t { while (x.load(relaxed) == 0) {} }"),
                    Options.defaults().withModel(Model.ARM))
                .violated())
        .containsExactly("no_hang");
  }

  @Test
  void endlessRunAheadIsReportedAsABound() {
    Program program =
        Program.parse(
            "p.vf",
            "atomic x, y;\nthread t { while (true) { x.store(1, relaxed); x.store(0, relaxed); r = y.load(relaxed); } }\ninvariant bit: x <= 1;");
    CheckResult result = check(program, Options.defaults().withModel(Model.TSO));
    assertThat(result.verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(result.cuts()).anyMatch(cut -> cut.detail().startsWith("t, line 2"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "r = x.load(relaxed); g = r; # HOLDS",
        "r = x.load(relaxed); y.store(1, relaxed) with g = r; # UNKNOWN",
        "for (n = 0; n < 40; n++) { x.store(n, relaxed); } g = 1; # UNKNOWN",
        "g = 1; for (n = 0; n < 40; n++) { x.store(n, relaxed); } # HOLDS"
      })
  void aGhostNeverTakesAValueThatHasNotArrivedAndOnlyUsefulRunAheadCounts(
      String code, Verdict verdict) {
    Program program =
        Program.parse(
            "p.vf", "atomic x = 1, y; ghost g; thread t { " + code + " } ensure e: g == 1;");
    assertThat(check(program, Options.defaults().withModel(Model.ARM)).verdict())
        .isEqualTo(verdict);
  }

  @Test
  void aHangWithALongPeriodIsFoundAsUnderTheOtherModels() {
    Program program =
        Program.parse(
            "p.vf", "atomic x; thread t { while (x.load(relaxed) == 0) { n = (n + 1) % 1500; } }");
    assertThat(check(program, Options.defaults().withModel(Model.TSO)).violated())
        .containsExactly("no_hang");
  }

  @Test
  void aUserCanSupplyAProcessor() {
    Processor pso =
        new Processor() {
          @Override
          public String name() {
            return "pso";
          }

          @Override
          public boolean mayPass(Instruction later, Instruction earlier) {
            return earlier.kind() == Instruction.Kind.STORE
                && later.kind() != Instruction.Kind.FENCE
                && !later.order().releases();
          }
        };
    assertThat(check(shape("mp"), Options.defaults().withProcessor(pso)).verdict())
        .isEqualTo(Verdict.VIOLATED);
    assertThat(check(shape("mp+release"), Options.defaults().withProcessor(pso)).verdict())
        .isEqualTo(Verdict.HOLDS);
  }

  @Test
  void anAssertionAboutViewsIsRefusedWithItsLine() {
    assertThatThrownBy(
            () ->
                check(
                    Program.read(Expected.EXAMPLES.resolve("mp.vf")),
                    Options.defaults().withModel(Model.ARM)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("mp.vf:17:", "possible");
  }
}
