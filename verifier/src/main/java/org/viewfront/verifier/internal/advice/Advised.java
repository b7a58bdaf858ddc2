package org.viewfront.verifier.internal.advice;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.viewfront.core.InputException;
import org.viewfront.core.internal.FileErrors;
import org.viewfront.report.Advice;
import org.viewfront.report.Report;
import org.viewfront.verifier.internal.Inputs;
import org.viewfront.verifier.internal.Outputs;

/** A report with advice, which can be saved. */
public final class Advised {
  private final Report report;
  private final String source;
  private final List<Edit> edits;

  Advised(Report report, String source, List<Edit> edits) {
    this.report = report;
    this.source = source;
    this.edits = edits;
  }

  public Report report() {
    return report;
  }

  Advised noting(String remark) {
    return new Advised(report.toBuilder().note(remark).build(), source, edits);
  }

  /** Saves the advised program, if there is one. A failure goes into the report with the advice. */
  public Report write(Path input, Path output) {
    if (report.advice().flatMap(Advice::source).isEmpty()) {
      return report.toBuilder()
          .note("there is no advice, so " + output + " was not written")
          .build();
    }
    try {
      if (edits.isEmpty() && Files.exists(output) && Files.isSameFile(input, output)) {
        return report;
      }
      Optional<byte[]> edited = Rewriter.apply(Files.readAllBytes(input), source, edits);
      if (edited.isEmpty()) {
        throw Inputs.error(input, "it has changed since it was read, so nothing was written");
      }
      Outputs.write(output, edited.get());
      return report.toBuilder().wrote(output).build();
    } catch (IOException e) {
      return failing(Inputs.error(input, "cannot be read again: " + FileErrors.cause(e)));
    } catch (InputException e) {
      return failing(e);
    }
  }

  private Report failing(InputException failure) {
    return report.toBuilder().problems(failure.problems()).build();
  }
}
