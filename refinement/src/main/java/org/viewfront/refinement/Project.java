package org.viewfront.refinement;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.viewfront.core.InputException;
import org.viewfront.core.Problem;

/**
 * Contexts and machines that refer to each other by name, like a Rodin project.
 *
 * @param name the project's name
 * @param components its contexts and machines
 * @param problems what was found wrong while reading it
 * @param files the text of other files to keep with it, such as theory paths, by file name
 */
public record Project(
    String name, List<Component> components, List<Problem> problems, Map<String, String> files) {
  /** Copies the collections. */
  public Project {
    components = List.copyOf(components);
    problems = List.copyOf(problems);
    files = Collections.unmodifiableMap(new TreeMap<>(files));
  }

  /** Returns a project of these components and all that they were built on, abstract ones first. */
  public static Project of(String name, Component... components) {
    Set<Component> closure = new LinkedHashSet<>();
    Set<Component> visited = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Component component : components) {
      gather(component, visited, closure);
    }
    return new Project(name, List.copyOf(closure), List.of(), Map.of());
  }

  // Equal components may remember different ones, so the walk goes by identity.
  private static void gather(Component component, Set<Component> visited, Set<Component> closure) {
    if (visited.add(component)) {
      List<? extends Component> known =
          component instanceof Machine machine ? machine.known() : ((Context) component).known();
      known.forEach(each -> gather(each, visited, closure));
      closure.add(component);
    }
  }

  /** Returns the contexts. */
  public List<Context> contexts() {
    return components.stream().filter(Context.class::isInstance).map(Context.class::cast).toList();
  }

  /** Returns the machines. */
  public List<Machine> machines() {
    return components.stream().filter(Machine.class::isInstance).map(Machine.class::cast).toList();
  }

  /** Returns the context with this name. */
  public Optional<Context> context(String contextName) {
    return contexts().stream().filter(each -> each.name().equals(contextName)).findFirst();
  }

  /** Returns the machine with this name. */
  public Optional<Machine> machine(String machineName) {
    return machines().stream().filter(each -> each.name().equals(machineName)).findFirst();
  }

  /** Returns this project with one more component, or with it in place of the one of its name. */
  public Project with(Component component) {
    List<Component> changed = new ArrayList<>(components);
    changed.replaceAll(old -> old.name().equals(component.name()) ? component : old);
    if (!changed.contains(component)) {
      changed.add(component);
    }
    return new Project(name, changed, problems, files);
  }

  /**
   * Returns the part of this project that one component needs: itself and all that it builds on.
   *
   * @throws InputException if there is no such component
   */
  public Project restrictedTo(String componentName) {
    List<String> names = components.stream().map(Component::name).toList();
    if (!names.contains(componentName)) {
      String message = "there is no machine or context named " + componentName;
      throw new InputException(
          Problem.error(name, message + "; it has " + String.join(", ", names)));
    }
    Set<String> needed = new HashSet<>();
    Deque<String> pending = new ArrayDeque<>(List.of(componentName));
    while (!pending.isEmpty()) {
      String next = pending.pop();
      if (needed.add(next)) {
        components.stream()
            .filter(each -> each.name().equals(next))
            .forEach(each -> targets(each).forEach(target -> pending.push(target.text())));
      }
    }
    return new Project(
        name,
        components.stream().filter(each -> needed.contains(each.name())).toList(),
        problems.stream().filter(problem -> concerns(problem, needed, names)).toList(),
        files);
  }

  /** A problem stays unless it is plainly about a component that is not needed. */
  private static boolean concerns(Problem problem, Set<String> needed, List<String> names) {
    String subject = problem.file().replaceFirst("^(?:.*[/\\\\])?(.*)\\.bu[mc]$", "$1");
    // A source that could not be read has given no component.
    boolean source = !subject.equals(problem.file());
    return needed.contains(subject) || !(source || names.contains(subject));
  }

  private static List<Name> targets(Component component) {
    if (component instanceof Machine machine) {
      List<Name> targets = new ArrayList<>(machine.refined());
      targets.addAll(machine.seen());
      return targets;
    }
    return ((Context) component).extended();
  }
}
