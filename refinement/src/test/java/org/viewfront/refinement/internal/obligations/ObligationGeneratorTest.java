package org.viewfront.refinement.internal.obligations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.viewfront.refinement.Event.Convergence.ANTICIPATED;
import static org.viewfront.refinement.Event.Convergence.CONVERGENT;

import java.util.List;
import org.eventb.core.ast.Predicate;
import org.junit.jupiter.api.Test;
import org.viewfront.core.Problem;
import org.viewfront.refinement.Component;
import org.viewfront.refinement.Context;
import org.viewfront.refinement.Event;
import org.viewfront.refinement.Machine;
import org.viewfront.refinement.Project;
import org.viewfront.refinement.internal.checked.CheckedProject;
import org.viewfront.refinement.internal.checked.StaticChecker;

/** Each kind of obligation, as "name: hypotheses ⊢ goal". Mere typing hypotheses are not shown. */
class ObligationGeneratorTest {
  private static List<NamedSequent> sequents(Component component) {
    CheckedProject project = StaticChecker.check(Project.of("p", component));
    assertThat(project.problems()).noneMatch(Problem::isError);
    return ObligationGenerator.generate(project).stream()
        .filter(each -> each.component().equals(component.name()))
        .toList();
  }

  private static List<String> of(Component component) {
    return sequents(component).stream().map(ObligationGeneratorTest::show).toList();
  }

  private static List<String> of(Machine.Builder machine) {
    return of(machine.build());
  }

  private static String show(NamedSequent named) {
    List<String> hypotheses =
        named.sequent().hypotheses().stream()
            .filter(each -> !Sink.isTrivial(each))
            .map(Predicate::toString)
            .toList();
    String claim = String.join(";", hypotheses) + "⊢" + named.sequent().goal();
    return named.name() + ": " + claim.replace(" ", "");
  }

  private static Machine.Builder base() {
    return Machine.named("a")
        .variable("x", "y")
        .invariant("tx", "x : INT")
        .invariant("ty", "y : INT")
        .event(Event.initialisation().then("x := 0", "y := 0"));
  }

  private static Machine.Builder superposed(Machine.Builder above) {
    return Machine.named("c").extending(above.build()).event(Event.initialisation().extended(true));
  }

  /** Replaces x by z. */
  private static Machine.Builder glued(Machine.Builder above) {
    return Machine.named("c")
        .refines(above.build())
        .variable("y", "z")
        .invariant("glue", "z = x + 1")
        .event(Event.initialisation().then("z := 1", "y := 0"));
  }

  @Test
  void anAxiomReliesOnlyOnThoseBeforeIt() {
    Context first = Context.named("c0").constant("k").axiom("a", "k > 0").build();
    Context second =
        Context.named("c1").extending(first).theorem("t", "1 / k < 2").axiom("b", "k < 9").build();
    assertThat(of(second)).containsExactly("t/WD: k>0⊢k≠0", "t/THM: k>0⊢1÷k<2");
  }

  @Test
  void invariantsAreEstablishedWithoutThemselvesAndKeptWhereTouched() {
    assertThat(
            of(
                base()
                    .invariant("i", "x >= 0")
                    .theorem("t", "x > -1")
                    .event(Event.named("swap").where("y > 0").then("x, y := y, x"))
                    .event(Event.named("other").then("y := 1"))))
        .containsExactly(
            "t/THM: x≥0⊢x>−1", "INITIALISATION/i/INV: ⊢0≥0", "swap/i/INV: x≥0;x>−1;y>0⊢y≥0");
  }

  @Test
  void guardsRelyOnEarlierOnesAndActionsOnAll() {
    Event.Builder event =
        Event.named("e").where("x > 0", "1 / x = y").theorem("t", "x /= 0").then("y := 1 / y");
    assertThat(of(base().event(event)))
        .containsExactly(
            "e/grd2/WD: x>0⊢x≠0", "e/t/THM: x>0;1÷x=y⊢x≠0", "e/act1/WD: x>0;1÷x=y;x≠0⊢y≠0");
    assertThat(of(superposed(base().event(event)).event(Event.named("e").extending("e"))))
        .isEmpty();
  }

  @Test
  void aRepeatedGuardIsShownDefinedAgainWhenItMovesAhead() {
    Machine.Builder above = base().event(Event.named("e").where("x > 0", "1 / x = y"));
    Event.Builder swapped = Event.named("e").refining("e").where("1 / x = y", "x > 0");
    assertThat(of(superposed(above).event(swapped))).containsExactly("e/grd1/WD: ⊢x≠0");
  }

  @Test
  void aChoiceMustBeFeasibleAndIsAssumedOnlyWhereItsOutcomeMatters() {
    Event.Builder event = Event.named("e").then("x :: 1..y", "y :| y' > y");
    assertThat(of(base().invariant("i", "x >= 0").event(event)))
        .contains("e/i/INV: x≥0;x'∈1‥y⊢x'≥0", "e/act1/FIS: x≥0⊢1‥y≠∅", "e/act2/FIS: x≥0⊢∃y'·y'>y");
  }

  @Test
  void abstractGuardsAndActionsAreGoalsNeverHypotheses() {
    Machine.Builder above =
        base().event(Event.named("e").where("x > 0").then("x :: NAT", "y := 1"));
    assertThat(of(superposed(above).event(Event.named("e").refining("e").then("x := 2"))))
        .containsExactly("e/grd1/GRD: ⊢x>0", "e/act1/SIM: ⊢2∈ℕ", "e/act2/SIM: ⊢y=1");
  }

  @Test
  void aKeptVariableChangesOnlyWhereTheAbstractionSaysSo() {
    assertThat(
            of(
                superposed(base().event(Event.named("e").then("x := 1")))
                    .event(Event.named("e").extending("e").then("y := 2"))
                    .event(Event.named("fresh").then("x :: NAT"))))
        .containsExactly("e/y/EQL: ⊢2=y", "fresh/act1/FIS: ⊢ℕ≠∅", "fresh/x/EQL: x'∈ℕ⊢x'=x");
  }

  @Test
  void aDroppedVariableFollowsTheAbstractActionAndItsParameterTheWitness() {
    Machine.Builder above =
        base().event(Event.named("e").any("p").where("p > 0").then("x, y := p, p + 1"));
    Event.Builder event = Event.named("e").refining("e").witness("p", "p = z'").then("z := y");
    assertThat(of(glued(above).event(event).event(Event.named("fresh").then("z := 5"))))
        .containsExactly(
            "INITIALISATION/glue/INV: ⊢1=0+1",
            "e/grd1/GRD: z=x+1⊢y>0",
            "e/glue/INV: z=x+1⊢y=y+1",
            "e/act1/SIM: z=x+1⊢y=y+1",
            "fresh/glue/INV: z=x+1⊢5=x+1");
  }

  @Test
  void aLooseWitnessMustBeDefinedAndFeasible() {
    Machine.Builder above = base().event(Event.named("e").then("x :: NAT"));
    Event.Builder event =
        Event.named("e").refining("e").witness("x'", "x' > 1 / z'").then("z :: NAT1");
    assertThat(of(glued(above).event(event)))
        .contains(
            "e/x'/WWD: z=x+1;z'∈ℕ1⊢z'≠0",
            "e/x'/WFIS: z=x+1;z'∈ℕ1⊢∃x'·x'>1÷z'",
            "e/glue/INV: z=x+1;x'>1÷z';z'∈ℕ1⊢z'=x'+1",
            "e/act1/SIM: z=x+1;x'>1÷z';z'∈ℕ1⊢x'∈ℕ");
  }

  @Test
  void aWitnessThatSaysNothingOfItsLabelMustBeTrue() {
    Machine.Builder above = base().event(Event.named("e").any("p").where("p > 0"));
    assertThat(of(superposed(above).event(Event.named("e").refining("e").witness("p", "false"))))
        .contains("e/p/WFIS: ⊢⊥");
  }

  @Test
  void abstractFeasibilityIsNotAssumedWhenAWitnessLooksAhead() {
    Machine.Builder above =
        base().event(Event.named("e").any("p").where("p > 0").then("x :: 1..y"));
    Event.Builder event = Event.named("e").refining("e").then("x :: 1..y");
    assertThat(of(superposed(above).event(event.build().toBuilder().witness("p", "p = 1"))))
        .noneMatch(each -> each.contains("FIS"));
    assertThat(of(superposed(above).event(event.witness("p", "p = x'"))))
        .contains("e/act1/FIS: ⊢1‥y≠∅");
  }

  @Test
  void simulationIsAskedOfTheRightActionAfterADroppedOne() {
    Machine above =
        base()
            .variable("w")
            .invariant("tw", "w : INT")
            .event(Event.named("e").then("x := 1", "y := 2", "w := 3"))
            .build();
    Machine.Builder machine =
        Machine.named("c")
            .refines(above)
            .variable("y", "w")
            .event(Event.initialisation().then("y := 0", "w := 0"))
            .event(Event.named("e").refining("e").then("y := 2", "w := 4"));
    assertThat(of(machine)).containsExactly("e/act3/SIM: ⊢4=3");
  }

  @Test
  void aMergeShowsThatOneBranchIsEnabled() {
    Machine.Builder above =
        base()
            .event(Event.named("l").where("x < 0", "y = 1").then("x := 0"))
            .event(Event.named("r").where("x > 0", "y = 2").then("x := 0"));
    Event.Builder merged = Event.named("m").refining("l", "r").where("y = 2").then("x := 0");
    assertThat(of(superposed(above).event(merged))).containsExactly("m/MRG: y=2⊢(x<0∧y=1)∨x>0");
    assertThat(of(superposed(above).event(merged.where("x > 0")))).isEmpty();
  }

  @Test
  void anIntegerVariantFallsAndIsNatural() {
    Machine.Builder machine =
        base()
            .variant("x")
            .event(Event.named("down").convergence(CONVERGENT).then("x := x - 1"))
            .event(Event.named("stuck").convergence(CONVERGENT))
            .event(Event.named("later").convergence(ANTICIPATED).then("x := y"))
            .event(Event.named("idle").convergence(ANTICIPATED));
    assertThat(of(machine))
        .containsExactly(
            "down/VAR: ⊢x−1<x",
            "down/NAT: ⊢x∈ℕ",
            "stuck/VAR: ⊢x<x",
            "stuck/NAT: ⊢x∈ℕ",
            "later/VAR: ⊢y≤x");
    Event.Builder again = Event.named("down").extending("down").convergence(CONVERGENT);
    assertThat(of(superposed(machine).variant("y").event(again))).isEmpty();
  }

  @Test
  void aSetVariantIsDefinedAndFiniteAndShrinks() {
    Event.Builder event = Event.named("e").convergence(CONVERGENT).then("x := 0");
    assertThat(of(base().variant("x .. 1 / y").event(event)))
        .containsExactly("VWD: ⊢y≠0", "FIN: ⊢finite(x‥1÷y)", "e/VAR: ⊢0‥1÷y⊂x‥1÷y");
    assertThat(of(base().variant("{bool(x > 0)}"))).isEmpty();
  }

  @Test
  void aLaterVariantCountsWhenTheEarlierOnesStay() {
    Event.Builder event = Event.named("e").convergence(CONVERGENT).then("x :: 0..x", "y := 1");
    assertThat(of(base().variant("v1", "x").variant("v2", "y").event(event)))
        .containsExactly(
            "e/act1/FIS: ⊢0‥x≠∅",
            "e/v1/VAR: x'∈0‥x⊢x'≤x",
            "e/v1/NAT: ⊢x∈ℕ",
            "e/v2/VAR: x'∈0‥x;x'=x⊢1<y",
            "e/v2/NAT: x'∈0‥x;x'=x⊢y∈ℕ");
  }

  @Test
  void aVariableThatIsNotInitialisedMayBeAnything() {
    assertThat(of(base().variable("w").invariant("i", "w > 0")))
        .contains("INITIALISATION/i/INV: ⊢w'>0");
  }

  @Test
  void sequentsShareTheirHypotheses() {
    Event.Builder event = Event.named("e").then("x := 1");
    List<NamedSequent> all =
        sequents(base().invariant("i", "x > 0").invariant("j", "x < 9").event(event).build());
    assertThat(all.get(2).sequent().hypotheses())
        .hasSize(4)
        .isSameAs(all.get(3).sequent().hypotheses());
  }
}
