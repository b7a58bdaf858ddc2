package org.viewfront.explorer.internal.views;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.viewfront.core.Cut;
import org.viewfront.explorer.internal.Findings;
import org.viewfront.explorer.internal.Task;

/**
 * Works through the states breadth first, so that counterexamples are short and a shallow one is
 * found even among infinitely many states.
 *
 * <p>In each round, workers expand stretches of the waiting states while the store stands still.
 * Their harvests are then entered in order, so the result is the same for any number of workers.
 */
final class Frontier {
  private static final int STRETCH = 64;
  private static final int MOST_STRETCHES = 128;

  /** About how many bytes of successors a round may make. */
  private static final long ROUND_BYTES = 1 << 22;

  /** Below this many states, the second core is better left to the compiler. */
  private static final int LARGE = 20_000;

  /** At this many states, a few runs are followed to their ends before the search goes on. */
  private static final int WIDE = 50_000;

  private static final int DIVE_STEPS = 2_000;

  private final Task task;
  private final Findings findings;
  private final Code code;
  private final StateStore store = new StateStore();
  private final Limits limits;
  private final Set<String> broken = new HashSet<>();
  private final List<Worker> workers = new ArrayList<>();
  private final List<Harvest> harvests = new ArrayList<>();
  private final AtomicInteger nextStretch = new AtomicInteger();
  private @Nullable ExecutorService pool;

  /** The round expands the states from {@code done} up to {@code end}. */
  private int done;

  private int end;

  Frontier(Task task, Findings findings, long patience) {
    this.task = task;
    this.findings = findings;
    this.code = new Code(task, findings.properties().contains(Task.NO_HANG));
    this.limits = new Limits(task, code, store, patience);
    workers.add(new Worker());
  }

  /** Searches until the findings are decided, all is covered, a limit is met or there is a race. */
  void search() {
    try {
      Optional<Cut> cut = rounds();
      if (cut.isPresent()) {
        findings.cut(cut.get());
      }
    } catch (OutOfMemoryError full) {
      // Other searches may share the heap, so the store's own bound is not always enough.
      harvests.clear();
      findings.cut(
          new Cut(Cut.Reason.MEMORY, "memory ran out after " + limits.states() + " states"));
    } finally {
      findings.addStates(limits.states());
      if (pool != null) {
        pool.shutdownNow();
      }
    }
  }

  Set<Shortcut> shortcuts() {
    return workers.get(0).expander.used;
  }

  private Optional<Cut> rounds() {
    if (!addInitialStates()) {
      return Optional.of(limits.full(0));
    }
    long width = 1;
    boolean dived = false;
    Optional<Cut> cut = Optional.empty();
    while (done < store.size() && cut.isEmpty()) {
      end = (int) Math.min(store.size(), done + width);
      int stretches = (end - done + STRETCH - 1) / STRETCH;
      expand(stretches);
      long bytes = 1;
      boolean fits = true;
      for (int i = 0; i < stretches; i++) {
        Harvest harvest = harvests.get(i);
        bytes += harvest.bytes.size;
        if (report(harvest)) {
          return Optional.empty();
        }
        fits &= store.addAll(harvest, limits.room());
      }
      cut = fits ? limits.interruption(done) : Optional.of(limits.full(done));
      width = Math.min(2 * width, 1 + ROUND_BYTES * (end - done) / bytes);
      width = Math.min(width, STRETCH * MOST_STRETCHES);
      done = end;
      if (!dived && store.size() >= WIDE && cut.isEmpty()) {
        dived = true;
        if (new Frontier(task, findings, Limits.PATIENCE).dive()) {
          return cut;
        }
      }
      if (cut.isEmpty() && done < store.size()) {
        cut = limits.reached(done);
      }
    }
    return cut;
  }

  /**
   * Follows some runs at random, since breadth first is slow to reach a violation that needs every
   * thread to finish. It tells whether what it found ends the search, and claims nothing otherwise.
   */
  private boolean dive() {
    Random random = new Random(0);
    addInitialStates();
    for (int steps = 0, fresh = 0; steps < DIVE_STEPS && task.budget().spent().isEmpty(); steps++) {
      int first = fresh < store.size() ? fresh : 0;
      done = first + random.nextInt(store.size() - first);
      end = done + 1;
      fresh = store.size();
      expand(1);
      if (report(harvests.get(0))) {
        return true;
      } else if (!store.addAll(harvests.get(0), WIDE)) {
        break;
      }
    }
    return false;
  }

  private boolean addInitialStates() {
    Harvest initial = new Harvest();
    Encoder encoder = new Encoder(code, shortcuts());
    for (List<Long> params : task.paramValues()) {
      initial.add(StateStore.NO_PARENT, State.initial(code, params), encoder);
    }
    return store.addAll(initial, limits.room());
  }

  /** Passes on what a harvest found, and tells whether that ends the search. */
  private boolean report(Harvest harvest) {
    limits.addFinals(harvest.finals);
    for (int i = 0; i < harvest.cuts.size(); i++) {
      findings.cut(harvest.cuts.get(i));
    }
    for (int i = 0; i < harvest.violations.size(); i++) {
      Harvest.Violation violation = harvest.violations.get(i);
      if (broken.add(violation.property())) {
        findings.violate(violation.property(), new Tracer(code, store).run(violation));
        if (findings.isDecided() || violation.property().equals(Task.RACE_FREE)) {
          return true;
        }
      }
    }
    return false;
  }

  private void expand(int stretches) {
    while (harvests.size() < stretches) {
      harvests.add(new Harvest());
    }
    nextStretch.set(0);
    int jobs = store.size() < LARGE ? 1 : Math.min(task.budget().jobs(), stretches / 2);
    if (jobs <= 1) {
      workers.get(0).run();
      return;
    }
    if (pool == null) {
      pool = Executors.newCachedThreadPool();
    }
    List<Future<?>> others = new ArrayList<>();
    for (int i = 1; i < jobs; i++) {
      if (workers.size() == i) {
        workers.add(new Worker());
      }
      others.add(pool.submit(workers.get(i)));
    }
    try {
      workers.get(0).run();
    } finally {
      for (Future<?> other : others) {
        await(other);
      }
    }
  }

  /** A round is short, so an interrupt is kept for the next poll of the budget. */
  private static void await(Future<?> work) {
    boolean interrupted = false;
    try {
      while (true) {
        try {
          work.get();
          return;
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private final class Worker implements Runnable {
    final Expander expander = new Expander(task, code, store, limits, broken);

    @Override
    public void run() {
      for (int i = nextStretch.getAndIncrement();
          done + i * STRETCH < end;
          i = nextStretch.getAndIncrement()) {
        Harvest harvest = harvests.get(i);
        harvest.clear();
        int first = done + i * STRETCH;
        for (int id = first; id < Math.min(end, first + STRETCH); id++) {
          if ((id - first) % 8 == 0 && limits.interrupts(0)) {
            break;
          }
          expander.expand(id, harvest);
        }
      }
    }
  }
}
