package org.viewfront.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.viewfront.core.InputException;
import org.viewfront.program.internal.flow.Flow;
import org.viewfront.program.internal.flow.Node;
import org.viewfront.program.internal.flow.Transitions;

class LitmusReaderTest {
  private static final String RICH =
      """
      C rich.litmus with more words
      "A quoted { line"
      Cycle=Rfe {
      (* A (* nested *) comment { *)
      { [x] = 1 ; int a [ 2 ] = { 3 , 4 } ; int * p = & x ; 0 : k = 2 (* here too *) }
      P0 ( atomic_int * x , int * a , int * * p ) {
        int r = (*x) + a [ 1 ] , e = 0 , * q = * p ; // C's comment
        for ( int i = 0 ; i < k && ! * q ; i ++ ) { if ( r / i ) continue ; else break ; }
        do { r = r ? ( char ) e : - 1 ; }
        while ( atomic_compare_exchange_weak_explicit ( x , & e , 2 , memory_order_acq_rel , memory_order_consume ) ) ;
        atomic_thread_fence ( memory_order_seq_cst ) ; * q += 1 ; atomic_store ( a + r , x ) ;
      }
      locations [ a ; 0 : e ; ] filter ~ x = 3
      ~exists ( 0 : r != 1 /\\ ( [x] = -2 \\/ p = x => a [ 1 ] = 4 ) )
      """;

  private static Flow read(String text) {
    return Flow.of(Program.parse("t.litmus", text));
  }

  @Test
  void readsEveryPart() {
    Flow flow = read(RICH);
    assertThat(flow.name()).isEqualTo("rich");
    assertThat(flow.locations())
        .extracting(Flow.Location::name)
        .containsExactly("x", "a[0]", "a[1]", "p");
    assertThat(flow.propertyNames()).containsExactly("assert:8", "assert:11", "condition");
  }

  @Test
  void keepsTheSpanOfEachOrder() {
    List<String> words =
        read(RICH).threads().get(0).nodes().stream()
            .filter(Node.Access.class::isInstance)
            .map(node -> ((Node.Access) node).order())
            .filter(order -> order.isWritten())
            .map(order -> RICH.substring(order.start(), order.end()))
            .toList();
    assertThat(words).containsExactly("memory_order_acq_rel");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          int r = READ_ONCE(*x);                                  @ 9  @ unknown function `READ_ONCE`
          *y = 1;                                                 @ 2  @ `y` is not a parameter
          atomic_load_explicit(x, relaxed);                       @ 25 @ expected a memory order
          int r = atomic_store(x, 1);                             @ 9  @ has no value
          break;                                                  @ 1  @ outside any loop
          goto end;                                               @ 1  @ not supported
          int r = 4294967296;                                     @ 9  @ does not fit
          int r = atomic_exchange(x, 1) + atomic_exchange(x, 2);  @ 31 @ no order
          } exists (1:r=0)                                        @ 13 @ there is no thread P1
          """)
  void namesThePlaceAndTheCause(String code, int column, String cause) {
    String text = "C t {}\nP0(int* x) {\n" + code + (code.startsWith("}") ? "" : "}");
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("t.litmus:3:" + column + ":", cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"(", "{", "!", "r + ", "r = ", "if (r) ", "x[", "(int)", "r ? r : ", "} exists ~"})
  void refusesWhatWouldExhaustTheStack(String piece) {
    String text =
        "C t {} P0(int* x) { "
            + (piece.startsWith("}") ? piece + "~".repeat(50_000) : piece.repeat(50_000));
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("limit");
  }

  @Test
  void aDamagedTestIsReadOrRefusedWithAPlace() {
    Random random = new Random(1);
    int accepted = 0;
    for (int i = 0; i < 5_000; i++) {
      String[] words = RICH.split(" ", -1);
      for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
        words[random.nextInt(words.length)] =
            random.nextInt(4) == 0 ? "" : words[random.nextInt(words.length)];
      }
      String text = String.join(" ", words);
      try {
        Transitions.of(read(i % 10 == 0 ? text.substring(0, random.nextInt(text.length())) : text));
        accepted++;
      } catch (InputException e) {
        assertThat(e.problems().get(0).position()).isPresent();
      }
    }
    assertThat(accepted).isBetween(100, 2_500);
  }
}
