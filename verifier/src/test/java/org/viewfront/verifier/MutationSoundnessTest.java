package org.viewfront.verifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.viewfront.core.Verdict;
import org.viewfront.prob.Bounds;
import org.viewfront.refinement.Machine;
import org.viewfront.refinement.Project;
import org.viewfront.refinement.Refinement;
import org.viewfront.refinement.RodinFiles;
import org.viewfront.verifier.Mutants.Mutant;

/** No mutant in which ProB finds a violation has all its obligations proved. */
class MutationSoundnessTest {
  private static final Options OPTIONS =
      Options.defaults().withBounds(Bounds.defaults().maxStates(200));

  private final List<String> unsound = new ArrayList<>();
  private int mutants;
  private int proved;
  private int violated;

  @Test
  void ourMachines() {
    for (Machine machine : SmallMachines.all()) {
      mutate(Project.of(machine.name(), machine), machine.name(), 12);
    }
    judge();
  }

  @Test
  void corpusProjects() {
    String corpus = System.getProperty("viewfront.corpus", "");
    assumeFalse(corpus.isBlank(), "no corpus");
    mutate(RodinFiles.read(Path.of(corpus, "rodin", "prob-trafficlight")), "mac1", 8);
    mutate(RodinFiles.read(Path.of(corpus, "rodin", "prob-trafficlight")), "mac", 8);
    mutate(RodinFiles.read(Path.of(corpus, "rodin", "animate-traffic-light")), "M1", 8);
    judge();
  }

  private void mutate(Project whole, String name, int count) {
    Project project = whole.restrictedTo(name);
    // Were the original not proved, its mutants would fail for a reason that is not theirs.
    assertThat(SharedVerifier.INSTANCE.checkRefinement(project, OPTIONS).verdict())
        .as(name)
        .isEqualTo(Verdict.HOLDS);
    List<Mutant> all = new ArrayList<>(Mutants.of(project.machine(name).orElseThrow()));
    Collections.shuffle(all, new Random(1));
    all.stream()
        .filter(
            mutant -> Refinement.list(project.with(mutant.machine())).verdict() != Verdict.ERROR)
        .limit((long) count * SharedVerifier.SCALE)
        .forEach(mutant -> compare(project.with(mutant.machine()), mutant));
  }

  private void compare(Project project, Mutant mutant) {
    Options options = OPTIONS.withMachine(mutant.machine().name());
    List<String> broken = SharedVerifier.INSTANCE.modelCheck(project, options).violated();
    boolean holds =
        SharedVerifier.INSTANCE.checkRefinement(project, options).verdict() == Verdict.HOLDS;
    if (holds && !broken.isEmpty()) {
      unsound.add(
          mutant.machine() + " with " + mutant.change() + " is proved, but breaks " + broken);
    }
    mutants++;
    proved += holds ? 1 : 0;
    violated += broken.isEmpty() ? 0 : 1;
  }

  private void judge() {
    System.out.println(mutants + " mutants: " + proved + " proved, " + violated + " violated");
    assertThat(unsound).isEmpty();
    assertThat(proved).as("proved").isGreaterThanOrEqualTo(mutants / 8);
    assertThat(violated).as("violated").isGreaterThanOrEqualTo(mutants / 4);
  }
}
