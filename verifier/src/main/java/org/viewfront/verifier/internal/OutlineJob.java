package org.viewfront.verifier.internal;

import org.viewfront.outlines.internal.OwickiGries;
import org.viewfront.program.Model;
import org.viewfront.program.Program;
import org.viewfront.program.internal.flow.Flow;
import org.viewfront.report.Report;
import org.viewfront.verifier.Options;

/** The work on one program's proof outline. */
public final class OutlineJob {
  private final Program program;
  private final Options options;

  public OutlineJob(Program program, Options options) {
    this.program = program;
    this.options = options;
  }

  public Report prove() {
    Report.Builder report = Report.about(program.file(), "prove").source(program.source());
    Model model = options.model().or(program::model).orElse(Model.RAR);
    // A file's rc11 gives way to rar, which allows all that it does; a chosen model never does.
    if (model == Model.RC11 && options.model().isEmpty()) {
      model = Model.RAR;
      report.note(
          "the program names rc11, which has no proof rules; rar allows all that rc11 does, and more, since it has no release sequences");
    }
    if (program.properties().isEmpty()) {
      report.note("the program has no assert, invariant or ensure, so there is nothing to prove");
    }
    if (Flow.of(program).locations().stream().anyMatch(location -> !location.atomic())) {
      report.note("the proof says nothing of data races on plain locations");
    }
    return report
        .model(model.toString())
        .outline(OwickiGries.prove(program, model, options.startBudget()))
        .build();
  }
}
