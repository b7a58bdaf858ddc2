package org.viewfront.refinement.internal.checked;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Brings contexts into a scope: each once, after its ancestors, and only if no name clashes. */
final class Imports {
  private final Scope scope;
  private final Findings findings;
  private final Map<String, CheckedContext> imported = new LinkedHashMap<>();

  Imports(Scope scope, Findings findings) {
    this.scope = scope;
    this.findings = findings;
  }

  /** Imports these contexts and returns those that fitted. */
  List<CheckedContext> add(List<CheckedContext> contexts) {
    List<CheckedContext> accepted = new ArrayList<>();
    for (CheckedContext context : contexts) {
      List<CheckedContext> fresh =
          withAncestors(context).filter(each -> !imported.containsKey(each.name())).toList();
      Optional<String> clash = fresh.stream().flatMap(this::clashes).findFirst();
      if (clash.isPresent()) {
        findings.error("context " + context.name() + " is left out: " + clash.get());
      } else {
        fresh.forEach(this::put);
        accepted.add(context);
      }
    }
    return List.copyOf(accepted);
  }

  List<CheckedContext> all() {
    return List.copyOf(imported.values());
  }

  static Stream<CheckedContext> withAncestors(CheckedContext context) {
    return Stream.concat(context.ancestors().stream(), Stream.of(context));
  }

  private Stream<String> clashes(CheckedContext context) {
    return Stream.concat(context.sets().stream(), context.constants().stream())
        .map(CheckedName::name)
        .flatMap(
            name ->
                scope.symbol(name).stream()
                    .map(old -> name + " of " + context.name() + " clashes with " + old));
  }

  private void put(CheckedContext context) {
    imported.put(context.name(), context);
    context.sets().forEach(set -> scope.add(set, Scope.Kind.SET));
    context.constants().forEach(constant -> scope.add(constant, Scope.Kind.CONSTANT));
  }
}
