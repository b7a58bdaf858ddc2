package org.viewfront.verifier;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.viewfront.core.Budget;
import org.viewfront.core.Cut;
import org.viewfront.core.Verdict;
import org.viewfront.program.Program;
import org.viewfront.report.Report;

class ThreadSafetyTest {
  private static final Options NATIVE = Options.defaults();
  private static final Options PROB = NATIVE.withEngine(Engine.PROB);

  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Verifier verifier = Verifier.create();
  private final Program right = example("mp.vf");
  private final Program wrong = example("mp-relaxed.vf");
  private final Program outline = example("outlines/message-passing.vf");

  private static Program example(String name) {
    return Program.read(Path.of(System.getProperty("viewfront.root"), "examples", name));
  }

  @AfterEach
  void close() {
    threads.shutdownNow();
    verifier.close();
  }

  private List<Callable<Report>> jobsThatHold() {
    return List.of(
        () -> verifier.verify(right, NATIVE),
        () -> verifier.check(right, NATIVE),
        () -> verifier.check(right, PROB),
        () -> verifier.refine(wrong, NATIVE),
        () -> verifier.prove(outline, NATIVE),
        () -> verifier.advise(right, NATIVE));
  }

  @Test
  void jobsSideBySideGetTheirOwnAnswers() throws Exception {
    List<Future<Report>> violated = new ArrayList<>();
    violated.add(threads.submit(() -> verifier.check(wrong, PROB)));
    violated.add(threads.submit(() -> verifier.check(wrong, NATIVE)));
    violated.add(threads.submit(() -> verifier.advise(wrong, NATIVE)));
    for (Future<Report> report : threads.invokeAll(jobsThatHold())) {
      assertThat(report.get().verdict()).isEqualTo(Verdict.HOLDS);
    }
    for (Future<Report> report : violated) {
      assertThat(report.get().verdict()).isEqualTo(Verdict.VIOLATED);
    }
  }

  @Test
  void anInterruptCancelsOneCallAndIsKept() throws Exception {
    Program lock = example("ticket-lock.vf");
    List<Callable<Report>> jobs =
        List.of(
            () -> verifier.verify(lock, NATIVE),
            () -> verifier.refine(lock, NATIVE),
            () -> verifier.prove(outline, NATIVE),
            () -> verifier.check(example("algorithms/mcs-lock.vf"), NATIVE),
            () -> verifier.advise(lock, NATIVE));
    for (Callable<Report> job : jobs) {
      Thread.currentThread().interrupt();
      Report report;
      try {
        report = job.call();
      } finally {
        assertThat(Thread.interrupted()).isTrue();
      }
      assertCancelled(report);
    }
    assertThat(verifier.check(right, PROB).verdict()).isEqualTo(Verdict.HOLDS);
  }

  @Test
  void closingCancelsASearchByProb() {
    CompletableFuture<Boolean> searching = new CompletableFuture<>();
    Budget watched =
        Budget.unlimited()
            .reportingTo(
                line -> {
                  if (line.contains("states searched")) {
                    searching.complete(true);
                  }
                });
    CompletableFuture<Report> report =
        CompletableFuture.supplyAsync(
            () -> verifier.check(example("ticket-lock.vf"), PROB.withBudget(watched)), threads);
    CompletableFuture.anyOf(searching, report).join();
    verifier.close();
    assertCancelled(report.join());
  }

  private static void assertCancelled(Report report) {
    assertThat(report.verdict()).as(report.command()).isEqualTo(Verdict.UNKNOWN);
    assertThat(report.cuts())
        .as(report.command())
        .extracting(Cut::reason)
        .contains(Cut.Reason.CANCELLED);
  }
}
