package org.viewfront.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.viewfront.core.BackendException;
import org.viewfront.core.InputException;
import org.viewfront.core.Problem;
import org.viewfront.core.internal.FileErrors;
import org.viewfront.core.internal.WholeFiles;
import org.viewfront.report.Report;

/** Runs a job on every input, whatever became of those before, and shows each report at once. */
final class Batch {
  private final Arguments arguments;
  private final Terminal terminal;
  private final List<Report> reports = new ArrayList<>();
  private Exit exit = Exit.SUCCESS;

  Batch(Arguments arguments, Terminal terminal) {
    this.arguments = arguments;
    this.terminal = terminal;
  }

  Exit run(Function<Path, List<Report>> job) {
    for (Path given : arguments.inputs()) {
      attempt(
          given,
          () -> {
            boolean expands = arguments.command().takesFolders();
            for (Path input : expands ? ProgramFolders.expand(given) : List.of(given)) {
              attempt(input, () -> job.apply(input).forEach(this::show));
            }
          });
    }
    arguments.path(Flag.HTML).ifPresent(file -> write(file, Report.html(reports)));
    arguments.path(Flag.DOT).ifPresent(file -> write(file, Report.dot(reports)));
    arguments.path(Flag.JUNIT).ifPresent(file -> write(file, Report.junit(reports)));
    return exit;
  }

  private void attempt(Path input, Runnable work) {
    String command = arguments.command().word();
    try {
      work.run();
    } catch (UsageException e) {
      throw e;
    } catch (InputException e) {
      show(Report.about(input.toString(), command).problems(e.problems()).build());
    } catch (RuntimeException | VirtualMachineError | LinkageError e) {
      show(failure(input.toString(), command, e));
      exit = Exit.FAILED;
    }
  }

  /** The report of a failure that is ours or a back end's, and says nothing about the input. */
  static Report failure(String file, String command, Throwable failure) {
    String cause = "internal error: " + failure;
    if (failure instanceof BackendException) {
      cause = String.valueOf(failure.getMessage());
    } else if (failure instanceof OutOfMemoryError) {
      cause = "out of memory; give Java more, as with VIEWFRONT_OPTS=-Xmx8g";
    } else if (failure.getStackTrace().length > 0) {
      cause += " in " + failure.getStackTrace()[0];
    }
    return Report.about(file, command).problems(List.of(Problem.error(file, cause))).build();
  }

  private void show(Report report) {
    if (arguments.has(Flag.HTML) || arguments.has(Flag.DOT) || arguments.has(Flag.JUNIT)) {
      reports.add(report);
    }
    report.listing().ifPresent(terminal::print);
    terminal.show(report, arguments.has(Flag.JSON));
    exit = exit.and(Exit.of(report, arguments.command()));
  }

  private void write(Path file, String text) {
    try {
      WholeFiles.write(file, text.getBytes(UTF_8));
    } catch (IOException e) {
      terminal.complain(file + ": cannot be written: " + FileErrors.cause(e) + "\n");
      exit = exit.and(Exit.BAD_INPUT);
    }
  }
}
