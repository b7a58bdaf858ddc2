package org.viewfront.verifier.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.viewfront.core.Cut;
import org.viewfront.core.Problem;
import org.viewfront.core.internal.Texts;
import org.viewfront.explorer.internal.Evaluation;
import org.viewfront.explorer.internal.Snapshot;
import org.viewfront.explorer.internal.Task;
import org.viewfront.explorer.internal.graphs.Executions;
import org.viewfront.program.Model;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Flow;
import org.viewfront.program.internal.flow.Node;
import org.viewfront.program.internal.flow.Origin;
import org.viewfront.program.internal.flow.Point;
import org.viewfront.program.internal.flow.Property;
import org.viewfront.program.internal.flow.Site;
import org.viewfront.program.internal.flow.Source;
import org.viewfront.program.internal.flow.Transitions;
import org.viewfront.program.internal.litmus.LitmusTest;
import org.viewfront.report.HerdLog;
import org.viewfront.verifier.Options;

/** Lists the executions of one litmus test, and counts them by their final states. */
public final class LitmusJob implements Executions.Visitor {
  private final LitmusTest test;
  private final Property filter;
  private final Property condition;
  private final FinalStates states;

  /** A thread that faults ends at a label of its own, so that the execution is listed. */
  private final Map<Expr.At, Node.Fault> faults = new HashMap<>();

  private final Map<Integer, Problem> faultsReached = new TreeMap<>();
  private long satisfying;
  private long others;
  private boolean racy;

  private LitmusJob(LitmusTest test) {
    this.test = test;
    this.filter = claim(test.filter());
    this.condition = claim(test.condition());
    this.states = new FinalStates(test);
  }

  public static HerdLog run(Path file, Options options) {
    long start = System.nanoTime();
    UnusedOptions.refuseMemory(file.toString(), options, "litmus");
    if (options.processor().isPresent()) {
      throw Inputs.error(
          file, "executions are listed only under rc11, rar and sc; for a processor use `check`");
    }
    return new LitmusJob(read(file, options)).list(options, start);
  }

  private static LitmusTest read(Path file, Options options) {
    if (Files.isDirectory(file)) {
      throw Inputs.error(file, "this is a folder, and no .litmus or .vf file");
    }
    String name = file.toString();
    return LitmusTest.isNamed(name)
        ? LitmusTest.read(
            new Source(name, Texts.normalise(Texts.read(file))), options.defines().keySet())
        : LitmusTest.of(Flow.of(Inputs.program(file, options)));
  }

  private HerdLog list(Options options, long start) {
    Flow flow = test.flow();
    Model model = Models.searched(flow.model(), options);
    NativeJob.requireModel(flow, model);
    Task task =
        NativeJob.task(
            observed(), model, true, NativeJob.maxStates(options), options.startBudget());
    List<Cut> cuts = Executions.enumerate(task, this);
    if (cuts.isEmpty()
        && !faults.isEmpty()
        && faultsReached.isEmpty()
        && task.properties().contains(Task.NO_HANG)) {
      // Others may wait for ever for a thread that faults. Left as it is, such a fault is a cut.
      Task unchanged =
          NativeJob.task(Transitions.of(flow), model, true, task.maxStates(), task.budget());
      cuts = Executions.enumerate(unchanged, (end, hasRace) -> {});
    }
    return new HerdLog(
        flow.name(),
        HerdLog.Quantifier.valueOf(test.quantifier().name()),
        test.conditionText(),
        states.lines(),
        satisfying,
        others,
        racy,
        List.copyOf(faultsReached.values()),
        cuts,
        Duration.ofNanos(System.nanoTime() - start));
  }

  /**
   * Returns the program with ensures that mention all that is looked at, so that none is dropped.
   */
  private Transitions observed() {
    Flow flow = test.flow();
    List<List<Point>> threads = new ArrayList<>();
    List<Property> watched = new ArrayList<>(List.of(filter, condition));
    for (List<Point> points : Transitions.of(flow).points()) {
      List<Point> ending = new ArrayList<>(points);
      for (Point point : points) {
        if (point.node() instanceof Node.Fault fault) {
          Expr.At at = new Expr.At(threads.size(), "$fault" + point.number());
          Site site = new Site(fault.site().origin(), true, List.of(at.label()), List.of());
          ending.set(point.number(), new Point(point.number(), new Node.End(site), List.of()));
          faults.put(at, fault);
          watched.add(claim(at));
        }
      }
      threads.add(ending);
    }
    for (LitmusTest.Column column : test.columns()) {
      for (Expr value : column.values()) {
        watched.add(claim(value));
      }
    }
    return new Transitions(flow.claiming(List.of(), watched, List.of(filter.name())), threads);
  }

  private static Property claim(Expr condition) {
    return new Property("condition", condition, new Origin(1, 0, ""));
  }

  @Override
  public void visit(Snapshot end, boolean hasRace) {
    if (hasFault(end) || !Evaluation.holds(test.flow(), filter, end)) {
      return;
    }
    racy |= hasRace;
    states.add(end);
    if (Evaluation.holds(test.flow(), condition, end)) {
      satisfying++;
    } else {
      others++;
    }
  }

  private boolean hasFault(Snapshot end) {
    boolean found = false;
    for (Map.Entry<Expr.At, Node.Fault> entry : faults.entrySet()) {
      if (end.isAt(entry.getKey().thread(), entry.getKey().label())) {
        found = true;
        Origin origin = entry.getValue().site().origin();
        if (!faultsReached.containsKey(origin.offset())) {
          faultsReached.put(
              origin.offset(),
              test.flow().error(origin, entry.getValue().message()).problems().get(0));
        }
      }
    }
    return found;
  }
}
