package org.viewfront.verifier.internal;

import java.util.Optional;
import java.util.OptionalInt;
import org.viewfront.core.Budget;
import org.viewfront.core.CheckResult;
import org.viewfront.explorer.internal.Explorer;
import org.viewfront.explorer.internal.Searches;
import org.viewfront.explorer.internal.Task;
import org.viewfront.explorer.internal.hardware.HardwareSearch;
import org.viewfront.prob.Bounds;
import org.viewfront.program.Model;
import org.viewfront.program.Processor;
import org.viewfront.program.Program;
import org.viewfront.program.internal.flow.Flow;
import org.viewfront.program.internal.flow.Fragment;
import org.viewfront.program.internal.flow.Processors;
import org.viewfront.program.internal.flow.Transitions;
import org.viewfront.report.Report;
import org.viewfront.verifier.Engine;
import org.viewfront.verifier.Options;
import org.viewfront.verifier.internal.advice.Advised;
import org.viewfront.verifier.internal.advice.Adviser;
import org.viewfront.verifier.internal.advice.Target;

/** A search of one program by the native engine. Nothing here may load ProB, Z3 or Guice. */
public final class NativeJob {
  private NativeJob() {}

  /** The native engine is the default, unless an option is set that only ProB has. */
  public static boolean isWanted(Program program, Options options) {
    Optional<Bounds> bounds = options.bounds();
    boolean forProb =
        options.memory().isPresent()
            || (bounds.isPresent()
                && (!bounds.get().cards().isEmpty() || bounds.get().symmetry().isPresent()));
    Engine engine = options.engine().orElse(forProb ? Engine.PROB : Engine.NATIVE);
    if (engine == Engine.NATIVE && forProb) {
      throw Inputs.error(program.file(), "--memory, --card and --symmetry are for --engine prob");
    }
    return engine == Engine.NATIVE;
  }

  public static Report check(Program program, Options options) {
    Model model = Models.searched(program.model(), options);
    Report.Builder report =
        Report.about(program.file(), "check")
            .model(Models.name(model, options))
            .source(program.source());
    CheckResult result =
        search(
            Flow.of(program),
            model,
            options.processor(),
            options.settlesAll(),
            maxStates(options),
            options.startBudget());
    if (result.properties().isEmpty()) {
      report.note("the program has no assert, invariant or ensure, and can neither race nor hang");
    }
    return report.check(result).build();
  }

  public static Advised advise(Program program, Options options) {
    UnusedOptions.refuseMemory(program.file(), options, "advise");
    Target target =
        new Target(
            Models.searched(program.model(), options), options.processor(), maxStates(options));
    return Adviser.advise(program, target, options.startBudget());
  }

  static long maxStates(Options options) {
    OptionalInt chosen =
        options.bounds().isPresent() ? options.bounds().get().maxStates() : OptionalInt.empty();
    return chosen.isPresent() ? chosen.getAsInt() : Long.MAX_VALUE;
  }

  /** A processor of the user's own takes the place of the model. */
  public static CheckResult search(
      Flow flow, Model model, Optional<Processor> own, boolean all, long maxStates, Budget budget) {
    if (own.isPresent() || model == Model.TSO || model == Model.ARM) {
      Processor processor = own.orElseGet(() -> Processors.of(model).orElseThrow());
      return new HardwareSearch(
              new Task(Transitions.of(flow), Model.ARM, all, maxStates, budget), processor)
          .run();
    }
    requireModel(flow, model);
    Task task = task(Transitions.of(flow), model, all, maxStates, budget);
    return Explorer.check(task, Searches.suiting(task));
  }

  public static void requireModel(Flow flow, Model model) {
    if (model == Model.RAR) {
      Fragment.requireReleaseAcquire(flow);
    } else if (model == Model.TSO || model == Model.ARM) {
      throw Inputs.error(
          flow.source().file(),
          "executions are listed only under rc11, rar and sc; for " + model + " use `check`");
    }
  }

  /**
   * An interleaving runs a thread in one order only, which would miss outcomes of unordered reads.
   * With every access seq_cst, rc11 is sc for any order within the threads.
   */
  public static Task task(
      Transitions program, Model model, boolean all, long maxStates, Budget budget) {
    return model == Model.SC && program.hasUnorderedReads()
        ? new Task(program.allSeqCst(), Model.RC11, all, maxStates, budget)
        : new Task(program, model, all, maxStates, budget);
  }
}
