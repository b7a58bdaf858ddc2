package org.viewfront.prob.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.viewfront.core.CheckResult;
import org.viewfront.core.Verdict;
import org.viewfront.refinement.Machine;

class FormulasTest {
  private static final List<String> FACTS =
      """
      ⊤ ∧ ¬⊥ ∧ (⊥ ∨ ⊥ ∨ ⊤) ∧ (⊥ ⇒ ⊥) ∧ (⊥ ⇔ ⊥)
      1 < 2 ∧ 2 ≤ 2 ∧ 3 > 2 ∧ 2 ≥ 2 ∧ 1 ≠ 2 ∧ 0 ∈ ℕ ∧ 0 ∉ ℕ1 ∧ 100 ∈ ℕ1
      {1} ⊂ {1,2} ∧ {1} ⊄ {1} ∧ {1} ⊆ {1} ∧ {2} ⊈ {1} ∧ finite({1}) ∧ ¬finite(ℕ)
      1 + 2 + 3 − 1 = 5 ∧ 2 ∗ 3 ∗ 4 = 24 ∧ (x − 7) ÷ 2 = −3 ∧ 7 mod 4 = 3 ∧ −(x + 1) = −1
      2 ^ 70 = 1180591620717411303424
      succ(1) = 2 ∧ pred(1) = 0 ∧ bool(1 = 1) = TRUE ∧ BOOL = {TRUE, FALSE}
      {1} ∪ {2} ∪ {3} = 1‥3 ∧ {1,2} ∩ {2,3} = {2} ∧ {1,2} ∖ {1} = {2} ∧ {1} ∖ {1} = {}
      ({1↦2};{2↦3};{3↦4}) = {1↦4} ∧ ({3↦4}∘{2↦3}∘{1↦2}) = {1↦4}
      {1↦1} <+ {1↦2,2↦2} <+ {2↦3} = {1↦2,2↦3}
      {1} ◁ {1↦3,2↦4} = {1↦3} ∧ {1} ⩤ {1↦3,2↦4} = {2↦4}
      {1↦3,2↦4} ▷ {3} = {1↦3} ∧ {1↦3,2↦4} ⩥ {3} = {2↦4}
      {1↦2} ⊗ {1↦3} = {1↦(2↦3)} ∧ ({1↦2} ∥ {3↦4}) = {(1↦3)↦(2↦4)} ∧ {1} × {2} = {1↦2}
      dom({1↦2}) = {1} ∧ ran({1↦2}) = {2} ∧ {1↦2}∼ = {2↦1} ∧ {1↦2}[{1}] = {2} ∧ {1↦2}(1) = 2
      card(BOOL ↔ 1‥3) = 64 ∧ card(BOOL <<-> 1‥3) = 49
      card(BOOL <->> 1‥3) = 27 ∧ card(BOOL <<->> 1‥3) = 25
      card(BOOL ⇸ 1‥3) = 16 ∧ card(BOOL → 1‥3) = 9 ∧ card(BOOL ⤔ 1‥3) = 13 ∧ card(BOOL ↣ 1‥3) = 6
      card(1‥3 ⤀ BOOL) = 12 ∧ card(1‥3 ↠ BOOL) = 6 ∧ card(1‥2 ⤖ BOOL) = 2
      card(ℙ(BOOL)) = 4 ∧ card(ℙ1(BOOL)) = 3 ∧ min({1,2}) = 1 ∧ max({1,2}) = 2
      union({{1},{2}}) = {1,2} ∧ inter({{1,2},{2}}) = {2} ∧ partition(1‥3, {1}, {2,3})
      (⋃a·a∈1‥2 ∣ {a}) = {1,2} ∧ (⋂a·a∈1‥2 ∣ {a,3}) = {3}
      {a,b·a∈1‥2 ∧ b=a ∣ a+b} = {2,4} ∧ (λa↦b·a∈ℕ ∧ b∈ℕ ∣ a−b)(5↦3) = 2
      {1} ◁ id = {1↦1} ∧ prj1(1↦TRUE) = 1 ∧ prj2(1↦TRUE) = TRUE
      ∀a⦂BOOL,b⦂BOOL·a = b ∨ a ≠ b
      ∃a⦂BOOL,b⦂ℙ(BOOL),c⦂BOOL·c ∉ b ∧ a = a
      x = 0 ∧ (∃x·x = 1 ∧ (∀x·x ∈ 2‥3 ⇒ x > 1))
      """
          .lines()
          .toList();

  @Test
  void everyOperatorKeepsItsMeaning() {
    Machine.Builder machine = Checks.counter();
    for (int i = 0; i < FACTS.size(); i++) {
      machine.invariant("true" + i, FACTS.get(i)).invariant("false" + i, "¬(" + FACTS.get(i) + ")");
    }
    CheckResult result = Checks.check(Checks.search(machine).withAll(true));
    assertThat(result.cuts()).isEmpty();
    assertThat(result.properties())
        .hasSize(1 + 2 * FACTS.size())
        .allSatisfy(
            property ->
                assertThat(property.verdict())
                    .as(property.name())
                    .isEqualTo(property.name().startsWith("f") ? Verdict.VIOLATED : Verdict.HOLDS));
  }
}
