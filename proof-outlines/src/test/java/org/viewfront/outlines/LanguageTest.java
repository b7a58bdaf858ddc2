package org.viewfront.outlines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.viewfront.outlines.Outlines.failures;
import static org.viewfront.outlines.Outlines.prove;

import org.junit.jupiter.api.Test;
import org.viewfront.outlines.OutlineObligation.Kind;
import org.viewfront.program.Model;
import org.viewfront.program.Program;
import org.viewfront.refinement.Obligation.Status;

/** For each part of the language, an outline that is proved and a near miss that is refuted. */
class LanguageTest {
  private static OutlineObligation provedUntil(String text, String from, String to) {
    assertThat(failures(prove(text))).isEmpty();
    assertThat(text).contains(from);
    OutlineResult broken = prove(text.replace(from, to));
    assertThat(failures(broken)).isNotEmpty().allMatch(o -> o.status() == Status.REFUTED);
    return failures(broken).get(0);
  }

  @Test
  void aCompareExchangeLockExcludes() {
    provedUntil(
        """
        atomic lock = 0;
        ghost owner = -1;
        thread worker[3] {
          while (true) {
            do {
              r = lock.compare_exchange(0, 1, acquire, relaxed) with owner = r == 0 ? self : owner;
            } while (r != 0);
            assert owner == self;
            critical: lock.exchange(0, release) with owner = -1;
          }
        }
        invariant held: covered(lock, owner == -1 ? 0 : 1);
        invariant exclusion: !(worker[0]@critical && worker[2]@critical);
        """,
        "compare_exchange(0, 1",
        "compare_exchange(0, 0");
  }

  @Test
  void relaxedIncrementsAreNotLost() {
    provedUntil(
        """
        atomic x = 0;
        ghost done[2] = 0;
        thread t[2] {
          assert done[self] == 0;
          x.fetch_add(1, relaxed) with done[self] = 1;
          assert done[self] == 1;
        }
        invariant sum: covered(x, done[0] + done[1]);
        ensure both: x == 2;
        """,
        "x.fetch_add(1, relaxed)",
        "x.store(1, relaxed)");
  }

  @Test
  void anUpdateSynchronisesOnlyAsFarAsItsOrderSays() {
    String text =
        """
        atomic d, f;
        thread a {
          assert !possible(b, f, 1) && definite(a, d, 0);
          d.store(5, relaxed);
          assert !possible(b, f, 1) && definite(a, d, 5);
          f.exchange(1, release);
        }
        thread b {
          assert conditional(b, f, 1, d, 5);
          r = f.exchange(2, acquire);
          assert r == 1 ==> definite(b, d, 5);
        }
        """;
    assertThat(provedUntil(text, "release", "acquire").kind()).isEqualTo(Kind.INTERFERENCE);
    assertThat(provedUntil(text, "2, acquire", "2, release").kind()).isEqualTo(Kind.LOCAL);
    String failing =
        text.replace("exchange(2, acquire)", "compare_exchange(7, 2, acquire, acquire)");
    provedUntil(failing, "acquire, acquire", "acquire, relaxed");
  }

  @Test
  void aFailingCompareExchangeMayReadAStaleWrite() {
    provedUntil(
        "atomic x; thread t { assert definite(t, x, 0); r = x.compare_exchange(1, 2, relaxed, relaxed); assert r == 0; }",
        "definite(t, x, 0)",
        "covered(x, 0)");
  }

  @Test
  void initialWritesReleaseOnlyUnderSc() {
    String text = "atomic x, y; thread t { assert conditional(t, x, 0, y, 0) && initial(y, 0); }";
    assertThat(failures(prove(text)))
        .extracting(OutlineObligation::kind)
        .containsExactly(Kind.INITIAL);
    assertThat(failures(prove(Program.parse("p", text), Model.SC))).isEmpty();
  }

  @Test
  void fencesAndPlainAccessesHaveAMeaningUnderSc() {
    String text =
        "plain p; atomic x; thread t { p = 3; fence(seq_cst); assert p == 3; x.store(p == 3); }";
    assertThat(failures(prove(Program.parse("p", text), Model.SC))).isEmpty();
    assertThat(failures(prove(Program.parse("p", text.replace("p = 3", "p = 4")), Model.SC)))
        .hasSize(1);
  }

  @Test
  void aWeakestPreconditionMustBeInterferenceFree() {
    OutlineObligation failure =
        provedUntil(
            """
            ghost g = 0, h = 0;
            thread a { h = g;
                       assert h == 0; }
            thread b { g = 0; }
            """,
            "{ g = 0",
            "{ g = 1");
    assertThat(failure.name()).isEqualTo("b line 4 preserves what line 2 needs for assert:3 of a");
  }

  @Test
  void aLocalLoopNeedsAnInvariant() {
    provedUntil(
        "param n in {1, 5}; thread t { while (i < n) invariant (i <= n) { i = i + 1; } assert i == n; }",
        "invariant (i <= n)",
        "");
  }

  @Test
  void everyValueOfAParamIsCovered() {
    String text = "param p in {1, 2}; atomic x = p; thread t { assert x > 0; }";
    assertThat(provedUntil(text, "{1, 2}", "{1, 0, 2}").counterModel()).containsEntry("p", "0");
  }

  @Test
  void anInvariantSeesRegistersAndLabelsBetweenLocalSteps() {
    String text = "thread t { r = 1; here: r = 0; } invariant i: t@here ==> t.r == 1;";
    assertThat(provedUntil(text, "r = 1;", "r = 2;").kind()).isEqualTo(Kind.INVARIANT);
  }

  @Test
  void anEnsureNeedsEveryWayToFinish() {
    String text =
        "atomic x; thread t { r = x.load(relaxed); if (r > 0) { assert r > 0; } else { r = 1; assert r == 1; } } ensure e: t.r > 0;";
    assertThat(provedUntil(text, "assert r == 1;", "").kind()).isEqualTo(Kind.FINAL);
  }

  @Test
  void faultsAreAssertsOfFalse() {
    String division = "atomic x; thread t { r = x.load(relaxed); if (r != 0) { q = 6 / r; } }";
    assertThat(provedUntil(division, "r != 0", "r != 1").explanation()).contains("by zero");
    String index = "param i in {0, 2}; atomic a[3]; thread t { a[i].store(1, relaxed); }";
    assertThat(provedUntil(index, "a[3]", "a[2]").explanation()).contains("fault");
  }

  @Test
  void anAssertionMayIndexAnArray() {
    provedUntil(
        """
        param i in {0, 1};
        atomic a[2];
        thread t {
          assert forall k: 0 <= k && k < 2 ==> definite(t, a[k], 0);
          a[i].store(1, relaxed);
          assert a[i] == 1 && definite(t, a[1 - i], 0);
        }
        """,
        "a[i].store",
        "a[0].store");
  }

  @Test
  void aBoolHoldsOnlyZeroOrOne() {
    provedUntil(
        "atomic bool f; thread t { f.fetch_or(6, relaxed); r = f.load(relaxed); assert r <= 1; }",
        "bool",
        "");
  }

  @Test
  void anInexactOperatorLeavesATrueClaimOpenAndNeverRefuted() {
    OutlineResult result =
        prove(
            "atomic x; thread t { a = x.load(relaxed); b = x.load(relaxed); assert a > 999 && b > 999 ==> (a & b) <= a; }");
    assertThat(failures(result)).extracting(OutlineObligation::status).containsExactly(Status.OPEN);
  }
}
