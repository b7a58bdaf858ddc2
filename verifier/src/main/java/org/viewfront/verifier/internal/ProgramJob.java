package org.viewfront.verifier.internal;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.viewfront.core.Budget;
import org.viewfront.core.CheckResult;
import org.viewfront.prob.Bounds;
import org.viewfront.prob.internal.Exhaustion;
import org.viewfront.prob.internal.Search;
import org.viewfront.program.Model;
import org.viewfront.program.Program;
import org.viewfront.program.internal.flow.Flow;
import org.viewfront.program.internal.flow.Transitions;
import org.viewfront.refinement.Machine;
import org.viewfront.refinement.Project;
import org.viewfront.refinement.Refinement;
import org.viewfront.refinement.RefinementResult;
import org.viewfront.refinement.internal.checked.StaticChecker;
import org.viewfront.report.Report;
import org.viewfront.semantics.Memory;
import org.viewfront.semantics.internal.ProgramMachine;
import org.viewfront.verifier.Options;

/** The work on one program by way of Event-B. */
public final class ProgramJob {
  private final Program program;
  private final Options options;
  private final Budget budget;
  private final Memory memory;
  private final ProgramMachine refinement;

  public ProgramJob(Program program, Options options) {
    this.program = program;
    this.options = options;
    this.budget = options.startBudget();
    this.memory = memory(program, options);
    this.refinement = new ProgramMachine(program, memory);
  }

  private static Memory memory(Program program, Options options) {
    Model model = Models.proved(program, options);
    if (options.processor().isPresent()) {
      throw Inputs.error(
          program.file(),
          "a processor has no Event-B machine; it is for the native engine and for rely/guarantee proofs");
    }
    if (options.memory().isPresent()) {
      Memory chosen = options.memory().get();
      if (options.model().isPresent() && chosen.model() != model) {
        throw Inputs.error(
            program.file(),
            "the machine " + chosen + " states the model " + chosen.model() + ", not " + model);
      }
      return chosen;
    }
    return switch (model) {
      case RAR -> Memory.views();
      case SC -> Memory.sequential();
      default ->
          throw Inputs.error(
              program.file(),
              "there is no Event-B machine for the model "
                  + model
                  + "; use --model rar or --model sc, or `check` without --engine prob");
    };
  }

  public Machine machine() {
    return refinement.machine();
  }

  /** The refinement with all that it builds on, or the part that the chosen machine needs. */
  public Project project() {
    Project whole = Project.of(machine().name(), machine());
    return options.machine().map(whole::restrictedTo).orElse(whole);
  }

  public Report.Builder report(String command) {
    Report.Builder report =
        Report.about(program.file(), command)
            .model(memory.model().toString())
            .source(program.source());
    Models.noteChange(program, options, memory.model(), "Event-B machine", report);
    return report;
  }

  public Report verify(Backends backends) {
    backends.prob().warmUp();
    RefinementResult proved = prove();
    return searched("verify", backends).refinement(proved).build();
  }

  public Report refine() {
    return report("refine").refinement(prove()).build();
  }

  public Report check(Backends backends) {
    return searched("check", backends).build();
  }

  private RefinementResult prove() {
    Machine machine = refinement.withoutProperties();
    return options.listsOnly() ? Refinement.list(machine) : Refinement.check(machine, budget);
  }

  private Report.Builder searched(String command, Backends backends) {
    backends.prob().warmUp();
    Bounds bounds = options.bounds().orElseGet(Bounds::defaults);
    for (Map.Entry<String, Integer> size : refinement.cardinalities().entrySet()) {
      if (!bounds.cards().containsKey(size.getKey())) {
        bounds = bounds.andCard(size.getKey(), size.getValue());
      }
    }
    Machine machine = refinement.machine();
    List<Exhaustion> exhaustion =
        refinement.exhaustion().entrySet().stream()
            .map(e -> new Exhaustion(e.getKey(), e.getValue()))
            .toList();
    Search search =
        Search.of(StaticChecker.check(Project.of(machine.name(), machine)), machine.name(), bounds)
            .withAll(options.settlesAll())
            .withExhaustion(exhaustion);
    if (options.timeout().isEmpty() && options.bounds().isEmpty()) {
      search = search.withPatience(ProjectSearch.PATIENCE);
    }
    Report.Builder report = report(command);
    Replay replay = new Replay(Transitions.of(Flow.of(program)), memory, report::note);
    CheckResult result = refinement.inProgramTerms(backends.prob().check(search, budget), replay);
    report.check(Hangs.added(result, Flow.of(program), memory, options, budget, report::note));
    if (!bounds.cards().isEmpty()) {
      report.note(
          "bounds: "
              + bounds.cards().entrySet().stream()
                  .filter(e -> e.getValue() > 0)
                  .map(e -> e.getKey() + "=" + e.getValue())
                  .collect(Collectors.joining(" ")));
    }
    return report;
  }
}
