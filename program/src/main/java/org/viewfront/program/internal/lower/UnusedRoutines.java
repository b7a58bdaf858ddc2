package org.viewfront.program.internal.lower;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Operation;
import org.viewfront.program.internal.flow.Ordering;
import org.viewfront.program.internal.syntax.Spelling;
import org.viewfront.program.internal.syntax.Statement;
import org.viewfront.program.internal.syntax.Term;
import org.viewfront.program.internal.syntax.Tree;

/**
 * Checks the procs and defines that nothing calls, and that therefore are never compiled. A
 * parameter may be anything and the caller any thread, so only what would be a mistake at every
 * call is refused.
 */
final class UnusedRoutines {
  private final Context context;
  private final Terms terms;
  private final AccessRules rules;
  private final Orders orders;
  private final Set<String> registers = new HashSet<>();
  private final Set<String> labels = new HashSet<>();

  /** The parameters, locals and bound variables of the present routine. */
  private Set<String> own = new HashSet<>();

  private UnusedRoutines(Context context) {
    this.context = context;
    this.terms = new Assertions(context, null, false);
    this.rules = new AccessRules(context, terms.names);
    this.orders = new Orders(context);
  }

  static void check(Context context, Tree tree) {
    UnusedRoutines checker = new UnusedRoutines(context);
    for (Tree.Family family : tree.families()) {
      checker.gather(family.body());
    }
    for (Tree.Proc proc : tree.procs()) {
      checker.gather(proc.body());
    }
    for (Tree.Define define : tree.defines()) {
      if (checker.begin(define.name(), define.parameters())) {
        checker.term(define.body(), false);
      }
    }
    for (Tree.Proc proc : tree.procs()) {
      if (checker.begin(proc.name(), proc.parameters())) {
        checker.statement(proc.body().code(), proc.name().at());
      }
    }
  }

  private void gather(Tree.Body body) {
    registers.addAll(body.assigned());
    labels.addAll(body.labels());
  }

  private boolean begin(Term.Name routine, List<Term.Name> parameters) {
    own = new HashSet<>();
    for (Term.Name parameter : parameters) {
      own.add(parameter.text());
    }
    return !context.expanded.contains(routine.text());
  }

  private void statements(List<? extends Statement> statements, int at) {
    for (Statement statement : statements) {
      statement(statement, at);
    }
  }

  private void statement(Statement labelled, int at) {
    Statement statement = labelled;
    while (statement instanceof Statement.Labelled outer) {
      statement = outer.statement();
    }
    context.enter(at);
    if (statement instanceof Statement.Block block) {
      statements(block.statements(), at);
    } else if (statement instanceof Statement.If conditional) {
      for (Statement.Arm arm : conditional.arms()) {
        term(arm.test().condition(), true);
        statement(arm.body(), at);
      }
      statement(conditional.otherwise(), at);
    } else if (statement instanceof Statement.Loop loop) {
      statements(loop.start(), at);
      term(loop.test().condition(), true);
      statements(loop.invariants(), at);
      statement(loop.body(), at);
      statements(loop.advance(), at);
    } else if (statement instanceof Statement.With with) {
      statement(with.statement(), at);
      statements(with.updates(), at);
    } else {
      simple(statement, at);
    }
    context.leave();
  }

  private void simple(Statement statement, int at) {
    if (statement instanceof Statement.Assign assign) {
      Optional<Names.Reference> target = named(assign.target(), true);
      if (target.isPresent() && isAtomic(target.get())) {
        throw rules.bareWrite(target.get(), assign);
      }
      term(assign.value(), true);
    } else if (statement instanceof Statement.Local local) {
      term(local.value(), true);
      own.add(local.name().text());
      statements(local.updates(), at);
    } else if (statement instanceof Statement.Evaluate evaluate) {
      if (evaluate.term() instanceof Term.Access access) {
        access(access, false);
      } else {
        term(evaluate.term(), true);
      }
    } else if (statement instanceof Statement.Assert claim) {
      term(claim.condition(), false);
    } else if (statement instanceof Statement.Fence fence) {
      fence.order().ifPresent(this::order);
    } else if (statement instanceof Statement.Return returning) {
      returning.value().ifPresent(value -> term(value, true));
    }
  }

  private void term(Term term, boolean inCode) {
    context.enter(term.at());
    if (term instanceof Term.Name || term instanceof Term.Element) {
      Optional<Names.Reference> read = named(term, inCode);
      if (inCode && read.isPresent() && isAtomic(read.get())) {
        throw rules.bareRead(read.get());
      }
    } else if (term instanceof Term.Access access) {
      access(access, true);
    } else if (term instanceof Term.Call call) {
      call(call, inCode);
    } else if (term instanceof Term.RegisterOf member) {
      named(member.thread(), inCode);
      require(member.register(), registers, "no thread or proc assigns a register");
    } else if (term instanceof Term.LabelOf member) {
      named(member.thread(), inCode);
      require(member.label(), labels, "no thread or proc has a label");
    } else if (term instanceof Term.Quantified quantified) {
      own.add(quantified.variable().text());
      term(quantified.body(), inCode);
    } else {
      for (Term operand : operands(term)) {
        term(operand, inCode);
      }
    }
    context.leave();
  }

  private static List<Term> operands(Term term) {
    if (term instanceof Term.Binary binary) {
      return List.of(binary.left(), binary.right());
    } else if (term instanceof Term.Choice choice) {
      return List.of(choice.condition(), choice.then(), choice.otherwise());
    } else if (term instanceof Term.Not not) {
      return List.of(not.operand());
    }
    return term instanceof Term.Primed primed ? List.of(primed.operand()) : List.of();
  }

  /** Checks a name or an element, and resolves it if it is a location at every call. */
  private Optional<Names.Reference> named(Term term, boolean inCode) {
    Term.Name name = term instanceof Term.Element element ? element.array() : (Term.Name) term;
    String word = name.text();
    if (term instanceof Term.Element element) {
      term(element.index(), inCode);
    }
    if (own.contains(word) || word.equals("self")) {
      return Optional.empty();
    } else if (context.globals.get(word) instanceof Meaning.Shared) {
      return Optional.of(terms.names.reference(term, Map.of(), Terms.LOCATION));
    } else if (context.globals.containsKey(word) || registers.contains(word)) {
      return Optional.empty();
    }
    List<String> known = new ArrayList<>(context.globals.keySet());
    known.addAll(own);
    known.addAll(registers);
    String hint = Orders.hintForC(word).orElseGet(() -> Spelling.hint(word, known));
    throw context.error(name.at(), "'" + word + "' is not declared" + hint);
  }

  private static boolean isAtomic(Names.Reference reference) {
    return reference.meaning() instanceof Meaning.Shared location && location.atomic();
  }

  private void require(Term.Name name, Set<String> known, String otherwise) {
    if (!known.contains(name.text())) {
      String hint = Spelling.hint(name.text(), known);
      throw context.error(name.at(), otherwise + " '" + name.text() + "'" + hint);
    }
  }

  private void access(Term.Access access, boolean wanted) {
    Optional<Meaning.Shared> location = named(access.target(), true).map(rules::atomicLocation);
    boolean bool = location.isPresent() && location.get().bool();
    Operation operation = rules.operation(access, bool, wanted);
    for (int i = 0; i < access.arguments().size(); i++) {
      Term argument = access.arguments().get(i);
      if (i < operation.operandCount()) {
        term(argument, true);
        continue;
      }
      Optional<Ordering> order = order(argument);
      if (order.isPresent() && operation == Operation.LOAD) {
        orders.forRead(order.get(), "a load");
      } else if (order.isPresent() && operation == Operation.STORE) {
        orders.forStore(order.get());
      }
    }
  }

  /** Checks an order, and returns it unless it is a parameter. */
  private Optional<Ordering> order(Term term) {
    return term instanceof Term.Name name && own.contains(name.text())
        ? Optional.empty()
        : Optional.of(orders.any(term, Map.of(), term.at()));
  }

  private void call(Term.Call call, boolean inCode) {
    Meaning callee = context.globals.get(call.name());
    Expr.Memory.Kind builtIn = Terms.memoryAssertion(call.name());
    if (callee instanceof Meaning.Proc proc) {
      terms.checkArity(call, proc.declaration().parameters().size());
    } else if (callee instanceof Meaning.Define define) {
      terms.checkArity(call, define.declaration().parameters().size());
    } else if (builtIn != null) {
      terms.checkArity(call, builtIn.signature().length());
    } else {
      throw terms.unknownCall(call);
    }
    for (Term argument : call.arguments()) {
      if (!(argument instanceof Term.Name || argument instanceof Term.Element)) {
        term(argument, inCode);
      } else if (!(argument instanceof Term.Name name && Orders.written(name) != null)) {
        named(argument, inCode);
      }
    }
  }
}
