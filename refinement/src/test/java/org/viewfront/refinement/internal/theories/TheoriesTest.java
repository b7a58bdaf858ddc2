package org.viewfront.refinement.internal.theories;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.viewfront.core.Budget;
import org.viewfront.core.Problem;
import org.viewfront.core.Verdict;
import org.viewfront.refinement.Context;
import org.viewfront.refinement.Obligation;
import org.viewfront.refinement.Obligation.Status;
import org.viewfront.refinement.Project;
import org.viewfront.refinement.Refinement;
import org.viewfront.refinement.RefinementResult;

class TheoriesTest {
  private static Context.Builder relation() {
    return Context.named("c").set("S").constant("r").axiom("type", "r ∈ S ↔ S");
  }

  private static RefinementResult prove(Context.Builder context, String... theories) {
    StringBuilder path = new StringBuilder();
    for (String theory : theories) {
      path.append("<t a=\"/M/t.dtf|org.eventb.theory.core.deployedTheoryRoot#" + theory + "\"/>");
    }
    Map<String, String> files = Map.of("TheoryPath.tul", "<p>" + path + "</p>");
    return Refinement.check(
        new Project("p", List.of(context.build()), List.of(), files), Budget.unlimited());
  }

  @Test
  void aClosureContainsItsRelationAndIsTransitive() {
    RefinementResult result = prove(relation().theorem("t", "r;r ⊆ cls(r)"), "closure");
    assertThat(result.problems()).isEmpty();
    assertThat(result.obligations()).extracting(Obligation::status).containsExactly(Status.PROVED);
  }

  @Test
  void aClosureIsNotReflexiveAndWhatIsTrueOfItIsNotRefuted() {
    assertThat(prove(relation().theorem("t", "dom(r) ◁ id ⊆ cls(r)"), "closure").verdict())
        .isNotEqualTo(Verdict.HOLDS);
    assertThat(prove(relation().theorem("t", "r;r ⊆ r ⇒ cls(r) = r"), "closure").verdict())
        .isNotEqualTo(Verdict.VIOLATED);
  }

  @Test
  void onlyARelationOnOneSetHasAClosure() {
    assertThat(prove(relation().axiom("a", "cls(S × BOOL) = ∅"), "closure").problems())
        .singleElement()
        .asString()
        .contains("type error");
  }

  @Test
  void aProjectMayHaveAClsOfItsOwn() {
    RefinementResult result =
        prove(relation().constant("cls").axiom("a", "cls = {1 ↦ 2}").theorem("t", "cls(1) = 2"));
    assertThat(result.problems()).isEmpty();
    assertThat(result.verdict()).isEqualTo(Verdict.HOLDS);
  }

  @Test
  void aMissingTheoryIsNamed() {
    RefinementResult result = prove(relation(), "closure", "Seq");
    assertThat(result.verdict()).isEqualTo(Verdict.ERROR);
    assertThat(result.problems()).singleElement().asString().contains("the theory Seq is missing");
  }

  @Test
  void withoutAPathItsOperatorsAreNamed() {
    RefinementResult result = prove(relation().axiom("a", "∀f·f ∈ S → S ⇒ f(mu(S)) = pick(S, r)"));
    assertThat(result.verdict()).isEqualTo(Verdict.ERROR);
    assertThat(result.problems())
        .extracting(Problem::message)
        .anyMatch(message -> message.contains("one that defines mu, pick:"));
  }
}
