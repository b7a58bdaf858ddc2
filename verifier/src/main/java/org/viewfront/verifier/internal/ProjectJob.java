package org.viewfront.verifier.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.viewfront.core.Budget;
import org.viewfront.core.CheckResult;
import org.viewfront.core.Cut;
import org.viewfront.core.InputException;
import org.viewfront.core.Problem;
import org.viewfront.core.PropertyResult;
import org.viewfront.core.Verdict;
import org.viewfront.prob.Bounds;
import org.viewfront.prob.internal.Search;
import org.viewfront.refinement.Machine;
import org.viewfront.refinement.Name;
import org.viewfront.refinement.Project;
import org.viewfront.refinement.Refinement;
import org.viewfront.refinement.RefinementResult;
import org.viewfront.refinement.internal.checked.CheckedProject;
import org.viewfront.refinement.internal.checked.StaticChecker;
import org.viewfront.report.Report;
import org.viewfront.verifier.Options;

/** The work on one Event-B project. */
public final class ProjectJob {
  private final Project project;
  private final Options options;
  private final Budget budget;

  public ProjectJob(Project project, Options options) {
    this.project = options.machine().map(project::restrictedTo).orElse(project);
    this.options = options;
    this.budget = options.startBudget();
  }

  public RefinementResult prove() {
    return options.listsOnly() ? Refinement.list(project) : Refinement.check(project, budget);
  }

  public Report refine(String file) {
    Report.Builder report = Report.about(file, "refine").refinement(prove());
    options.machine().ifPresent(report::machine);
    return report.build();
  }

  public Report check(String file, Backends backends) {
    return Report.about(file, "check")
        .machine(String.join(", ", targets()))
        .check(search(backends))
        .build();
  }

  public CheckResult search(Backends backends) {
    List<String> targets = targets();
    backends.prob().warmUp();
    CheckedProject checked = StaticChecker.check(project);
    List<CheckResult> results = new ArrayList<>();
    for (String machine : targets) {
      Search search =
          Search.of(checked, machine, options.bounds().orElseGet(Bounds::defaults))
              .withAll(options.settlesAll())
              .withDeadlock(options.checksDeadlock());
      results.add(backends.prob().check(search, budget));
    }
    return results.size() == 1 ? results.get(0) : merged(targets, results);
  }

  /** The chosen machine, or else those that nothing refines. */
  private List<String> targets() {
    Set<String> refined =
        project.machines().stream()
            .flatMap(m -> m.refined().stream())
            .map(Name::text)
            .collect(Collectors.toSet());
    List<String> leaves =
        project.machines().stream()
            .map(Machine::name)
            .filter(name -> !refined.contains(name))
            .toList();
    if (leaves.isEmpty()) {
      List<Problem> problems = new ArrayList<>(StaticChecker.check(project).problems());
      problems.add(
          Problem.error(project.name(), "there is no machine to search; `refine` checks contexts"));
      throw new InputException(problems);
    }
    return leaves;
  }

  /** One result for several machines, in which each property and cut names its own. */
  private static CheckResult merged(List<String> machines, List<CheckResult> results) {
    boolean complete =
        results.stream().allMatch(r -> r.cuts().isEmpty() && r.verdict() != Verdict.ERROR);
    List<PropertyResult> properties = new ArrayList<>();
    List<Cut> cuts = new ArrayList<>();
    Set<Problem> problems = new LinkedHashSet<>();
    for (int i = 0; i < results.size(); i++) {
      String machine = machines.get(i);
      for (PropertyResult found : results.get(i).properties()) {
        Verdict verdict = complete ? found.verdict() : found.verdict().and(Verdict.UNKNOWN);
        properties.add(
            new PropertyResult(machine + "/" + found.name(), verdict, found.counterexample()));
      }
      results
          .get(i)
          .cuts()
          .forEach(cut -> cuts.add(new Cut(cut.reason(), machine + ": " + cut.detail())));
      problems.addAll(results.get(i).problems());
    }
    return new CheckResult(
        results.get(0).engine(),
        properties,
        cuts,
        List.copyOf(problems),
        results.stream().mapToLong(CheckResult::states).sum(),
        results.stream().map(CheckResult::time).reduce(Duration.ZERO, Duration::plus));
  }
}
