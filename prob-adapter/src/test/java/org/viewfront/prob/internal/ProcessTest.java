package org.viewfront.prob.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.viewfront.prob.internal.Checks.countTo;
import static org.viewfront.prob.internal.Checks.counter;
import static org.viewfront.prob.internal.Checks.search;
import static org.viewfront.prob.internal.CutsTest.assertCut;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.viewfront.core.BackendException;
import org.viewfront.core.Budget;
import org.viewfront.core.CheckResult;
import org.viewfront.core.Cut.Reason;
import org.viewfront.core.Verdict;
import org.viewfront.refinement.Event;

class ProcessTest {
  private static final Search ENDLESS =
      search(counter().event(Event.named("up").then("x ≔ x + 1")));
  private static final Search SHORT = search(counter().event(countTo(3)));

  private final Set<ProcessHandle> others =
      ProcessHandle.current().children().collect(Collectors.toSet());

  private static ModelChecker checker(Limits limits) {
    return new ProbChecker(Installation.forThisComputer(), limits);
  }

  /** The processes that this test started and that still run: each ProB and its tether. */
  private Set<ProcessHandle> ours() {
    Set<ProcessHandle> now = new HashSet<>(ProcessHandle.current().children().toList());
    now.removeAll(others);
    return now;
  }

  private static Budget whenSearching(Runnable action) {
    return Budget.unlimited()
        .reportingTo(
            line -> {
              if (line.contains("states searched")) {
                action.run();
              }
            });
  }

  @AfterEach
  void nothingIsLeft() {
    assertThat(ours()).isEmpty();
  }

  @Test
  void timeOutAndCancellationEndTheProcess() {
    try (ModelChecker checker = checker(Limits.standard())) {
      Budget brief = Budget.unlimited().within(Duration.ofMillis(200));
      assertCut(checker.check(ENDLESS, brief), Reason.TIMEOUT, "--timeout");
      assertThat(ours()).isEmpty();
      AtomicBoolean stop = new AtomicBoolean();
      CheckResult result =
          checker.check(ENDLESS, whenSearching(() -> stop.set(true)).cancelledWhen(stop::get));
      assertCut(result, Reason.CANCELLED, "cancelled");
      assertThat(result.states()).isPositive();
      assertThat(ours()).isEmpty();
    }
  }

  @Test
  void aKilledProcessIsAFailureAndIsReplaced() {
    try (ModelChecker checker = checker(Limits.standard())) {
      Budget killing = whenSearching(() -> ours().forEach(ProcessHandle::destroyForcibly));
      assertThatThrownBy(() -> checker.check(ENDLESS, killing))
          .isInstanceOf(BackendException.class)
          .hasMessageContaining("ProB ended unexpectedly");
      assertThat(checker.check(SHORT, Budget.unlimited()).verdict()).isEqualTo(Verdict.HOLDS);
    }
  }

  @Test
  void checksShareTheCheckerAndCloseCancelsThem() {
    ModelChecker checker = checker(Limits.standard());
    checker.warmUp();
    CompletableFuture<Boolean> searching = new CompletableFuture<>();
    CompletableFuture<CheckResult> endless =
        CompletableFuture.supplyAsync(
            () -> checker.check(ENDLESS, whenSearching(() -> searching.complete(true))));
    CompletableFuture.anyOf(searching, endless).join();
    assertThat(checker.check(SHORT, Budget.unlimited()).states()).isEqualTo(4);
    assertThat(checker.check(SHORT, Budget.unlimited()).states()).isEqualTo(4);
    assertThat(ours()).hasSize(4);
    checker.close();
    assertCut(endless.join(), Reason.CANCELLED, "cancelled");
  }

  @Test
  void anEventThatTakesTooLong() {
    Event.Builder hard = Event.named("e").where("max({n·n ∈ 1‥90000000 ∣ n ∗ n + x}) = 2");
    try (ModelChecker checker = checker(new Limits(1000, 200, 1024))) {
      CheckResult result = checker.check(search(counter().event(hard)), Budget.unlimited());
      assertCut(result, Reason.TIMEOUT, "gave up on e after 200 ms");
    }
  }

  @Test
  void memoryRunsOut() {
    Event.Builder huge =
        Event.named("e").where("union(ℙ(1‥40 + x)) ∩ union({s·s ⊆ 1‥40 ∣ s ∪ {x}}) = {1}");
    try (ModelChecker checker = checker(new Limits(1000, 20_000, 300))) {
      CheckResult result = checker.check(search(counter().event(huge)), Budget.unlimited());
      assertCut(result, Reason.MEMORY, "300 MB");
    }
  }

  @Test
  void unpacksOnceAndMendsAHalfUnpackedCopy(@TempDir Path cache) throws IOException {
    Installation installation = linux(cache);
    List<Path> both =
        List.of(1, 2).parallelStream().map(ignored -> installation.executable()).toList();
    Path executable = both.get(0);
    assertThat(executable).isEqualTo(both.get(1)).startsWith(cache.resolve("viewfront"));
    long size = Files.size(executable);
    Files.delete(executable.resolveSibling("unpacked"));
    Files.writeString(executable, "half");
    assertThat(installation.executable()).hasSize(size).isExecutable();
    Path library = executable.resolveSibling("lib/counter.so");
    byte[] whole = Files.readAllBytes(library);
    Files.write(library, new byte[whole.length]);
    installation.executable();
    assertThat(library).hasBinaryContent(whole);
  }

  @Test
  void saysWhatToDoWhereProbCannotRun(@TempDir Path folder) throws IOException {
    assertThatThrownBy(new Installation("Linux", "aarch64", "home", Map.of())::executable)
        .isInstanceOf(BackendException.class)
        .hasMessageContaining("--engine native");
    assertThatThrownBy(linux(Files.createFile(folder.resolve("file")))::executable)
        .isInstanceOf(BackendException.class)
        .hasMessageContaining("XDG_CACHE_HOME");
    assertThatThrownBy(new Installation("Linux", "amd64", "?", Map.of())::executable)
        .hasMessageContaining("no home folder");
    Path broken = Files.writeString(folder.resolve("probcli"), "#!/bin/sh\necho no libc; exit 127");
    assertThatThrownBy(() -> ProbProcess.launch(broken, 100))
        .isInstanceOf(BackendException.class)
        .hasMessageContaining("ProB could not start");
    assertThat(broken.toFile().setExecutable(true)).isTrue();
    try (ProbProcess process = ProbProcess.launch(broken, 100)) {
      assertThatThrownBy(() -> process.ask("true.", Budget.unlimited()))
          .hasMessageContaining("ProB could not start with exit code 127: no libc");
    }
  }

  private static Installation linux(Path cache) {
    return new Installation("Linux", "amd64", "home", Map.of("XDG_CACHE_HOME", cache.toString()));
  }
}
