package org.viewfront.program;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.viewfront.core.InputException;

class LimitsTest {
  private static String numbered(int count, String pattern) {
    return IntStream.range(0, count).mapToObj(i -> pattern.replace("#", "" + i)).collect(joining());
  }

  static Stream<Arguments> tooLarge() {
    String chain = "r" + " - r".repeat(50_000);
    return Stream.of(
        arguments("t.vf", "250000 tokens", "thread t {" + "r = 1;".repeat(70_000) + "}"),
        arguments("t.vf", "1024 threads", numbered(1025, "thread t# {}")),
        arguments("t.vf", "256 params", numbered(257, "param p# in {0};") + "thread t {}"),
        arguments("t.vf", "65536 locations", numbered(17, "atomic a#[4096];") + "thread t {}"),
        arguments("t.vf", "2048 registers", "thread t {" + numbered(2049, "r# = 1;") + "}"),
        arguments(
            "t.vf",
            "250000 instructions",
            "atomic x; proc p() {" + "x.load();".repeat(300) + "} thread t[1000] { p(); }"),
        arguments(
            "t.vf", "2000000 terms", "ghost g[4096]; thread t[200] { r = 1; g[r] = g[r + 1]; }"),
        arguments("t.vf", "400 levels", "define unused(r) = " + chain + "; thread t {}"),
        arguments(
            "t.litmus", "250000 tokens", "C t {} P0(int* x) {" + "*x = 1;".repeat(60_000) + "}"),
        arguments("t.litmus", "1024", "C t {} " + numbered(1025, "P#() {}")),
        arguments("t.litmus", "2048", "C t {} P0() {" + numbered(2049, "int r# = 1;") + "}"),
        arguments("t.litmus", "4096 elements", "C t { int a[4097]; } P0() {}"));
  }

  @ParameterizedTest(name = "{0}: {1}")
  @MethodSource("tooLarge")
  void theRefusalNamesTheLimit(String file, String limit, String text) {
    assertThatThrownBy(() -> Program.parse(file, text))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(file + ":1:", limit);
  }
}
