package org.viewfront.refinement.internal.checked;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.eventb.core.ast.ASTProblem;
import org.eventb.core.ast.Assignment;
import org.eventb.core.ast.Expression;
import org.eventb.core.ast.Formula;
import org.eventb.core.ast.FreeIdentifier;
import org.eventb.core.ast.IParseResult;
import org.eventb.core.ast.IResult;
import org.eventb.core.ast.ITypeCheckResult;
import org.eventb.core.ast.Predicate;
import org.eventb.core.ast.SourceLocation;
import org.jspecify.annotations.Nullable;
import org.viewfront.refinement.Clause;

/**
 * Takes clauses from text to typed formulas: label, syntax, identifiers, types, in that order. A
 * clause with a fault is reported and leaves no trace in the scope.
 */
final class Formulas {
  /** Why a formula cannot stand, and where in it. */
  record Fault(@Nullable SourceLocation at, String cause) {
    static Optional<Fault> at(FreeIdentifier identifier, String cause) {
      return Optional.of(new Fault(identifier.getSourceLocation(), cause));
    }
  }

  /** What one kind of clause demands of its identifiers. */
  interface Rule<F> {
    Optional<Fault> check(Clause clause, F formula);
  }

  // Rodin's lexer takes cubic time on an unbroken run of symbols, such as opening brackets.
  private static final Pattern SYMBOL_RUN = Pattern.compile("[^\\p{L}\\p{N}\\s]{500}");
  private static final String TOO_DEEP = "the formula is nested too deeply";

  private final Scope scope;
  private final Findings findings;
  private final Set<String> labels;

  /** The labels are those in use; each clause adds its own. */
  Formulas(Scope scope, Findings findings, Set<String> labels) {
    this.scope = scope;
    this.findings = findings;
    this.labels = labels;
  }

  List<CheckedClause<Predicate>> predicates(String kind, List<Clause> all, Rule<Predicate> rule) {
    return check(
        kind,
        all,
        text -> scope.factory().parsePredicate(text, null),
        IParseResult::getParsedPredicate,
        rule);
  }

  List<CheckedClause<Expression>> expressions(
      String kind, List<Clause> all, Rule<Expression> rule) {
    return check(
        kind,
        all,
        text -> scope.factory().parseExpression(text, null),
        IParseResult::getParsedExpression,
        rule);
  }

  List<CheckedClause<Assignment>> actions(List<Clause> all, Rule<Assignment> rule) {
    return check(
        "action",
        all,
        text -> scope.factory().parseAssignment(text, null),
        IParseResult::getParsedAssignment,
        rule);
  }

  /** The first of these identifiers that is undeclared, or is a variable that is out of reach. */
  Optional<Fault> unreadable(FreeIdentifier[] identifiers, boolean mayGlue) {
    for (FreeIdentifier identifier : identifiers) {
      String name = identifier.getName();
      if (scope.symbol(name).isEmpty()) {
        return Fault.at(identifier, name + " is not declared");
      }
      if (scope.is(name, Scope.Kind.GONE)) {
        return Fault.at(identifier, "variable " + name + " has disappeared in an abstraction");
      }
      if (!mayGlue && scope.is(name, Scope.Kind.DISAPPEARING)) {
        return Fault.at(
            identifier, "variable " + name + " disappears here; declare it again to keep it");
      }
    }
    return Optional.empty();
  }

  private <F extends Formula<F>> List<CheckedClause<F>> check(
      String kind,
      List<Clause> clauses,
      Function<String, IParseResult> parser,
      Function<IParseResult, F> parsed,
      Rule<F> rule) {
    List<CheckedClause<F>> checked = new ArrayList<>();
    for (Clause clause : clauses) {
      String element = (kind + " " + clause.label()).strip();
      if (SYMBOL_RUN.matcher(clause.text()).find()) {
        findings.error(element, clause.text(), null, TOO_DEEP);
        continue;
      }
      Optional<Fault> fault;
      try {
        IParseResult result = parser.apply(clause.text());
        F formula = parsed.apply(result);
        fault =
            labelFault(clause)
                .or(() -> syntaxFault(clause, result))
                .or(() -> rule.check(clause, formula))
                .or(() -> typeFault(formula));
        if (fault.isEmpty()) {
          boolean theorem = clause.theorem() && formula instanceof Predicate;
          checked.add(
              new CheckedClause<>(
                  clause.label(), formula, theorem, findings.owner(), Optional.of(clause)));
        }
      } catch (StackOverflowError e) {
        fault = Optional.of(new Fault(null, TOO_DEEP));
      } catch (IllegalArgumentException e) {
        // Rodin's parser lets the complaints of its node constructors through.
        fault = Optional.of(new Fault(null, "the formula is malformed: " + e.getMessage()));
      }
      fault.ifPresent(found -> findings.error(element, clause.text(), found.at(), found.cause()));
    }
    return List.copyOf(checked);
  }

  private Optional<Fault> labelFault(Clause clause) {
    if (clause.label().isBlank()) {
      return Optional.of(new Fault(null, "the label is missing"));
    }
    return labels.add(clause.label())
        ? Optional.empty()
        : Optional.of(new Fault(null, "the label " + clause.label() + " is already in use"));
  }

  private static Optional<Fault> syntaxFault(Clause clause, IParseResult result) {
    if (clause.text().isBlank()) {
      return Optional.of(new Fault(null, "the formula is missing"));
    }
    // The lexer only warns when it skips a character, but the rest is then not what was written.
    return first(result, "syntax error: ");
  }

  private Optional<Fault> typeFault(Formula<?> formula) {
    ITypeCheckResult result = formula.typeCheck(scope.types());
    if (!result.isSuccess()) {
      return first(result, "type error: ").or(() -> Optional.of(new Fault(null, "type error")));
    }
    for (FreeIdentifier inferred : result.getInferredEnvironment().getFreeIdentifiers()) {
      if (inferred.isATypeExpression()) {
        return Fault.at(inferred, inferred + " is used as a type but is not a carrier set");
      }
    }
    if (formula instanceof Expression variant) {
      boolean integer = variant.getType().equals(scope.factory().makeIntegerType());
      if (!integer && variant.getType().getBaseType() == null) {
        String cause = "a variant is an integer or a set, but this has type " + variant.getType();
        return Optional.of(new Fault(null, cause));
      }
    }
    scope.types().addAll(result.getInferredEnvironment());
    return Optional.empty();
  }

  private static Optional<Fault> first(IResult result, String prefix) {
    Optional<ASTProblem> problem = result.getProblems().stream().findFirst();
    return problem.map(found -> new Fault(found.getSourceLocation(), prefix + found));
  }
}
