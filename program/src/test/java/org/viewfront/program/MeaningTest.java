package org.viewfront.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.viewfront.program.internal.flow.Flow;
import org.viewfront.program.internal.flow.Node;
import org.viewfront.program.internal.flow.Ordering;

/** What programs mean, shown by running them. */
class MeaningTest {
  private static final String DECLARATIONS =
      """
      atomic x = 1, a[3] = {4, 5}; atomic bool b; plain p = 2; ghost g, h[2];
      define twice(v) = 2 * v;
      proc bump() { r++; return 10; }
      proc take(l, o) { return l.fetch_add(1, o); }
      proc sum(n) { local r = 0; for (local i = 1; i <= n; i++) { r += i; } assert r >= n; return r; }
      proc down(n) { while (true) { if (n < 3) { return n; } n -= 3; } }
      """;

  private static Interleavings.Outcome run(String text) {
    return Interleavings.of(Flow.of(Program.parse("test.vf", text)));
  }

  private static Set<String> violated(String text) {
    return run(text).violated();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          r = -7 / 2; s = -7 % 2;                                # t.r == -3 && t.s == -1
          r = 1 + 2 * 3 << 1 | 1; s = ~r >> 1;                   # t.r == 15 && t.s == -8
          r = 0 ? 1 : 0 ? 2 : 0x1F; s = 5 - 2 - 1;               # t.r == 31 && t.s == 2
          r = 0 ==> 0 ==> 0; s = 2 & 2 == 2;                     # t.r == 1 && t.s == 0
          r = x.fetch_add(1) * 10 + x.fetch_add(1);              # t.r == 12 && x == 3
          r = 0; s = r && x.exchange(7); u = !r || x.exchange(8); # x == 1 && t.s == 0 && t.u == 1
          r = p ? x.exchange(3) : x.exchange(4);                 # x == 3 && t.r == 1
          r = x.compare_exchange(0, 5); s = x.compare_exchange(1, 6); # t.r == 1 && t.s == 1 && x == 6
          r = 0; s = r != 0 && 1 / r;                            # t.s == 0
          for (i = 0; i < 3; i++) { r += a[i].load(); }          # t.r == 9
          for (i = 0; ; ++i) { if (i == 1) continue; if (i == 3) break; r += 1; } # t.r == 2
          do { r++; if (r < 5) continue; s++; } while (r < 2); s += 0; # t.r == 2 && t.s == 0
          if (p == 1) r = 1; else if (p == 2) r = 2; else r = 3; # t.r == 2
          p *= p + 1; b.store(p);                                # p == 6 && b == 1
          r = 1; s = r + bump() + r;                             # t.s == 13
          r = 1; a[r].store(bump());                             # a[1] == 10 && a[2] == 0
          r = 1; s = take(a[r], relaxed) + take(x, acquire);     # t.s == 6 && a[1] == 6 && x == 2
          r = 8; s = down(r) + down(down(7) + 3);                # t.r == 8 && t.s == 3
          r = x.load() with g = r + 1, h[r] = twice(g);          # g == 2 && h[0] == 0 && h[1] == 4
          for (i = 1; i < 4; i++) { r += sum(i) + sum(1); }      # t.r == 13 && t.i == 4
          r = 1; { local r = r + 1; r *= 3; s = r; } u = r;      # t.s == 6 && t.u == 1
          local p = x.load() with g = p + 1; p++; r = p + bump() + p; # t.r == 14 && g == 2 && p == 2
          local v = 3; r = x.load() + sum(v) + v; local = v;     # t.r == 10 && t.local == 3
          r = 1; return; r = 2;                                  # t.r == 1
          """)
  void computesAsC(String code, String result) {
    Interleavings.Outcome outcome =
        run(DECLARATIONS + "thread t { " + code + " } ensure e: " + result + ";");
    assertThat(outcome.violated()).isEmpty();
    assertThat(outcome.ends()).hasSize(1);
  }

  @Test
  void eachAccessIsAStep() {
    assertThat(violated("plain p; thread t[2] { p++; } ensure e: p == 2;")).containsExactly("e");
  }

  @Test
  void undefinedCodeFaultsOnItsLine() {
    assertThat(violated("atomic a[2];\nthread t { r = 2;\n a[r].load(); }"))
        .containsExactly("assert:3");
    assertThat(violated("thread t { r = 0;\n r = 1 % r; }")).containsExactly("assert:2");
    assertThat(violated("thread t { r = -1;\n r = 1 << r; }")).containsExactly("assert:2");
  }

  @Test
  void anUndefinedAssertionIsFalse() {
    String program = "atomic a[2]; thread t { r = 2; } ";
    assertThat(violated(program + "ensure e: !(a[t.r] == 1);")).containsExactly("e");
    assertThat(violated(program + "ensure e: 1 / (t.r - 2) == 0 || true;")).containsExactly("e");
    assertThat(violated(program + "ensure e: t.r < 2 ==> a[t.r] == 1;")).isEmpty();
  }

  @Test
  void anAssertBeforeALoopHoldsOnEntryAndAnInvariantAtEachTest() {
    assertThat(violated("thread t { assert i == 0; while (i < 2) { i++; } }")).isEmpty();
    assertThat(violated("thread t { assert i == 0; do { i++; } while (i < 2); }")).isEmpty();
    assertThat(violated("thread t { while (i < 2) invariant (i < 2) { i++; } }"))
        .containsExactly("assert:1");
  }

  @Test
  void anAssertThatEndsABranchIsNeitherLostNorLeaked() {
    String program =
        "atomic x; thread u { x.store(1); } thread t { r = x.load(); if (r) { assert r == %d; } }";
    assertThat(violated(program.replace("%d", "1"))).isEmpty();
    assertThat(violated(program.replace("%d", "0"))).containsExactly("assert:1");
  }

  @Test
  void anAssertTakesNoStep() {
    assertThat(
            violated(
                "atomic x; thread t { if (true) { x.store(1); assert x == 1; } l: x.store(0); } invariant i: x == 1 ==> t@l;"))
        .isEmpty();
  }

  @Test
  void aLabelOnALoopHoldsAtEachTestAndNotInItsBody() {
    String program = "thread t { l: while (i < 2) { b = 1; i++; b = 0; } } invariant v: t@l ==> ";
    assertThat(violated(program + "t.i < 2;")).containsExactly("v");
    assertThat(violated(program + "t.b == 0;")).isEmpty();
  }

  @Test
  void copiesKnowTheirNumberAndConstsCanBeOverridden() {
    Flow flow =
        Flow.of(
            Program.parse(
                "dir/test.vf",
                "const N = 2, M = N + 1; thread w[M] { r = self; } thread v[2] {} ensure e: w[w[1].r + 2].r == N;",
                Map.of("N", 3)));
    assertThat(flow.name()).isEqualTo("test");
    assertThat(flow.threads())
        .extracting(t -> t.name() + t.usesSelf())
        .containsExactly("w[0]true", "w[1]true", "w[2]true", "w[3]true", "v[0]false", "v[1]false");
    assertThat(Interleavings.of(flow).violated()).isEmpty();
  }

  @Test
  void ordersKnowWhereTheyAreWritten() {
    String text = "atomic x; thread t { x.compare_exchange(0, 1, /* why */ release); }";
    Node.Access access =
        (Node.Access) Flow.of(Program.parse("test.vf", text)).threads().get(0).nodes().get(0);
    assertThat(text.substring(access.order().start(), access.order().end())).isEqualTo("release");
    int close = text.indexOf(')');
    assertThat(access.failureOrder()).contains(new Ordering(MemoryOrder.RELAXED, close, close));
    assertThat(access.text()).isEqualTo("x.compare_exchange(0, 1, release)");
  }
}
