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
    if (!outputsAreWritable()) {
      return exit;
    }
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

  /** Finds a mistake in an output's path before the work, not after it. */
  private boolean outputsAreWritable() {
    for (Flag flag : List.of(Flag.ARCHIVE, Flag.HTML, Flag.DOT, Flag.JUNIT)) {
      Path file = arguments.path(flag).orElse(null);
      try {
        if (file != null) {
          WholeFiles.requireWritable(file);
        }
      } catch (IOException e) {
        String name = String.valueOf(file);
        Problem problem = Problem.error(name, "cannot be written: " + FileErrors.cause(e));
        show(Report.about(name, arguments.command().word()).problems(List.of(problem)).build());
      }
    }
    return exit == Exit.SUCCESS;
  }

  private boolean writesReports() {
    return arguments.has(Flag.HTML) || arguments.has(Flag.DOT) || arguments.has(Flag.JUNIT);
  }

  private void attempt(Path input, Runnable work) {
    if (terminal.outputFailed() && !writesReports()) {
      // Nobody is left to hear the result, as after `| head`.
      return;
    }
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
    } else if (isOutOfMemory(failure)) {
      cause = "out of memory; give Java more, as with VIEWFRONT_OPTS=-Xmx8g";
    } else if (failure.getStackTrace().length > 0) {
      cause += " in " + failure.getStackTrace()[0];
    }
    return Report.about(file, command).problems(List.of(Problem.error(file, cause))).build();
  }

  /** The error arrives wrapped if it struck another thread or a class's initialisation. */
  private static boolean isOutOfMemory(Throwable failure) {
    Throwable cause = failure.getCause();
    return failure instanceof OutOfMemoryError || (cause != null && isOutOfMemory(cause));
  }

  private void show(Report report) {
    if (writesReports()) {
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
