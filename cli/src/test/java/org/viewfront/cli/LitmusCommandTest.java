package org.viewfront.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LitmusCommandTest {
  private static final Path EXAMPLES =
      Path.of(System.getProperty("viewfront.root"), "examples", "litmus");
  private static final String UNORDERED =
      """
      C unordered {}
      P0(int* x, int* y) {
        atomic_store_explicit(y, 1, memory_order_relaxed);
        atomic_store_explicit(x, 1, memory_order_release);
      }
      P1(int* x, int* y) {
        int r = atomic_load_explicit(x, memory_order_acquire)
            + 2 * atomic_load_explicit(y, memory_order_acquire);
      }
      exists (1:r=1)
      """;

  @TempDir Path folder;

  @Test
  void printsHerdsLog() {
    Run run = Run.of("litmus", EXAMPLES.resolve("publish.litmus"));
    assertThat(run.exit()).isZero();
    assertThat(run.out().replaceFirst("Time publish \\d+\\.\\d\\d", "Time"))
        .isEqualTo(
            """
            Test publish Forbidden
            States 3
            1:p=fresh; 1:value=0;
            1:p=fresh; 1:value=2;
            1:p=old; 1:value=1;
            Undef
            Witnesses
            Positive: 2 Negative: 1
            Flag *undef*
            Condition ~exists (1:p=fresh /\\ 1:value=0)
            Observation publish Sometimes 1 2
            Time

            """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          r = 2147483647; r++;                                          @ -2147483648
          r = 65536 * 65536 + 0xFFFFFFFF;                               @ -1
          *x = 2147483647; atomic_fetch_add(x, 2); r = *x;              @ -2147483647
          r = -7 / 2 * 10 + -7 % 2;                                     @ -31
          r = 1 << 4 | 6 & 3 ^ 010; r >>= 1;                            @ 13
          r = (char) 200 + (unsigned char) -1 + (bool) 7;               @ 200
          int i = 5, j = i++; r = 10 * j + --i;                         @ 55
          r = 0 && (*x = 1); r += !*x; r += 2 * (5 || (*x = 1)); r += *x; @ 3
          r = *x ? 1 / *x : a[1] > 1 ? 8 : 9;                           @ 8
          for (int i = 0; ; i++) { if (i == 1) continue; if (i > 2) break; r += a[i]; } @ 4
          do { r += 2; } while (0); while (r < 5) r++;                  @ 5
          int *p = &a[2]; (*p)--; *(p - 1) += 5; r = a[1] * 10 + *p;    @ 72
          int e = 3; r = atomic_compare_exchange_strong(a, &e, 9); r += 10 * e; @ 10
          int e = 1; r = atomic_compare_exchange_strong(a, &e, 9); r += 10 * *a; @ 91
          r = atomic_compare_exchange_strong(a, x, 9); r += 10 * *x;    @ 10
          r = atomic_flag_test_and_set(x); r += *x; /* a */ return; r = 7; @ 1
          """)
  void runsOrdinaryC(String code, int expected) throws IOException {
    Run run = Run.of("litmus", alone(code));
    assertThat(run.out() + run.err()).contains("States 1\n0:r=" + expected + ";\n");
  }

  @Test
  void weakCompareExchangeMayFailAtWill() throws IOException {
    Path test = alone("int e = 0; r = atomic_compare_exchange_weak(x, &e, 1);");
    assertThat(Run.of("litmus", test).out()).contains("States 2\n0:r=0;\n0:r=1;\n");
    assertThat(Run.of("check", test).exit()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"r = 1 / *x;", "r = a[3];", "int *p = 0; *p = 1;", "r = 1 << 32;", "assert(*x);"})
  void anUndefinedOperationIsNeverPassedOver(String code) throws IOException {
    Path test = alone(code);
    Run run = Run.of("litmus", test);
    assertThat(run.out()).contains("\nUndef\n");
    assertThat(run.err()).contains("t.litmus:3:");
    assertThat(Run.of("check", test).out()).contains("assert:3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"rc11", "rar", "sc"})
  void theLoadsOfOneExpressionHaveNoOrder(String model) throws IOException {
    Path test = write(UNORDERED);
    assertThat(Run.of("litmus", test, "--model", model).out()).contains("States 4");
    assertThat(Run.of("check", test, "--model", model).exit()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"prove", "refine", "show"})
  void enginesThatNeedAnOrderRefuseThem(String command) throws IOException {
    Run run = Run.of(command, write(UNORDERED));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("t.litmus:7:", "no order");
  }

  @Test
  void aFaultThatOthersWaitForIsNotPassedOver() throws IOException {
    Run run =
        Run.of(
            "litmus",
            write(
                "C t {} P0(int* x) { atomic_store(x, 1 / *x); } P1(int* x) { while (!atomic_load(x)); }"));
    assertThat(run.out()).contains("States 0\nLoop Ok");
    assertThat(run.err()).contains("division by zero");
  }

  @Test
  void aSearchThatWasCutSaysSo() throws IOException {
    Run run = Run.of("litmus", alone("while (1) atomic_fetch_add(x, 1);"), "--timeout", "0.2");
    assertThat(run.out()).contains("\nLoop No\n");
    assertThat(run.err()).contains("final states may be missing");
  }

  @Test
  void keepsTheOrderOfItsArgumentsAndGoesOnAfterABadOne() throws IOException {
    Run run =
        Run.of(
            "litmus",
            EXAMPLES.resolve("sb.litmus"),
            write("X86 MP\n{}"),
            EXAMPLES.resolve("mp.litmus"));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).containsSubsequence("Test sb Allowed", "Test mp Required");
    assertThat(run.err()).contains("t.litmus:1:1", "a test for X86");
  }

  @ParameterizedTest
  @CsvSource({"sb, 1", "mp, 0", "publish, 1", "spinlock, 0"})
  void checkSettlesTheCondition(String name, int exit) {
    assertThat(Run.of("check", EXAMPLES.resolve(name + ".litmus")).exit()).isEqualTo(exit);
  }

  @Test
  void listsTheFinalStatesOfAnyProgram() {
    assertThat(Run.of("litmus", EXAMPLES.resolveSibling("mp-relaxed.vf")).out())
        .contains("No\nWitnesses");
  }

  private Path alone(String code) throws IOException {
    return write(
        "C t { int a[3] = {1, 2, 3}; }\nP0(int* x, int* a) { int r;\n"
            + code
            + "\n}\nexists (0:r=0)");
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("t.litmus"), text);
  }
}
