package org.viewfront.refinement.internal.prover;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Map;
import java.util.stream.IntStream;
import org.eventb.core.ast.FormulaFactory;
import org.eventb.core.ast.datatype.IDatatypeBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.viewfront.core.Budget;

class ProverTest {
  private final Prover prover = new Prover();

  private Outcome prove(String sequent) {
    return prover.prove(Sequents.parse(sequent), Budget.unlimited());
  }

  @ParameterizedTest
  @CsvFileSource(resources = "valid.txt", delimiter = '\t')
  void provesValidSequents(String sequent) {
    assertThat(prove(sequent)).as(sequent).isEqualTo(new Outcome.Proved());
  }

  @ParameterizedTest
  @CsvFileSource(resources = "invalid.txt", delimiter = '\t')
  void refutesInvalidSequents(String sequent) {
    assertThat(prove(sequent)).as(sequent).isInstanceOf(Outcome.Refuted.class);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "false-only-when-infinite.txt", delimiter = '\t')
  void doesNotTakeSetsToBeFinite(String sequent) {
    assertThat(prove(sequent)).as(sequent).isNotEqualTo(new Outcome.Proved());
  }

  @Test
  void showsACounterModelInTheUsersNames() {
    assertThat(prove("partition(S, {a}, {b}) ;; h' ∈ S → −1‥0 ;; h'(a) = 0 ⊢ h'(b) = 0"))
        .isEqualTo(
            new Outcome.Refuted(
                Map.of("S", "{a, b}", "a", "a", "b", "b", "h'", "{a ↦ 0, b ↦ −1}")));
  }

  @Test
  void doesNotRefuteWithValuesThatAreIllDefined() {
    assertThat(prove("f(a) = t ⊢ a ↦ t ∈ f")).isEqualTo(new Outcome.Proved());
  }

  @Test
  void knowsOfAnExtensionOnlyThatItIsAFunction() {
    FormulaFactory plain = FormulaFactory.getDefault();
    IDatatypeBuilder box = plain.makeDatatypeBuilder("Box");
    box.addConstructor("box").addArgument("content", plain.makeIntegerType());
    FormulaFactory factory =
        box.finalizeDatatype().getFactory().withExtensions(box.finalizeDatatype().getExtensions());

    assertThat(
            prover.prove(
                Sequents.parse("i = j ⊢ box(i) = box(j)", Sequents.environment(factory)),
                Budget.unlimited()))
        .isEqualTo(new Outcome.Proved());
    assertThat(
            prover.prove(
                Sequents.parse("⊢ content(box(i)) = i", Sequents.environment(factory)),
                Budget.unlimited()))
        .isInstanceOf(Outcome.Open.class);
  }

  @Test
  void namesTheHypothesisThatACounterModelCouldNotBeCheckedAgainst() {
    assertThat(prove("∀z·z ⊆ ℕ ∧ 0 ∈ z ∧ (∀k·k ∈ z ⇒ k + 1 ∈ z) ⇒ ℕ ⊆ z ⊢ a = b"))
        .isInstanceOfSatisfying(
            Outcome.Open.class,
            open -> assertThat(open.why()).contains("could not be checked against ∀z·"));
  }

  @Test
  void saysWhenTheBudgetIsSpent() {
    assertThat(
            prover.prove(Sequents.parse("i < j ⊢ i ≤ j"), Budget.unlimited().within(Duration.ZERO)))
        .isEqualTo(new Outcome.Open("time ran out after 0 s; raise --timeout"));
  }

  @Test
  void givesTheSameCounterModelOnEveryThread() {
    String sequent = "r ∈ A ↔ A ;; f ∈ A ↠ U ;; card(U) = 2 ⊢ r;r ⊆ r";
    Outcome first = prove(sequent);

    assertThat(first).isInstanceOf(Outcome.Refuted.class);
    assertThat(IntStream.range(0, 6).parallel().mapToObj(i -> prove(sequent))).containsOnly(first);
  }
}
