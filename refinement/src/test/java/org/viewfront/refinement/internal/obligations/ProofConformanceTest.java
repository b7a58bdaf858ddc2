package org.viewfront.refinement.internal.obligations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.viewfront.core.Budget;
import org.viewfront.refinement.Component;
import org.viewfront.refinement.RodinFiles;
import org.viewfront.refinement.internal.checked.CheckedProject;
import org.viewfront.refinement.internal.checked.StaticChecker;
import org.viewfront.refinement.internal.prover.Outcome;
import org.viewfront.refinement.internal.prover.Prover;

/** Holds the prover to what was proved in Rodin, by machine or by hand, in other people's work. */
class ProofConformanceTest {
  private static final int PROVED_IN_RODIN = 1096;
  private static final List<String> PROJECTS =
      List.of(
          "abrial-train",
          "animate-base-model",
          "animate-binary-search",
          "animate-cars-on-bridge",
          "animate-file-system",
          "animate-traffic-light",
          "ebike",
          "ebike-iumlb",
          "experiments-max-of-set",
          "experiments-odd-coins",
          "git-requirements",
          "handbook-celebrity",
          "handbook-doors",
          "prob-scheduler",
          "prob-trafficlight",
          "railground");

  @Test
  void provesNineteenInTwentyOfWhatRodinRecordsAsProvedAndRefutesNone() {
    String corpus = System.getProperty("viewfront.corpus", "");
    assumeFalse(corpus.isBlank(), "no corpus");
    int recorded = 0;
    List<String> proved = new ArrayList<>();
    List<String> open = new ArrayList<>();
    for (String name : PROJECTS) {
      Path folder = Path.of(corpus, "rodin", name);
      CheckedProject project = StaticChecker.check(RodinFiles.read(folder));
      Set<String> theirs = provedInRodin(folder, project);
      recorded += theirs.size();
      List<NamedSequent> ours =
          ObligationGenerator.generate(project).stream()
              .filter(each -> theirs.contains(key(each)))
              .toList();
      List<Outcome> outcomes =
          ProofRun.of(ours, new Prover()::prove, Budget.unlimited()).outcomes();
      for (int i = 0; i < ours.size(); i++) {
        String which = name + " " + key(ours.get(i));
        assertThat(outcomes.get(i)).as(which).isNotInstanceOf(Outcome.Refuted.class);
        (outcomes.get(i) instanceof Outcome.Proved ? proved : open).add(which);
      }
    }
    assertThat(recorded).isEqualTo(PROVED_IN_RODIN);
    assertThat(proved.size() * 100)
        .as("%d are proved; open are %s", proved.size(), open)
        .isGreaterThanOrEqualTo(95 * PROVED_IN_RODIN);
  }

  private static Set<String> provedInRodin(Path folder, CheckedProject project) {
    Set<String> proved = new HashSet<>();
    for (Component component : project.source().components()) {
      RodinObligations.proved(folder.resolve(component.name() + ".bps"))
          .forEach(each -> proved.add(component.name() + " " + each));
    }
    return proved;
  }

  private static String key(NamedSequent obligation) {
    return obligation.component() + " " + obligation.name();
  }
}
