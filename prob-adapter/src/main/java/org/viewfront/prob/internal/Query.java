package org.viewfront.prob.internal;

import de.prob.animator.command.AbstractCommand;
import de.prob.parser.ISimplifiedROMap;
import de.prob.prolog.output.IPrologTermOutput;
import de.prob.prolog.term.PrologTerm;
import de.prob.prolog.term.VariablePrologTerm;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A kernel command made of ready terms, for the commands that would need its Groovy model. */
final class Query extends AbstractCommand {
  private final List<PrologTerm> goals;
  private final Map<String, PrologTerm> answer = new HashMap<>();

  Query(PrologTerm... goals) {
    this.goals = List.of(goals);
  }

  @Override
  public void writeCommand(IPrologTermOutput output) {
    goals.forEach(goal -> goal.toTermOutput(output));
  }

  @Override
  public void processResult(ISimplifiedROMap<String, PrologTerm> bindings) {
    // The bindings are a view that is valid only during this call.
    for (PrologTerm goal : goals) {
      for (int i = 1; i <= goal.getArity(); i++) {
        if (goal.getArgument(i) instanceof VariablePrologTerm variable) {
          answer.put(variable.getName(), bindings.get(variable.getName()));
        }
      }
    }
  }

  /** The value that ProB gave a variable of the goals. */
  PrologTerm get(String variable) {
    return Objects.requireNonNull(answer.get(variable));
  }
}
