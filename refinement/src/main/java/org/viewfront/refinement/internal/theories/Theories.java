package org.viewfront.refinement.internal.theories;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.eventb.core.ast.FormulaFactory;
import org.viewfront.core.Problem;
import org.viewfront.refinement.Project;

/**
 * The mathematical language of a project. Its theory path names theories that live in other
 * projects and are seldom published with it. The standard {@code closure} is built in; any other is
 * an error, since it may bring axioms as well as operators.
 */
public final class Theories {
  private static final Pattern ON_PATH = Pattern.compile("deployedTheoryRoot#([^\"'|<>]+)");
  private static final String ONLY =
      "of the Theory plug-in's theories Viewfront has only closure (cls)";

  private final String project;
  private final Set<String> missing = new TreeSet<>();
  private final Set<String> operators;
  private final boolean closure;
  private final boolean assumed;

  /** Finds out which theories a project asks for. */
  public Theories(Project source) {
    project = source.name();
    Set<String> own = new TreeSet<>();
    source
        .files()
        .forEach(
            (file, text) -> {
              if (file.endsWith(".tul") || file.endsWith(".tcl")) {
                ON_PATH.matcher(text).results().forEach(theory -> missing.add(theory.group(1)));
              } else if (file.endsWith(".dtf")) {
                own.add(file.substring(0, file.lastIndexOf('.')));
              }
            });
    boolean named = missing.remove(Closure.THEORY);
    missing.addAll(own); // Whatever its name, its definitions are not read.
    operators = new Vocabulary(source).foreignOperators();
    closure = operators.remove(Closure.SYMBOL);
    assumed = closure && !named;
  }

  /**
   * Returns Event-B's language, with {@code cls} if the project uses it and has none of its own.
   */
  public FormulaFactory language() {
    return closure ? Closure.LANGUAGE : FormulaFactory.getDefault();
  }

  /** Returns what is missing. Operators are only suspected if some formula was refused. */
  public List<Problem> problems(boolean formulasRefused) {
    List<Problem> problems = new ArrayList<>();
    for (String theory : missing) {
      problems.add(Problem.error(project, "the theory " + theory + " is missing: " + ONLY));
    }
    if (formulasRefused && missing.isEmpty() && !operators.isEmpty()) {
      problems.add(
          Problem.warning(
              project,
              "a theory seems to be missing, one that defines "
                  + String.join(", ", operators)
                  + ": "
                  + ONLY));
    }
    if (assumed) {
      problems.add(
          Problem.warning(
              project,
              "cls is read as transitive closure, though no theory path names the theory closure"));
    }
    return problems;
  }
}
