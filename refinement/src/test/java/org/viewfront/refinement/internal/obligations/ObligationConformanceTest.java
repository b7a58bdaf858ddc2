package org.viewfront.refinement.internal.obligations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eventb.core.ast.ITypeEnvironment;
import org.eventb.core.ast.Predicate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.viewfront.core.Problem;
import org.viewfront.refinement.Component;
import org.viewfront.refinement.RodinFiles;
import org.viewfront.refinement.internal.checked.CheckedProject;
import org.viewfront.refinement.internal.checked.StaticChecker;
import org.viewfront.refinement.internal.obligations.RodinObligations.Recorded;
import org.viewfront.refinement.internal.prover.Sequent;

/** Holds names, goals and hypotheses to those that Rodin generated for other people's projects. */
class ObligationConformanceTest {
  /** Rodin asks to simulate an action that the concrete event repeats, after a dropped one. */
  private static final Map<String, List<String>> NEEDLESS =
      Map.of(
          "experiments-max-of-set",
              List.of("Maximum2 INITIALISATION/init_1/SIM", "Maximum2 addPointNewMax/act1_0/SIM"),
          "handbook-doors",
              List.of(
                  "doors_4 INITIALISATION/act4/SIM",
                  "doors_4 off_red/act1/SIM",
                  "doors_4 refuse/act1/SIM"));

  /**
   * These come from an older Rodin, which asked to show that the projections are functions, and let
   * an anticipated event assume that it changes the variant.
   */
  private static final Map<String, List<String>> OUTDATED =
      Map.of(
          "railground",
          List.of(
              "L3_Paths_C PATH_SGMT_FST_BEG·glue/WD: the goal is ",
              "L3_Paths_C PATH_SGMT_LST_END·glue/WD: the goal is ",
              "L4_PathLifecycle set_RAIL_ELEM_POS_CURR/VAR: lacks ¬"));

  private final Map<ITypeEnvironment, Map<String, Predicate>> parsed = new IdentityHashMap<>();

  @ParameterizedTest
  @CsvSource({
    "abrial-train, 110",
    "animate-base-model, 843",
    "animate-binary-search, 41",
    "animate-cars-on-bridge, 187",
    "animate-file-system, 60",
    "animate-traffic-light, 23",
    "ebike, 18",
    "ebike-iumlb, 10",
    "experiments-max-of-set, 25",
    "experiments-odd-coins, 68",
    "git-requirements, 49",
    "handbook-celebrity, 46",
    "handbook-doors, 108",
    "prob-scheduler, 29",
    "prob-trafficlight, 15",
    "railground, 144"
  })
  void agreesWithRodin(String name, int recordedCount) {
    String corpus = System.getProperty("viewfront.corpus", "");
    assumeFalse(corpus.isBlank(), "no corpus");
    Path folder = Path.of(corpus, "rodin", name);
    CheckedProject project = StaticChecker.check(RodinFiles.read(folder));
    assertThat(project.problems()).noneMatch(Problem::isError);
    Map<String, Recorded> theirs = new HashMap<>();
    for (Component component : project.source().components()) {
      RodinObligations.read(folder.resolve(component.name() + ".bpo"))
          .forEach((each, recorded) -> theirs.put(component.name() + " " + each, recorded));
    }
    assertThat(theirs).hasSize(recordedCount);

    List<String> differences = new ArrayList<>();
    for (NamedSequent ours : ObligationGenerator.generate(project)) {
      String key = ours.component() + " " + ours.name();
      Recorded recorded = theirs.remove(key);
      if (recorded == null) {
        differences.add(key + " is extra");
      } else {
        compare(ours.sequent(), recorded).forEach(found -> differences.add(key + ": " + found));
      }
    }
    assertThat(differences)
        .zipSatisfy(
            OUTDATED.getOrDefault(name, List.of()),
            (found, known) -> assertThat(found).startsWith(known));
    assertThat(theirs.keySet())
        .containsExactlyInAnyOrderElementsOf(NEEDLESS.getOrDefault(name, List.of()));
  }

  private List<String> compare(Sequent ours, Recorded theirs) {
    List<String> differences = new ArrayList<>();
    if (!ours.goal().flatten().equals(parse(theirs.goal(), ours.environment()))) {
      differences.add("the goal is " + ours.goal() + ", not " + theirs.goal());
    }
    Set<Predicate> expected = new HashSet<>();
    theirs.hypotheses().forEach(text -> expected.add(parse(text, ours.environment())));
    Set<Predicate> actual = new HashSet<>();
    ours.hypotheses().forEach(hypothesis -> actual.add(hypothesis.flatten()));
    actual.stream().filter(h -> !expected.contains(h)).forEach(h -> differences.add("extra " + h));
    expected.stream().filter(h -> !actual.contains(h)).forEach(h -> differences.add("lacks " + h));
    return differences;
  }

  private Predicate parse(String text, ITypeEnvironment types) {
    return parsed
        .computeIfAbsent(types, unused -> new HashMap<>())
        .computeIfAbsent(
            text,
            unused -> {
              Predicate predicate =
                  types.getFormulaFactory().parsePredicate(text, null).getParsedPredicate();
              assertThat(predicate.typeCheck(types).getProblems()).as(text).isEmpty();
              return predicate.flatten();
            });
  }
}
