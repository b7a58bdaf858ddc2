package org.viewfront.verifier.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.viewfront.core.Budget;
import org.viewfront.core.CheckResult;
import org.viewfront.core.Cut;
import org.viewfront.core.InputException;
import org.viewfront.core.Problem;
import org.viewfront.core.PropertyResult;
import org.viewfront.core.Verdict;
import org.viewfront.prob.Bounds;
import org.viewfront.prob.internal.Carriers;
import org.viewfront.prob.internal.ModelChecker;
import org.viewfront.prob.internal.Search;
import org.viewfront.refinement.internal.checked.CheckedMachine;
import org.viewfront.refinement.internal.checked.CheckedProject;
import org.viewfront.verifier.Options;

/**
 * One search of a project's machines: first those that nothing refines, then their abstractions,
 * since a refinement may avoid a state in which its abstraction is wrong.
 *
 * <p>A generic abstraction, whose sets get their sizes only in a refinement, is checked along that
 * refinement's runs alone, and the result says so.
 */
final class ProjectSearch {
  /** How long ProB searches one input when the user has set no limit of any kind. */
  static final Duration PATIENCE = Duration.ofSeconds(90);

  private final CheckedProject project;
  private final Options options;
  private final List<CheckedMachine> leaves;
  private final List<CheckedMachine> abstractions = new ArrayList<>();
  private final List<String> generic = new ArrayList<>();
  private final Map<String, CheckResult> results = new LinkedHashMap<>();

  ProjectSearch(CheckedProject project, Options options) {
    this.project = project;
    this.options = options;
    Set<String> refined = new HashSet<>();
    project.machines().forEach(m -> m.abstraction().ifPresent(above -> refined.add(above.name())));
    leaves = project.machines().stream().filter(m -> !refined.contains(m.name())).toList();
    if (leaves.isEmpty()) {
      List<Problem> problems = new ArrayList<>(project.problems());
      problems.add(
          Problem.error(
              project.source().name(), "there is no machine to search; `refine` checks contexts"));
      throw new InputException(problems);
    }
    for (CheckedMachine machine : project.machines()) {
      if (options.machine().isEmpty() && refined.contains(machine.name())) {
        if (isGeneric(machine)) {
          generic.add(machine.name());
        } else {
          abstractions.add(machine);
        }
      }
    }
  }

  private boolean isGeneric(CheckedMachine machine) {
    return leaves.stream()
        .anyMatch(leaf -> refines(leaf, machine) && Carriers.instantiates(leaf, machine));
  }

  private static boolean refines(CheckedMachine machine, CheckedMachine other) {
    return machine
        .abstraction()
        .filter(above -> above.name().equals(other.name()) || refines(above, other))
        .isPresent();
  }

  /** The machines that nothing refines. */
  List<String> targets() {
    return leaves.stream().map(CheckedMachine::name).toList();
  }

  /** Which machines the verdict covers, where the targets do not say it all. */
  List<String> coverage() {
    List<String> notes = new ArrayList<>();
    List<String> others =
        results.entrySet().stream()
            .skip(leaves.size())
            .filter(result -> result.getValue().states() > 0)
            .map(Map.Entry::getKey)
            .toList();
    if (!others.isEmpty()) {
      notes.add("abstract machines also searched on their own: " + String.join(", ", others));
    }
    if (!generic.isEmpty()) {
      notes.add(
          "the verdict covers "
              + String.join(", ", generic)
              + " only along the runs of "
              + String.join(", ", targets())
              + "; --machine searches an abstract machine on its own");
    }
    return notes;
  }

  CheckResult run(ModelChecker prob, Budget budget) {
    long start = System.nanoTime();
    List<CheckedMachine> all = Stream.concat(leaves.stream(), abstractions.stream()).toList();
    for (CheckedMachine machine : all) {
      boolean leaf = results.size() < leaves.size();
      if (!leaf
          && !options.settlesAll()
          && results.values().stream().anyMatch(r -> !r.violated().isEmpty())) {
        break;
      }
      Search search =
          Search.of(project, machine.name(), bounds(machine))
              .withAll(options.settlesAll())
              .withDeadlock(leaf && options.checksDeadlock());
      if (options.timeout().isEmpty() && search.bounds().equals(Bounds.defaults())) {
        long left = PATIENCE.minusNanos(System.nanoTime() - start).toSeconds();
        long share = left / Math.min(2, all.size() - results.size());
        search = search.withPatience(Duration.ofSeconds(Math.max(2, share)));
      }
      results.put(machine.name(), prob.check(search, budget));
    }
    return merged();
  }

  /** Leaves out the sizes that are meant for other machines. One that none sees stays an error. */
  private Bounds bounds(CheckedMachine machine) {
    Bounds given = options.bounds().orElseGet(Bounds::defaults);
    Bounds plain =
        given.maxStates().isPresent()
            ? Bounds.defaults().maxStates(given.maxStates().getAsInt())
            : Bounds.defaults();
    Bounds bounds = given.symmetry().map(plain::symmetry).orElse(plain);
    for (Map.Entry<String, Integer> card : given.cards().entrySet()) {
      if (Carriers.sees(machine, card.getKey())
          || leaves.stream().noneMatch(leaf -> Carriers.sees(leaf, card.getKey()))) {
        bounds = bounds.andCard(card.getKey(), card.getValue());
      }
    }
    return bounds;
  }

  /** Properties and cuts name their machine, unless it is the only target. */
  private CheckResult merged() {
    boolean complete =
        results.values().stream().allMatch(r -> r.cuts().isEmpty() && r.verdict() != Verdict.ERROR);
    List<PropertyResult> properties = new ArrayList<>();
    List<Cut> cuts = new ArrayList<>();
    Set<Cut> said = new HashSet<>();
    Set<Problem> problems = new LinkedHashSet<>();
    results.forEach(
        (machine, result) -> {
          boolean leaf = targets().contains(machine);
          boolean only = leaf && leaves.size() == 1;
          for (PropertyResult found : result.properties()) {
            Verdict verdict = complete ? found.verdict() : found.verdict().and(Verdict.UNKNOWN);
            // A target lists the invariants of its abstractions already.
            if (leaf || verdict == Verdict.VIOLATED) {
              properties.add(
                  new PropertyResult(
                      (only ? "" : machine + "/") + found.name(), verdict, found.counterexample()));
            }
          }
          for (Cut cut : result.cuts()) {
            if (said.add(cut) || leaf) {
              cuts.add(only ? cut : new Cut(cut.reason(), machine + ": " + cut.detail()));
            }
          }
          problems.addAll(result.problems());
        });
    return new CheckResult(
        results.values().iterator().next().engine(),
        properties,
        cuts,
        List.copyOf(problems),
        results.values().stream().mapToLong(CheckResult::states).sum(),
        results.values().stream().map(CheckResult::time).reduce(Duration.ZERO, Duration::plus));
  }
}
