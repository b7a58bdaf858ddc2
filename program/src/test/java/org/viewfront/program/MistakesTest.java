package org.viewfront.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.viewfront.core.InputException;
import org.viewfront.core.Problem;

class MistakesTest {
  private static final String DECLARATIONS =
      "atomic flag, a[2]; plain data; ghost g; const N = 1;\n";

  /** In each text, a backquote marks where the error must point. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
          thread t { `falg.load(); }                          # did you mean 'flag'?
          thread t { flag.`laod(); }                          # did you mean 'load'?
          thread t { flag.load(`memory_order_acquire); }      # write 'acquire'
          thread t { r = `flag; }                             # flag.load(order)
          thread t { local r`; }                              # needs a first value
          thread t { if (N) `local r = 1; }                   # directly inside braces
          thread t { { local v = 1; v++; } r = `v; }          # never assigns it
          thread t { local v = `g; }                          # ghost 'g' flows into a register
          thread t { i = 1; assert forall i in 0..`i: i < 2; } # its own range
          thread t { `flag++; }                               # flag.fetch_add(value, order)
          thread t { `data.load(); }                          # is plain
          thread t { flag.load(`release); }                   # a load cannot be release
          thread t { flag.store(1, `acq_rel); }               # a store cannot be acq_rel
          thread t { flag.compare_exchange(0, 1, release, `release); } # failure order
          thread t { flag.`store(release); }                  # store(value, order)
          thread t { r = flag.`store(1); }                    # gives no value
          thread t { r = `g + 1; }                            # ghost 'g' flows into a register
          thread t { if (`g) {} }                             # flows into a branch
          thread t { data = `g; }                             # flows into a location
          thread t { `a[g].load(); }                          # flows into an index
          thread t { g = `g && flag.load(); }                 # flows into the choice of an access
          thread t { flag.load() with `r = 1; }               # only ghosts
          thread t { seen = 1; r = `sen; }                    # never assigns it; did you mean 'seen'?
          thread t { r = 1; } ensure e: `r == 1;              # as in 't.r'
          thread t { r = 1; } ensure e: t.`q == 1;            # never assigns a register 'q'
          thread t { wait: skip; } ensure e: t@`wiat;         # did you mean 'wait'?
          thread t[2] { r = 1; } ensure e: `t.r;              # needs an index
          thread t {} ensure e: `flag' == 1;                  # rely or a guarantee
          thread t {} ensure e: `posible(t, flag, 1);         # did you mean 'possible'?
          thread t {} ensure e: possible(`flag, t, 1);        # a thread is expected
          thread t { assert `flag.load(); }                   # only code can make an access
          proc f() { h(); } proc h() { `f(); } thread t {}    # f calls h calls f
          proc f() { skip; } thread t { r = `f(); }           # without returning a value
          thread `flag {}                                     # already declared on line 1
          thread t { l: skip; `l: skip; }                     # used twice
          thread t {} ensure e: 1; invariant `e: 1;           # already declared on line 2
          thread t { `N = 2; }                                # cannot be assigned
          thread t { `break; }                                # not inside a loop
          thread t { r = 1` }                                 # expected ';'
          thread t { if (r `= 1) {} }                         # write '=='
          thread t { `whlie (1) {} }                          # did you mean 'while'?
          thread t { `int r = 1; }                            # needs no declaration
          thread t `{ skip;                                   # never closed
          thread t { r = `99999999999999999999; }             # 64 bits
          thread t { r = 1 `≤ 2; }                            # write '<='
          model `rc12; thread t {}                            # did you mean 'rc11'?
          atomic c[1] = {1, `2}; thread t {}                  # too many values
          param q in {0..1}; atomic c = `1 / q; thread t {}   # divides by zero
          proc f(o) {} thread t { f(`memory_order_release); } # write 'release'
          proc f() { `falg.load(); } thread t {}              # did you mean 'flag'?
          proc f(l) { l.`laod(); } thread t {}                # did you mean 'load'?
          proc f(l) { l.store(1, `memory_order_release); } thread t {} # write 'release'
          proc f(l) { if (1) l.load(`release); } thread t {}  # a load cannot be release
          proc f() { while (`flag) {} } thread t {}           # flag.load(order)
          proc f(i) { `a[i] = 1; } thread t {}                # a[...].store(value, order)
          proc f() { `data.load(); } thread t {}              # is plain
          proc f() { `f2(1); } proc f2() {} thread t {}       # takes 0 arguments
          define d(v) = v == `dtaa; thread t {}               # did you mean 'data'?
          define d(u) = `posible(u, flag, 1); thread t {}     # did you mean 'possible'?
          define d(u) = u@`wiat; thread t { wait: skip; }     # did you mean 'wait'?
          define d(u) = u.`sen; thread t { seen = 1; }        # did you mean 'seen'?
          param p in {1..2000}; param `q in {1..2000}; thread t {} # limit of 1000000 combinations
          param `p in {0..4096}; thread t {}                  # limit of 4096 values
          atomic c[`5000]; thread t {}                        # limit of 4096
          thread t[`2000] {}                                  # limit of 1024
          """)
  void namesThePlaceAndTheCause(String marked, String cause) {
    String line = marked.replace("`", "");
    assertThatThrownBy(() -> Program.parse("test.vf", DECLARATIONS + line))
        .isInstanceOfSatisfying(
            InputException.class,
            e -> {
              assertThat(e.problems().get(0).message()).contains(cause);
              assertThat(e.problems().get(0).position())
                  .contains(new Problem.Position(2, marked.indexOf('`') + 1, line));
            });
  }

  @Test
  void anUnusedRoutineMayBeRightForSomeCall() {
    String library =
        """
        define idle(u, x) = u@spin && u.ticket == 0 && forall v: possible(u, x, v) ==> v == flag;
        proc lock(l, order) { ticket = l.fetch_add(1, order); spin: while (a[self].load()) {} }
        proc unlock(cells, seen) {
          for (local flag = 0; flag < N; flag++) cells[flag] = data + ticket with seen[flag] = g;
          lock(a[0], acquire);
          assert idle(self, flag) && a[1] == 0;
        }
        thread t {}
        """;
    assertThat(Program.parse("test.vf", DECLARATIONS + library).properties())
        .doesNotContain("assert:7");
  }

  @Test
  void refusesToOverrideWhatIsNoConst() {
    assertThatThrownBy(() -> Program.parse("test.vf", DECLARATIONS + "thread t {}", Map.of("n", 2)))
        .hasMessageContaining("did you mean 'N'?");
    assertThatThrownBy(
            () -> Program.parse("test.vf", DECLARATIONS + "thread t {}", Map.of("N", 2.5)))
        .hasMessageContaining("integer");
  }

  @Test
  void refusesWhatIsTooDeepOrExpandsTooFar() {
    StringBuilder defines = new StringBuilder("define d0(v) = v + v; proc p0() { skip; }");
    for (int i = 1; i <= 40; i++) {
      defines.append(
          "define dN(v) = dM(v) + dM(v); proc pN() { pM(); pM(); }"
              .replace("N", "" + i)
              .replace("M", "" + (i - 1)));
    }
    for (String code :
        new String[] {
          "r = " + "(".repeat(50_000),
          "r = " + "!".repeat(50_000),
          "{".repeat(50_000),
          "r = r" + " - r".repeat(50_000) + ";",
          "assert d40(1);",
          "p40();"
        }) {
      assertThatThrownBy(() -> Program.parse("test.vf", defines + "thread t { " + code + " }"))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("limit of");
    }
  }

  @Test
  void lengthIsNotDepth() {
    String sum = "r = r" + " + r".repeat(20_000) + ";";
    String chain = "if (r == 0) skip;" + " else if (r == 1) skip;".repeat(2_000);
    String nested = "r = " + "(r + ".repeat(90) + "1" + ")".repeat(90) + ";";
    assertThat(
            Program.parse("test.vf", "thread t { " + sum + chain + nested + " assert r == 0; }")
                .properties())
        .containsExactly("assert:1");
  }
}
