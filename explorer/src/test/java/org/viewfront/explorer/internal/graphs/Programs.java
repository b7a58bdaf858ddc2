package org.viewfront.explorer.internal.graphs;

import java.util.List;
import org.viewfront.core.Budget;
import org.viewfront.core.CheckResult;
import org.viewfront.core.PropertyResult;
import org.viewfront.core.Verdict;
import org.viewfront.explorer.internal.Explorer;
import org.viewfront.explorer.internal.Task;
import org.viewfront.program.Model;
import org.viewfront.program.Program;
import org.viewfront.program.internal.flow.Flow;
import org.viewfront.program.internal.flow.Transitions;

/** Short ways from a program's text to a result. */
final class Programs {
  private Programs() {}

  static Task task(String text, Model model) {
    return task(text, model, Long.MAX_VALUE, Budget.unlimited().withJobs(1));
  }

  static Task task(String text, Model model, long maxStates, Budget budget) {
    Flow flow = Flow.of(Program.parse("test.vf", text));
    return new Task(Transitions.of(flow), model, true, maxStates, budget);
  }

  static CheckResult check(String text) {
    return Explorer.check(task(text, Model.RC11), new GraphSearch());
  }

  static List<String> violated(CheckResult result) {
    return result.properties().stream()
        .filter(property -> property.verdict() == Verdict.VIOLATED)
        .map(PropertyResult::name)
        .toList();
  }
}
