package org.viewfront.program.internal.lower;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Flow;
import org.viewfront.program.internal.flow.Property;
import org.viewfront.program.internal.flow.Source;
import org.viewfront.program.internal.flow.ThreadFlow;
import org.viewfront.program.internal.syntax.Limits;
import org.viewfront.program.internal.syntax.Parser;
import org.viewfront.program.internal.syntax.Term;
import org.viewfront.program.internal.syntax.Tree;

/** Compiles a program's text to its flow. The order of the passes stands in {@link #flow}. */
public final class ProgramCompiler {
  private static final List<String> BUILT_IN_PROPERTIES = List.of("race_free", "no_hang");

  private final Context context;
  private final Declarations data;
  private final Map<String, Integer> propertiesAt = new LinkedHashMap<>();

  private ProgramCompiler(Source source) {
    this.context = new Context(source);
    this.data = new Declarations(context);
  }

  /**
   * Compiles a text.
   *
   * @param name for a program that declares none
   * @param overrides values for consts, in place of the declared ones
   */
  public static Flow compile(Source source, String name, Map<String, Long> overrides) {
    return new ProgramCompiler(source).flow(Parser.parse(source), name, overrides);
  }

  private Flow flow(Tree tree, String name, Map<String, Long> overrides) {
    declareRoutines(tree);
    data.consts(tree.consts(), overrides);
    for (Tree.Param param : tree.params()) {
      data.param(param);
    }
    for (Tree.Variable variable : tree.variables()) {
      data.variable(variable);
    }
    List<ThreadFlow> threads = new ArrayList<>();
    for (Meaning.Threads family : declareThreads(tree.families())) {
      for (int copy = 0; copy < family.count(); copy++) {
        threads.add(new ThreadCompiler(context, new Home(context, family, copy)).compile());
      }
    }
    List<Property> invariants = properties(tree.invariants());
    List<Property> ensures = properties(tree.ensures());
    UnusedRoutines.check(context, tree);
    List<String> names = new ArrayList<>(propertiesAt.keySet());
    names.addAll(context.assertNames.values());
    return new Flow(
        tree.name().orElse(name),
        context.source,
        tree.model(),
        List.copyOf(data.params),
        List.copyOf(data.locations),
        List.copyOf(data.ghosts),
        List.copyOf(threads),
        invariants,
        ensures,
        List.copyOf(names));
  }

  private void declareRoutines(Tree tree) {
    List<Term.Name> routines = new ArrayList<>();
    for (Tree.Define define : tree.defines()) {
      context.declare(define.name(), new Meaning.Define(define));
      routines.add(define.name());
    }
    for (Tree.Proc proc : tree.procs()) {
      context.declare(proc.name(), new Meaning.Proc(proc));
      routines.add(proc.name());
    }
    Set<String> cleared = new HashSet<>();
    for (Term.Name routine : routines) {
      if (Terms.memoryAssertion(routine.text()) != null) {
        throw context.error(
            routine.at(), "'" + routine.text() + "' is a built-in assertion; choose another name");
      }
      refuseRecursion(routine.text(), routine.at(), new ArrayList<>(), cleared);
    }
  }

  private void refuseRecursion(String routine, int at, List<String> callers, Set<String> cleared) {
    if (cleared.contains(routine)) {
      return;
    }
    int first = callers.indexOf(routine);
    callers.add(routine);
    if (first >= 0) {
      String cycle = String.join(" calls ", callers.subList(first, callers.size()));
      throw context.error(
          at, "recursion is not allowed (" + cycle + "); use a loop or a quantifier");
    }
    Meaning meaning = context.globals.get(routine);
    List<Term.Call> calls = List.of();
    if (meaning instanceof Meaning.Proc proc) {
      calls = proc.declaration().body().calls();
    } else if (meaning instanceof Meaning.Define define) {
      calls = define.declaration().calls();
    }
    context.enter(at);
    for (Term.Call call : calls) {
      refuseRecursion(call.name(), call.at(), callers, cleared);
    }
    context.leave();
    callers.remove(callers.size() - 1);
    cleared.add(routine);
  }

  /** Finds every thread's registers and labels first: any assertion may mention any thread's. */
  private List<Meaning.Threads> declareThreads(List<Tree.Family> families) {
    List<Meaning.Threads> declared = new ArrayList<>();
    int total = 0;
    for (Tree.Family family : families) {
      int count =
          family.copies().isPresent()
              ? data.count(family.copies().get(), "the number of copies", Limits.THREADS)
              : 1;
      if (total + count > Limits.THREADS) {
        throw context.error(
            family.name().at(),
            "the program has more than the limit of " + Limits.THREADS + " threads");
      }
      Meaning.Threads threads =
          new Meaning.Threads(family, total, count, new LinkedHashMap<>(), new HashSet<>());
      gather(family.body(), List.of(), threads, new HashSet<>());
      context.declare(family.name(), threads);
      declared.add(threads);
      total += count;
    }
    return declared;
  }

  private void gather(
      Tree.Body body, List<Term.Name> parameters, Meaning.Threads into, Set<String> seen) {
    int at = body.end().offset();
    context.enter(at);
    context.spend(
        parameters.size() + body.assigned().size() + body.labels().size() + body.calls().size(),
        at);
    Set<String> local = new HashSet<>();
    for (Term.Name parameter : parameters) {
      local.add(parameter.text());
    }
    for (String name : body.assigned()) {
      Meaning global = context.globals.get(name);
      boolean isData =
          global instanceof Meaning.Value
              || global instanceof Meaning.Shared
              || global instanceof Meaning.Ghosts;
      if (!isData && !local.contains(name)) {
        into.registers().putIfAbsent(name, into.registers().size());
      }
    }
    into.labels().addAll(body.labels());
    for (Term.Call call : body.calls()) {
      if (context.globals.get(call.name()) instanceof Meaning.Proc proc && seen.add(call.name())) {
        gather(proc.declaration().body(), proc.declaration().parameters(), into, seen);
      }
    }
    context.leave();
  }

  private List<Property> properties(List<Tree.Claim> claims) {
    List<Property> properties = new ArrayList<>();
    for (Tree.Claim claim : claims) {
      Term.Name name = claim.name();
      if (BUILT_IN_PROPERTIES.contains(name.text())) {
        throw context.error(
            name.at(), "'" + name.text() + "' is a built-in property; choose another name");
      }
      Integer other = propertiesAt.put(name.text(), name.at());
      if (other != null) {
        throw context.duplicate(name, other);
      }
      Expr condition = new Assertions(context, null, false).condition(claim.condition(), Map.of());
      properties.add(new Property(name.text(), condition, claim.origin()));
    }
    return List.copyOf(properties);
  }
}
