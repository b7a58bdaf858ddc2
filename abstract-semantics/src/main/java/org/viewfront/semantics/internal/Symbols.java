package org.viewfront.semantics.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Flow;
import org.viewfront.program.internal.flow.ThreadFlow;
import org.viewfront.program.internal.flow.Transitions;
import org.viewfront.refinement.Name;
import org.viewfront.refinement.Project;

/** The Event-B identifier of each thread, location and variable of a program. */
final class Symbols {
  private final Namespace names;
  private final List<String> threads;
  private final List<String> locations;
  private final Map<Expr, String> variables = new LinkedHashMap<>();
  private final Map<String, String> visible = new LinkedHashMap<>();
  private final Map<Expr.Bound, String> bound = new LinkedHashMap<>();

  Symbols(Transitions program, Project memory) {
    Flow flow = program.flow();
    names = new Namespace(declaredBy(memory));
    threads = flow.threads().stream().map(t -> names.identifier(t.name())).toList();
    // A carrier set is never empty, so a program without locations gets one.
    locations =
        flow.locations().isEmpty()
            ? List.of(names.identifier("unused"))
            : flow.locations().stream().map(l -> names.identifier(l.name())).toList();
    flow.params().forEach(p -> declare(p.param(), p.param().name()));
    flow.ghosts().forEach(g -> declare(g.ghost(), g.ghost().name()));
    for (ThreadFlow thread : flow.threads()) {
      for (Expr.Register register : thread.registers()) {
        if (!register.temporary()) {
          declare(register, thread.name() + "." + register.name());
        } else if (isAssigned(register, program)) {
          variables.put(
              register, names.identifier(thread.name() + register.name().replace("$", ".tmp")));
        }
      }
    }
  }

  /** Most temporaries live within one step, and need no variable. */
  private static boolean isAssigned(Expr.Register register, Transitions program) {
    return program.points(register.thread()).stream()
        .flatMap(point -> point.transitions().stream())
        .flatMap(step -> step.assignments().stream())
        .anyMatch(assignment -> assignment.target().equals(register));
  }

  private void declare(Expr variable, String name) {
    String identifier = names.identifier(name);
    variables.put(variable, identifier);
    visible.put(identifier, name);
  }

  private static List<String> declaredBy(Project project) {
    List<Name> declared = new ArrayList<>(List.of(Name.of("pc")));

    project
        .contexts()
        .forEach(
            context -> {
              declared.addAll(context.sets());
              declared.addAll(context.constants());
            });
    project
        .machines()
        .forEach(
            machine -> {
              declared.addAll(machine.variables());
              machine.events().forEach(event -> declared.addAll(event.parameters()));
            });
    return declared.stream().map(Name::text).toList();
  }

  List<String> threads() {
    return threads;
  }

  List<String> locations() {
    return locations;
  }

  /** The params, ghosts and registers. */
  Map<Expr, String> variables() {
    return variables;
  }

  /** The program's name for each identifier of a variable that the user declared. */
  Map<String, String> visible() {
    return visible;
  }

  String of(Expr variable) {
    if (variable instanceof Expr.Register && !variables.containsKey(variable)) {
      return "0";
    }
    return variable instanceof Expr.Bound b
        ? bound.computeIfAbsent(b, unnamed -> names.identifier(b.name()))
        : Objects.requireNonNull(variables.get(variable));
  }
}
