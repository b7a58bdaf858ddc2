package org.viewfront.refinement.internal.prover;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eventb.core.ast.FormulaFactory;
import org.eventb.core.ast.IParseResult;
import org.eventb.core.ast.ITypeCheckResult;
import org.eventb.core.ast.ITypeEnvironmentBuilder;
import org.eventb.core.ast.Predicate;

/** Reads sequents written as {@code hypothesis ;; hypothesis ⊢ goal}. */
final class Sequents {
  private Sequents() {}

  /**
   * The carrier sets are S and T; other identifiers have these types unless the text types them.
   */
  static ITypeEnvironmentBuilder environment(FormulaFactory factory) {
    ITypeEnvironmentBuilder environment = factory.makeTypeEnvironment();
    environment.addGivenSet("S");
    environment.addGivenSet("T");
    Map.of(
            "a b c", "S", "t u", "T", "A B C", "ℙ(S)", "U V", "ℙ(T)", "r s", "ℙ(S×S)", "f g",
            "ℙ(S×T)", "i j n", "ℤ", "M N", "ℙ(ℤ)", "F G", "ℙ(ℙ(S))")
        .forEach(
            (names, type) -> {
              for (String name : names.split(" ", -1)) {
                environment.addName(name, factory.parseType(type).getParsedType());
              }
            });
    return environment;
  }

  static Sequent parse(String text) {
    return parse(text, environment(FormulaFactory.getDefault()));
  }

  static Sequent parse(String text, ITypeEnvironmentBuilder environment) {
    List<Predicate> all = new ArrayList<>();
    for (String part : text.split(";;|⊢", -1)) {
      if (!part.isBlank()) {
        IParseResult parsed = environment.getFormulaFactory().parsePredicate(part, null);
        if (parsed.hasProblem()) {
          throw new IllegalArgumentException(part + ": " + parsed.getProblems());
        }
        ITypeCheckResult checked = parsed.getParsedPredicate().typeCheck(environment);
        if (checked.hasProblem()) {
          throw new IllegalArgumentException(part + ": " + checked.getProblems());
        }
        environment.addAll(checked.getInferredEnvironment());
        all.add(parsed.getParsedPredicate());
      }
    }
    return new Sequent(environment, all.subList(0, all.size() - 1), all.get(all.size() - 1));
  }
}
