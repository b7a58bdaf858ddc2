package org.viewfront.verifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.viewfront.core.InputException;
import org.viewfront.core.Verdict;
import org.viewfront.prob.Bounds;
import org.viewfront.refinement.Context;
import org.viewfront.refinement.Event;
import org.viewfront.refinement.Machine;
import org.viewfront.refinement.Project;
import org.viewfront.refinement.internal.rodin.ProjectWriter;
import org.viewfront.report.Report;

/** Which machines of a project a verdict covers, and which files have a say in it. */
class ProjectSearchTest {
  private static final Verifier VERIFIER = Verifier.create();
  private static final Context SETS = Context.named("sets").set("S").build();

  @TempDir Path folder;

  @AfterAll
  static void stop() {
    VERIFIER.close();
  }

  private static Machine.Builder countTo(int limit) {
    return Machine.named("top")
        .variable("x")
        .invariant("small", "x ∈ 0‥2")
        .event(Event.initialisation().then("x ≔ 0"))
        .event(Event.named("up").where("x < " + limit).then("x ≔ x + 1"));
  }

  private static Machine.Builder cautious(Machine.Builder above) {
    return Machine.named("below")
        .extending(above.build())
        .event(Event.initialisation().then("x ≔ 0"))
        .event(Event.named("up").extending("up").where("x < 1"));
  }

  private Path write(Machine.Builder machine) throws IOException {
    for (Map.Entry<String, String> file :
        ProjectWriter.files(Project.of("p", machine.build())).entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
    return folder;
  }

  private static Report check(Path input) {
    return VERIFIER.check(input, Options.defaults()).get(0);
  }

  @Test
  void aViolationThatARefinementAvoidsIsFound() throws IOException {
    assertThat(check(write(cautious(countTo(3)))).check().orElseThrow().violated())
        .containsExactly("top/small");
    assertThat(VERIFIER.check(folder, Options.defaults().withMachine("below")).get(0).verdict())
        .isEqualTo(Verdict.HOLDS);
    assertThat(check(write(cautious(countTo(2)))).verdict()).isEqualTo(Verdict.HOLDS);
  }

  @Test
  void aGenericAbstractionIsNamedAsNotSearched() throws IOException {
    Context sized = Context.named("sized").extending(SETS).axiom("size", "card(S) = 2").build();
    Report report = check(write(cautious(countTo(2).sees(SETS)).sees(sized)));
    assertThat(report.verdict()).isEqualTo(Verdict.HOLDS);
    assertThat(report.text()).contains("covers top only along the runs of below");
  }

  @Test
  void aMachineWithoutInitialisationIsRefused() throws IOException {
    write(Machine.named("empty"));
    assertThatThrownBy(() -> check(folder))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("there is no INITIALISATION");
  }

  @Test
  void aSizeGoesToTheMachinesThatSeeItsSet() throws IOException {
    write(cautious(countTo(3)).sees(SETS));
    assertThat(
            VERIFIER
                .check(folder, Options.defaults().withBounds(Bounds.card("S", 3)))
                .get(0)
                .verdict())
        .isEqualTo(Verdict.VIOLATED);
  }

  @Test
  void staleCheckedFilesAndProofStatusHideNothing() throws IOException {
    String correct = Files.readString(write(countTo(2)).resolve("top.bcm"));
    Files.writeString(write(countTo(3)).resolve("top.bcm"), correct);
    Files.writeString(
        folder.resolve("top.bps"),
        """
        <org.eventb.core.psFile>
        <org.eventb.core.psStatus name="INITIALISATION/small/INV" org.eventb.core.confidence="1000"/>
        <org.eventb.core.psStatus name="up/small/INV" org.eventb.core.confidence="1000"/>
        </org.eventb.core.psFile>
        """);
    assertThat(check(folder).check().orElseThrow().violated()).containsExactly("small");
  }

  @Test
  void anUnreadableFileMattersOnlyToWhatNeedsIt() throws IOException {
    Files.writeString(write(cautious(countTo(2))).resolve("other.bum"), "<");
    assertThat(check(folder.resolve("below.bum")).verdict()).isEqualTo(Verdict.HOLDS);
    assertThat(check(folder).verdict()).isEqualTo(Verdict.ERROR);
    Files.writeString(folder.resolve("top.bum"), "<");
    assertThat(
            VERIFIER
                .refine(folder.resolve("below.bum"), Options.defaults().listingOnly())
                .get(0)
                .problems())
        .anyMatch(problem -> problem.file().endsWith("top.bum"));
  }
}
