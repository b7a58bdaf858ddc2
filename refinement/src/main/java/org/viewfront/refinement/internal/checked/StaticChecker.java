package org.viewfront.refinement.internal.checked;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eventb.core.ast.FormulaFactory;
import org.eventb.core.ast.Predicate;
import org.viewfront.core.Problem;
import org.viewfront.refinement.Component;
import org.viewfront.refinement.Context;
import org.viewfront.refinement.Machine;
import org.viewfront.refinement.Name;
import org.viewfront.refinement.Project;
import org.viewfront.refinement.internal.theories.Theories;

/**
 * Event-B's static check. As in Rodin, a faulty element is reported and left out while the rest is
 * checked, so the result is always well-formed and well-typed. Each component is checked once,
 * after all that it builds on.
 */
public final class StaticChecker {
  private final FormulaFactory factory;
  private final List<Problem> problems;
  private final Map<String, Component> sources = new HashMap<>();
  private final Map<String, CheckedContext> contexts = new LinkedHashMap<>();
  private final Map<String, CheckedMachine> machines = new LinkedHashMap<>();
  private final List<String> underWay = new ArrayList<>();

  private StaticChecker(Project project, FormulaFactory factory) {
    this.factory = factory;
    this.problems = new ArrayList<>(project.problems());
  }

  /** Checks a project in the mathematical language that its theories give it. */
  public static CheckedProject check(Project project) {
    Theories theories = new Theories(project);
    CheckedProject checked = check(project, theories.language());
    List<Problem> problems = new ArrayList<>(theories.problems(checked.hasErrors()));
    problems.addAll(checked.problems());
    return new CheckedProject(
        project, checked.factory(), checked.contexts(), checked.machines(), List.copyOf(problems));
  }

  /** Checks a project whose formulas may use the factory's extensions. */
  public static CheckedProject check(Project project, FormulaFactory factory) {
    return new StaticChecker(project, factory).run(project);
  }

  private CheckedProject run(Project project) {
    List<Component> distinct = new ArrayList<>();
    for (Component component : project.components()) {
      if (component.name().isBlank()) {
        problems.add(Problem.error(project.name(), "a component has no name"));
      } else if (sources.putIfAbsent(component.name(), component) == null) {
        distinct.add(component);
      } else {
        problems.add(Problem.error(component.name(), "two components have this name"));
      }
    }
    for (Component component : distinct) {
      if (component instanceof Machine machine) {
        checked(machine);
      } else {
        checked((Context) component);
      }
    }
    return new CheckedProject(
        project,
        factory,
        List.copyOf(contexts.values()),
        List.copyOf(machines.values()),
        List.copyOf(problems));
  }

  private CheckedContext checked(Context context) {
    CheckedContext done = contexts.get(context.name());
    if (done != null) {
      return done;
    }
    Findings findings = new Findings(problems, Owner.of(context));
    Scope scope = new Scope(factory);
    Imports imports = new Imports(scope, findings);
    underWay.add(context.name());
    List<CheckedContext> extended = imports.add(contexts(context.extended(), "extends", findings));
    underWay.remove(context.name());

    List<Name> sets = scope.declare(context.sets(), Scope.Kind.SET, findings);
    List<Name> constants = scope.declare(context.constants(), Scope.Kind.CONSTANT, findings);
    Formulas formulas = new Formulas(scope, findings, new HashSet<>());
    List<CheckedClause<Predicate>> axioms =
        formulas.predicates(
            "axiom",
            context.axioms(),
            (clause, axiom) -> formulas.unreadable(axiom.getFreeIdentifiers(), false));
    List<CheckedName> typedSets = scope.typed(sets, Scope.Kind.SET, "an axiom", findings);
    List<CheckedName> typed = scope.typed(constants, Scope.Kind.CONSTANT, "an axiom", findings);
    CheckedContext result =
        new CheckedContext(
            context,
            findings.accurate() && extended.stream().allMatch(CheckedContext::accurate),
            extended,
            imports.all(),
            typedSets,
            typed,
            axioms,
            scope.types().makeSnapshot());
    contexts.put(context.name(), result);
    return result;
  }

  private CheckedMachine checked(Machine machine) {
    CheckedMachine done = machines.get(machine.name());
    if (done != null) {
      return done;
    }
    Findings findings = new Findings(problems, Owner.of(machine));
    if (machine.refined().size() > 1) {
      findings.error("a machine refines at most one other, not " + machine.refined());
    }
    underWay.add(machine.name());
    Optional<CheckedMachine> abstraction =
        machine.refined().stream()
            .findFirst()
            .flatMap(target -> resolve(target, Machine.class, "refines", findings))
            .map(this::checked);
    underWay.remove(machine.name());
    List<CheckedContext> seen = contexts(machine.seen(), "sees", findings);
    CheckedMachine result =
        new MachineChecker(machine, abstraction, new Scope(factory), findings).check(seen);
    machines.put(machine.name(), result);
    return result;
  }

  private List<CheckedContext> contexts(List<Name> targets, String verb, Findings findings) {
    List<CheckedContext> found = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (Name target : targets) {
      if (names.add(target.text())) {
        resolve(target, Context.class, verb, findings).map(this::checked).ifPresent(found::add);
      } else {
        findings.warning(verb + " " + target + " twice");
      }
    }
    return found;
  }

  private <C extends Component> Optional<C> resolve(
      Name target, Class<C> kind, String verb, Findings findings) {
    Component component = sources.get(target.text());
    String clause = verb + " " + target + ", ";
    if (component == null) {
      findings.error(clause + "which is not in the project");
    } else if (!kind.isInstance(component)) {
      findings.error(clause + "which is a " + (kind == Context.class ? "machine" : "context"));
    } else if (underWay.contains(target.text())) {
      List<String> cycle = underWay.subList(underWay.indexOf(target.text()), underWay.size());
      findings.error(
          clause + "which closes a cycle: " + String.join(" → ", cycle) + " → " + target);
    } else {
      return Optional.of(kind.cast(component));
    }
    return Optional.empty();
  }
}
