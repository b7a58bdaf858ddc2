package org.viewfront.cli;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.viewfront.core.Cut;
import org.viewfront.core.InputException;
import org.viewfront.core.Problem;
import org.viewfront.report.HerdLog;
import org.viewfront.report.Report;
import org.viewfront.verifier.Options;
import org.viewfront.verifier.Verifier;

/** Runs litmus tests side by side, and prints their logs in the order of the arguments. */
final class LitmusBatch {
  /** What one input has for standard output and for standard error. */
  private record Output(String log, String complaints, Exit exit) {}

  private final Verifier verifier;
  private final Options options;
  private final Terminal terminal;

  LitmusBatch(Verifier verifier, Options options, Terminal terminal) {
    this.verifier = verifier;
    this.options = options;
    this.terminal = terminal;
  }

  Exit run(List<Path> inputs) {
    Exit exit = Exit.SUCCESS;
    List<Path> tests = new ArrayList<>();
    for (Path input : inputs) {
      try {
        tests.addAll(ProgramFolders.expand(input));
      } catch (InputException e) {
        exit = exit.and(show(failure(input, e)));
      }
    }
    ExecutorService workers = Executors.newFixedThreadPool(options.startBudget().jobs());
    try {
      Deque<Future<Output>> outputs = new ArrayDeque<>();
      for (Path test : tests) {
        outputs.add(workers.submit(new Job(test)));
      }
      while (!outputs.isEmpty() && !terminal.outputFailed()) {
        exit = exit.and(show(outputs.remove().get()));
      }
      return exit;
    } catch (ExecutionException e) {
      throw new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Exit.FAILED;
    } finally {
      workers.shutdownNow();
    }
  }

  private Exit show(Output output) {
    terminal.print(output.log());
    if (!output.complaints().isEmpty()) {
      terminal.complain(output.complaints());
    }
    return output.exit();
  }

  private static Output failure(Path test, Throwable cause) {
    String command = Command.LITMUS.word();
    if (cause instanceof InputException bad) {
      Report report = Report.about(test.toString(), command).problems(bad.problems()).build();
      return new Output("", report.text(), Exit.BAD_INPUT);
    }
    return new Output("", Batch.failure(test.toString(), command, cause).text(), Exit.FAILED);
  }

  private final class Job implements Callable<Output> {
    private final Path test;

    Job(Path test) {
      this.test = test;
    }

    @Override
    public Output call() {
      try {
        HerdLog log = verifier.litmus(test, options);
        StringBuilder complaints = new StringBuilder();
        for (Problem fault : log.faults()) {
          complaints.append(fault).append('\n');
        }
        for (Cut cut : log.cuts()) {
          String message = "final states may be missing: " + cut.detail();
          complaints.append(Problem.warning(test.toString(), message)).append('\n');
        }
        return new Output(log.text(), complaints.toString(), Exit.SUCCESS);
      } catch (RuntimeException | VirtualMachineError | LinkageError e) {
        return failure(test, e);
      }
    }
  }
}
