package org.viewfront.refinement.internal.checked;

import static org.assertj.core.api.Assertions.assertThat;
import static org.viewfront.refinement.Event.Convergence.CONVERGENT;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.viewfront.core.Problem;
import org.viewfront.refinement.Component;
import org.viewfront.refinement.Context;
import org.viewfront.refinement.Event;
import org.viewfront.refinement.Machine;
import org.viewfront.refinement.Name;
import org.viewfront.refinement.Project;

class StaticCheckerTest {
  private static final Context CONTEXT =
      Context.named("ctx").set("S").constant("k").axiom("a", "k : NAT").build();
  private static final Machine ABSTRACT =
      Machine.named("a")
          .sees(CONTEXT)
          .variable("x", "y")
          .invariant("i", "x > y")
          .event(Event.initialisation().then("x := 1", "y := 0"))
          .event(Event.named("e").any("p", "q").where("p > q", "x > 0").then("x :: p..q"))
          .build();

  private static CheckedProject check(Component... components) {
    return StaticChecker.check(Project.of("p", components));
  }

  private static List<String> problems(Component... components) {
    return check(components).problems().stream().map(Problem::toString).toList();
  }

  private static List<String> problems(Machine.Builder machine) {
    return problems(machine.build());
  }

  private static List<String> errors(Machine.Builder machine) {
    return problems(machine).stream().filter(each -> !each.contains("warning:")).toList();
  }

  private static Machine.Builder withoutX() {
    return Machine.named("c")
        .refines(ABSTRACT)
        .sees(CONTEXT)
        .variable("y")
        .event(Event.initialisation().then("y := 0"));
  }

  @Test
  void aSoundMachineHasNoProblems() {
    assertThat(problems(ABSTRACT)).isEmpty();
    assertThat(check(ABSTRACT).machines()).allMatch(CheckedMachine::accurate);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          x > > 1      | a:1:5: event f, guard g: syntax error
          x > 1 ?      | a:1:7: event f, guard g: syntax error
          x > zed      | a:1:5: event f, guard g: zed is not declared
          x' > 0       | a:1:1: event f, guard g: x' is not declared
          k > 0 & x : S | a:1:9: event f, guard g: type error
          {} = {}      | event f, guard g: type error
          " "          | a:1:1: event f, guard g: the formula is missing
          """)
  void aFaultyGuardIsPlacedAndLeftOut(String guard, String message) {
    Machine machine =
        ABSTRACT.toBuilder().event(Event.named("f").guard("g", guard).where("y > 0")).build();
    assertThat(problems(machine)).singleElement().asString().contains(message);
    CheckedEvent event = check(machine).machines().get(0).event("f").orElseThrow();
    assertThat(event.accurate()).isFalse();
    assertThat(event.guards()).extracting(CheckedClause::label).containsExactly("grd1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          k := 1        ; 1:1: event f, action act2: k is a constant of ctx and cannot be assigned
          p := 1        ; p is a parameter of a and cannot be assigned
          y := 1        ; variable y is assigned twice
          x, x := 1, 2  ; 1:4: event f, action act2: variable x is assigned twice
          x, y := 1     ; syntax error
          x :| x' = y'  ; y' is not declared
          x := TRUE     ; type error
          x = 1         ; syntax error
          """)
  void faultyActions(String action, String message) {
    Event.Builder event = Event.named("f").any("p").where("p > 0").then("y := 2", action);
    assertThat(problems(ABSTRACT.toBuilder().event(event)))
        .singleElement()
        .asString()
        .contains(message);
  }

  @Test
  void aPlaceCountsLinesWithinTheFormula() {
    Machine machine = ABSTRACT.toBuilder().invariant("j", "x > 0 &\n y > z").build();
    assertThat(check(machine).problems().get(0).position())
        .contains(new Problem.Position(2, 6, " y > z"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"(", "( "})
  void aFormulaTooDeepToParseIsAProblem(String open) {
    String deep = open.repeat(20_000) + "x" + open.replace('(', ')').repeat(20_000) + " > 0";
    assertThat(problems(ABSTRACT.toBuilder().invariant("j", deep)))
        .containsExactly("a:1:1: invariant j: the formula is nested too deeply");
  }

  @Test
  void identifiersMustBeValidDistinctAndTyped() {
    assertThat(
            problems(
                ABSTRACT.toBuilder()
                    .variable("card", "v'", "k", "x", "u")
                    .event(Event.named("f").any("y", "r"))))
        .containsExactly(
            "a: variable \"card\" is not a valid identifier, or is a reserved word",
            "a: variable \"v'\" is not a valid identifier, or is a reserved word",
            "a: variable k clashes with a constant of ctx",
            "a: variable x clashes with a variable of a",
            "a: variable u has no type; give it one in an invariant",
            "a: event f: parameter y clashes with a variable of a",
            "a: event f: parameter r has no type; give it one in a guard");
  }

  @Test
  void aConstantCannotBecomeAType() {
    Context context =
        Context.named("c").constant("T", "t").axiom("a", "t = ({} oftype POW(T))").build();
    assertThat(problems(context)).anyMatch(each -> each.contains("T is used as a type"));
    assertThat(check(context).contexts().get(0).types().getNames()).isEmpty();
  }

  @Test
  void labelsAndNamesAreUnique() {
    assertThat(
            problems(
                ABSTRACT.toBuilder()
                    .invariant("i", "x > 0")
                    .invariant("", "x > 0")
                    .event(Event.named("e"))))
        .containsExactly(
            "a:1:1: invariant i: the label i is already in use",
            "a:1:1: invariant: the label is missing",
            "a: two events are named e");
    assertThat(problems(CONTEXT, Context.named("ctx").build()))
        .containsExactly("ctx: two components have this name");
  }

  @Test
  void targetsMustExistBeOfTheRightKindAndFormNoCycle() {
    assertThat(errors(ABSTRACT.toBuilder().sees(Name.of("lost")).refines(Name.of("ctx"))))
        .containsExactly(
            "a: refines ctx, which is a context", "a: sees lost, which is not in the project");
    assertThat(errors(ABSTRACT.toBuilder().refines(Name.of("a")).refines(Name.of("b"))))
        .containsExactly(
            "a: a machine refines at most one other, not [a, b]",
            "a: refines a, which closes a cycle: a → a");
    assertThat(
            problems(
                Context.named("c").extending(Name.of("d")).build(),
                Context.named("d").extending(Name.of("c")).build()))
        .containsExactly("d: extends c, which closes a cycle: c → d → c");
  }

  @Test
  void contextsMayShareAnAncestorButNoName() {
    Context left = Context.named("l").extending(CONTEXT).set("L").build();
    Context right = Context.named("r").extending(CONTEXT).build();
    assertThat(problems(Context.named("d").extending(left, right).build())).isEmpty();
    assertThat(errors(withoutX().sees(Context.named("other").set("x").build())))
        .containsExactly("c: context other is left out: x of other clashes with a variable of a");
  }

  @Test
  void aDisappearingVariableIsForGluingOnly() {
    assertThat(
            errors(
                withoutX()
                    .invariant("glue", "y < x")
                    .variant("x")
                    .event(Event.named("f").where("x > 0").theorem("t", "x > y").then("x := 1"))
                    .event(Event.named("e").extending("e"))))
        .allMatch(each -> each.endsWith("variable x disappears here; declare it again to keep it"))
        .extracting(each -> each.split(": ", -1)[1])
        .containsExactly(
            "variant vrn",
            "event f, guard grd1",
            "event f, action act1",
            "event e, inherited guard grd2",
            "event e, inherited action act1");
  }

  @Test
  void aVariableThatIsGoneStaysGone() {
    Machine.Builder machine =
        Machine.named("d")
            .extending(withoutX().build())
            .variable("x")
            .invariant("j", "x > 0")
            .event(Event.initialisation().extended(true));
    assertThat(errors(machine))
        .containsExactly(
            "d: variable x has disappeared in an abstraction and cannot come back",
            "d:1:1: invariant j: variable x has disappeared in an abstraction");
  }

  @Test
  void theInitialisationIsUnconditionalAndReadsNothing() {
    assertThat(
            problems(
                ABSTRACT.toBuilder()
                    .editEvent(
                        Event.INITIALISATION,
                        e -> e.any("p").where("k > 0").replace("act2", "y := x"))))
        .containsExactly(
            "a: event INITIALISATION: cannot have parameter p",
            "a: event INITIALISATION: cannot have guard grd1",
            "a:1:5: event INITIALISATION, action act2: variable x has no value to read yet",
            "a: warning: event INITIALISATION: variable y is not set, so it may be anything");
    assertThat(problems(ABSTRACT.toBuilder().withoutEvent(Event.INITIALISATION)))
        .containsExactly("a: there is no INITIALISATION to establish the invariants");
  }

  @Test
  void anEventRefinesWhatItMay() {
    Machine above = ABSTRACT.toBuilder().event(Event.named("idle")).build();
    Machine.Builder machine =
        Machine.named("c")
            .extending(above)
            .event(Event.initialisation().extended(true))
            .event(Event.named("f").refining("lost"))
            .event(Event.named("g").refining(Event.INITIALISATION))
            .event(Event.named("h").extended(true))
            .event(Event.named("m").refining("e", "idle"))
            .event(Event.named("t").refining("e").any("p").where("p : S"));
    assertThat(problems(machine))
        .containsExactly(
            "c: event f: refines lost, but a has no such event",
            "c: event g: only the initialisation refines INITIALISATION",
            "c: event h: an extended event refines exactly one event, not 0",
            "c: event m: merges e and idle, which differ in their actions or action labels",
            "c: event t: parameter p of e has type ℤ, but here S");
    assertThat(check(machine.build()).machines().get(1).events()).hasSize(1);
  }

  @Test
  void anUnrefinedEventIsAWarning() {
    assertThat(problems(withoutX()))
        .containsExactly("c: warning: abstract event e is not refined, so it never happens");
  }

  @Test
  void witnessesAreExactlyThoseNeededAndStandAlone() {
    Event.Builder event =
        Event.named("e").refining("e").witness("p", "p > q").witness("q", "q = y'");
    assertThat(problems(withoutX().event(event.witness("y'", "y' = 1"))))
        .containsExactly(
            "c:1:5: event e, witness p: q may appear in its own witness only",
            "c:1:1: event e, witness y': no witness is needed for this label, only for p, q, x'",
            "c: warning: event e: there is no witness for p, so it may be anything",
            "c: warning: event e: there is no witness for x', so it may be anything");
  }

  @Test
  void convergenceNeedsAVariantOfTheRightType() {
    Event.Builder event = Event.named("f").convergence(CONVERGENT);
    assertThat(problems(ABSTRACT.toBuilder().variant("TRUE").event(event)))
        .containsExactly(
            "a:1:1: variant vrn: a variant is an integer or a set, but this has type BOOL",
            "a: warning: event f: is taken as ordinary, since the machine has no variant");
  }

  @Test
  void anExtendedEventInheritsWithItsOwners() {
    Machine machine =
        Machine.named("c")
            .extending(ABSTRACT)
            .event(Event.initialisation().extended(true))
            .event(Event.named("f").extending("e").where("p > 7"))
            .build();
    assertThat(problems(machine)).isEmpty();
    assertThat(check(machine).machines().get(1).event("f").orElseThrow().guards())
        .extracting(guard -> guard.owner().component().name() + "." + guard.label())
        .containsExactly("a.grd1", "a.grd2", "c.grd3");
  }
}
