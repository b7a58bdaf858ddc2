package org.viewfront.verifier.internal;

import org.viewfront.core.Budget;
import org.viewfront.core.CheckResult;
import org.viewfront.refinement.Project;
import org.viewfront.refinement.Refinement;
import org.viewfront.refinement.RefinementResult;
import org.viewfront.refinement.internal.checked.StaticChecker;
import org.viewfront.report.Report;
import org.viewfront.verifier.Engine;
import org.viewfront.verifier.Options;

/** The work on one Event-B project. */
public final class ProjectJob {
  private final Project project;
  private final Options options;
  private final Budget budget;

  public ProjectJob(Project project, Options options) {
    this.project = options.machine().map(project::restrictedTo).orElse(project);
    if (options.engine().orElse(Engine.PROB) != Engine.PROB) {
      throw Inputs.error(
          project.name(),
          "the native engine searches programs; a Rodin project needs --engine prob");
    }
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
    backends.prob().warmUp();
    ProjectSearch search = new ProjectSearch(StaticChecker.check(project), options);
    Report.Builder report =
        Report.about(file, "check")
            .machine(String.join(", ", search.targets()))
            .check(search.run(backends.prob(), budget));
    search.coverage().forEach(report::note);
    return report.build();
  }

  public CheckResult search(Backends backends) {
    backends.prob().warmUp();
    return new ProjectSearch(StaticChecker.check(project), options).run(backends.prob(), budget);
  }
}
