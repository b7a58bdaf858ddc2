package org.viewfront.semantics.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Named formulas with parameters, such as {@code OW(t, x)}. Event-B has none without a plug-in, so
 * they are written out before a formula goes into a machine. Immutable.
 */
public final class Definitions {
  /** No definitions. */
  public static final Definitions NONE = new Definitions(Map.of());

  // ℕ, ℤ, ℙ and λ are letters to Unicode, but symbols to Event-B.
  private static final String NAME = "[\\p{L}_&&[^ℕℤℙλ]][\\p{L}\\p{N}_&&[^ℕℤℙλ]]*";
  private static final Pattern IDENTIFIER = Pattern.compile(NAME);
  private static final Pattern ATOM = Pattern.compile(NAME + "|\\d+");
  private static final Pattern HEAD = Pattern.compile("\\s*(" + NAME + ")\\((.*)\\)\\s*");
  private static final Pattern BINDER =
      Pattern.compile("[∀∃λ{⋃⋂!#%]([\\p{L}\\p{N}_,↦\\s]+)[·.](?!\\.)");

  private record Definition(List<String> parameters, String body) {}

  private final Map<String, Definition> byName;

  private Definitions(Map<String, Definition> byName) {
    this.byName = Map.copyOf(byName);
  }

  /** Adds or replaces one, with a head like {@code OW(t, x)}. Its body may use earlier ones. */
  public Definitions and(String head, String body) {
    Matcher parts = HEAD.matcher(head);
    if (!parts.matches()) {
      throw new IllegalArgumentException("expected a name with parameters, like OW(t, x): " + head);
    }
    List<String> parameters =
        IDENTIFIER.matcher(parts.group(2)).results().map(MatchResult::group).toList();
    Map<String, Definition> more = new HashMap<>(byName);
    more.put(parts.group(1), new Definition(parameters, expand(body)));
    return new Definitions(more);
  }

  public boolean defines(String name) {
    return byName.containsKey(name);
  }

  /** Returns the formula with every use of a definition written out. */
  public String expand(String formula) {
    StringBuilder out = new StringBuilder();
    Matcher name = IDENTIFIER.matcher(formula);
    int done = 0;
    for (int from = 0; name.find(from); from = Math.max(done, name.end())) {
      if (defines(name.group()) && formula.startsWith("(", name.end())) {
        List<String> arguments = new ArrayList<>();
        out.append(formula, done, name.start());
        done = readArguments(formula, name.end(), arguments);
        String body = apply(name.group(), arguments.stream().map(this::expand).toList());
        boolean whole = name.start() == 0 && done == formula.length();
        out.append(whole ? body : enclosed(body));
      }
    }
    return out.append(formula, done, formula.length()).toString();
  }

  /** Returns the body of one definition for these arguments, which are taken as they are. */
  public String apply(String name, List<String> arguments) {
    Definition definition = byName.get(name);
    if (definition == null || definition.parameters().size() != arguments.size()) {
      throw new IllegalArgumentException(
          name + " is not defined for " + arguments.size() + " arguments");
    }
    Map<String, String> replacement = avoidCapture(definition.body(), arguments);
    for (int i = 0; i < arguments.size(); i++) {
      replacement.put(definition.parameters().get(i), enclosed(arguments.get(i)));
    }
    return IDENTIFIER
        .matcher(definition.body())
        .replaceAll(
            found ->
                Matcher.quoteReplacement(replacement.getOrDefault(found.group(), found.group())));
  }

  /** Returns every identifier that the bodies mention. */
  public Set<String> identifiers() {
    return byName.values().stream()
        .flatMap(d -> identifiers(d.body()).stream())
        .collect(Collectors.toSet());
  }

  /** Returns every identifier in a formula, bound or free. */
  static Set<String> identifiers(String formula) {
    return IDENTIFIER
        .matcher(formula)
        .results()
        .map(MatchResult::group)
        .collect(Collectors.toSet());
  }

  /** New names for those bound variables of the body that an argument mentions. */
  private static Map<String, String> avoidCapture(String body, List<String> arguments) {
    Set<String> mentioned = identifiers(String.join(" ", arguments));
    Set<String> taken = new HashSet<>(mentioned);
    taken.addAll(identifiers(body));
    Map<String, String> renamed = new HashMap<>();
    for (MatchResult binder : BINDER.matcher(body).results().toList()) {
      for (String bound : identifiers(binder.group(1))) {
        if (mentioned.contains(bound) && !renamed.containsKey(bound)) {
          String fresh = bound;
          while (!taken.add(fresh)) {
            fresh += "_";
          }
          renamed.put(bound, fresh);
        }
      }
    }
    return renamed;
  }

  /** Collects the arguments after an opening parenthesis, and returns the position behind them. */
  private static int readArguments(String formula, int open, List<String> arguments) {
    int depth = 0;
    int start = open + 1;
    for (int i = open; i < formula.length(); i++) {
      char c = formula.charAt(i);
      depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
      if (depth == 0 || (depth == 1 && c == ',')) {
        String argument = formula.substring(start, i).strip();
        if (!argument.isEmpty()) {
          arguments.add(argument);
        }
        start = i + 1;
      }
      if (depth == 0) {
        return start;
      }
    }
    throw new IllegalArgumentException("a parenthesis is not closed in: " + formula);
  }

  private static String enclosed(String formula) {
    return ATOM.matcher(formula).matches() ? formula : "(" + formula + ")";
  }
}
