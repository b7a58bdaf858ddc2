package org.viewfront.refinement.internal.notation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AsciiTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '"',
      textBlock =
          """
          !x.x:NAT1 => not(x<=0) or true       @ ∀x·x∈ℕ1 ⇒ ¬(x≤0) ∨ ⊤
          f : S+->T & g : S>->>POW1(T**INT)    @ f ∈ S⇸T ∧ g ∈ S⤖ℙ1(T×ℤ)
          {a|->b} <<| r~ |>> s /<<: {}         @ {a↦b} ⩤ r∼ ⩥ s ⊄ ∅
          s := (a \\/ b) \\ (c /\\ 1..n-1)     @ s ≔ (a ∪ b) ∖ (c ∩ 1‥n−1)
          x :: {y | y/=2*z/3}                  @ x :∈ {y ∣ y≠2∗z÷3}
          x :| x' >= x                         @ x :∣ x' ≥ x
          order = nothing_or + NAT2 + TRUE     @ order = nothing_or + NAT2 + TRUE
          f <+ (%x.x:ℕ|x)                      @ f \uE103 (λx·x∈ℕ∣x)
          """)
  void translatesAndLeavesUnicodeAlone(String ascii, String unicode) {
    assertThat(Ascii.toUnicode(ascii)).isEqualTo(unicode);
    assertThat(Ascii.toUnicode(unicode)).isEqualTo(unicode);
  }
}
