package org.viewfront.prob.internal;

import static org.viewfront.prob.internal.Terms.atom;
import static org.viewfront.prob.internal.Terms.elements;
import static org.viewfront.prob.internal.Terms.list;
import static org.viewfront.prob.internal.Terms.number;
import static org.viewfront.prob.internal.Terms.term;
import static org.viewfront.prob.internal.Terms.variable;

import de.prob.animator.command.AbstractCommand;
import de.prob.animator.command.ComposedCommand;
import de.prob.animator.command.GetErrorItemsCommand;
import de.prob.animator.command.GetOperationsWithTimeout;
import de.prob.animator.command.GetStateBasedErrorsCommand;
import de.prob.animator.command.SetPreferenceCommand;
import de.prob.animator.command.StartAnimationCommand;
import de.prob.animator.domainobjects.ErrorItem;
import de.prob.animator.domainobjects.StateError;
import de.prob.core.sablecc.node.AInterruptedResult;
import de.prob.core.sablecc.node.AYesResult;
import de.prob.core.sablecc.node.Start;
import de.prob.parser.BindingGenerator;
import de.prob.parser.ProBResultParser;
import de.prob.parser.ResultParserException;
import de.prob.prolog.output.PrologTermStringOutput;
import de.prob.prolog.term.PrologTerm;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.viewfront.core.BackendException;
import org.viewfront.core.Budget;

/** The kernel's commands as plain methods: load a model, expand a state, evaluate a formula. */
final class Animator {
  /** The state before the constants are set up. */
  static final String ROOT = "root";

  /** ProB keeps a formula's typed form under its name, so a name must not be used again. */
  private static final AtomicLong FORMULAS = new AtomicLong();

  private final ProbProcess process;
  private final Budget budget;
  private final List<PrologTerm> registered = new ArrayList<>();
  private final List<String> complaints = new ArrayList<>();

  /** An edge of ProB's state graph. */
  record Transition(String id, String event, String target) {}

  /**
   * What ProB found out about the successors of a state.
   *
   * @param capped whether an event had more solutions than ProB may list
   * @param unfinished the events on which it ran out of time or had to try some integers only
   */
  record Expansion(
      List<Transition> transitions,
      boolean capped,
      List<String> unfinished,
      List<StateError> errors,
      long millis) {}

  /** The value of a predicate in a state. */
  enum Truth {
    TRUE,
    FALSE,
    ILL_DEFINED,
    UNDECIDED
  }

  Animator(ProbProcess process, Budget budget) {
    this.process = process;
    this.budget = budget;
  }

  void prefer(Map<String, ?> preferences) {
    execute(
        preferences.entrySet().stream()
            .map(entry -> new SetPreferenceCommand(entry.getKey(), entry.getValue().toString()))
            .toArray(AbstractCommand[]::new));
  }

  void load(Model model) {
    Query load = new Query(model.load());
    List<String> errors = new ArrayList<>();
    for (ErrorItem item : execute(load, new StartAnimationCommand())) {
      if (item.getType() != ErrorItem.Type.WARNING) {
        errors.add(item.getMessage());
      }
    }
    elements(load.get("Errors")).forEach(error -> errors.add(error.toString()));
    if (!errors.isEmpty()) {
      throw new BackendException("ProB could not load the machine: " + String.join("; ", errors));
    }
  }

  /** Hands ProB a predicate once, and returns the name under which it can be evaluated. */
  PrologTerm register(PrologTerm predicate) {
    PrologTerm name = atom("formula" + FORMULAS.incrementAndGet());
    PrologTerm formula = term("eval", predicate, atom("#PREDICATE"), atom("truncate"));
    note(execute(new Query(term("register_prob2_formula", name, formula))));
    registered.add(name);
    return name;
  }

  /** Leaves the process ready for another model. */
  void unload() {
    execute(
        new Query(
            registered.stream()
                .map(name -> term("unregister_prob2_formula", name))
                .toArray(PrologTerm[]::new)));
  }

  Expansion expand(String state) {
    long before = System.nanoTime();
    Query query =
        new Query(
            term("compute_operations_for_state", id(state), variable("Edges")),
            term("state_property", atom("max_operations_reached"), id(state), variable("Capped")),
            term("state_property", atom("timeout_occurred"), id(state), variable("Late")));
    GetOperationsWithTimeout timeouts = new GetOperationsWithTimeout(state);
    GetStateBasedErrorsCommand errors = new GetStateBasedErrorsCommand(state);
    List<ErrorItem> items = execute(query, timeouts, errors);
    List<Transition> found =
        elements(query.get("Edges")).stream().map(Animator::transition).toList();
    // ProB offers a partial set-up when the axioms are false, for a person to look at.
    List<Transition> real =
        found.stream().filter(t -> !t.event().equals("$partial_setup_constants")).toList();
    if (errors.getResult().isEmpty() && real.size() == found.size()) {
      note(items); // Otherwise they only repeat what went wrong.
    }
    List<String> unfinished = timeouts.getTimeouts();
    if (unfinished.isEmpty() && query.get("Late").hasFunctor("true", 0)) {
      unfinished = List.of("an event");
    }
    return new Expansion(
        real,
        !real.isEmpty() && !query.get("Capped").hasFunctor("false", 0),
        unfinished,
        List.copyOf(errors.getResult()),
        (System.nanoTime() - before) / 1_000_000);
  }

  Truth evaluate(String state, PrologTerm predicate) {
    Query query =
        new Query(term("evaluate_registered_formulas", id(state), list(predicate), variable("R")));
    List<ErrorItem> items = execute(query);
    PrologTerm result = elements(query.get("R")).get(0);
    String word = result.getArity() > 0 ? result.getArgument(1).getFunctor() : "";
    if ("NOT-WELL-DEFINED".equals(word)) {
      return Truth.ILL_DEFINED;
    }
    note(items);
    if (result.getFunctor().equals("result") && ("TRUE".equals(word) || "FALSE".equals(word))) {
      return Truth.valueOf(word);
    }
    return Truth.UNDECIDED;
  }

  /** The values of a transition's parameters, in ProB's notation. */
  List<String> arguments(Transition transition) {
    Query query =
        new Query(
            term(
                "get_op_from_id",
                id(transition.id()),
                atom("expand"),
                variable("Arguments"),
                variable("Results")));
    execute(query);
    return elements(query.get("Arguments")).stream().map(PrologTerm::getFunctor).toList();
  }

  /** The value of a variable or constant, in ProB's notation. */
  String value(String state, String name) {
    PrologTerm formula =
        term("eval", Formulas.identifier(name), atom("#EXPRESSION"), atom(name), atom("expand"));
    Query query = new Query(term("evaluate_formulas", id(state), list(formula), variable("R")));
    execute(query);
    PrologTerm result = elements(query.get("R")).get(0);
    return result.getFunctor().equals("result") ? result.getArgument(1).getFunctor() : "?";
  }

  /** The errors and warnings that ProB raised and that belong to no state. */
  List<String> complaints() {
    return complaints;
  }

  private void note(List<ErrorItem> items) {
    for (ErrorItem item : items) {
      String message = item.getMessage().strip().lines().findFirst().orElse("an error");
      if (complaints.size() < 5 && !complaints.contains(message)) {
        complaints.add(message);
      }
    }
  }

  private static Transition transition(PrologTerm edge) {
    return new Transition(
        edge.getArgument(1).toString(),
        edge.getArgument(2).getFunctor(),
        edge.getArgument(4).toString());
  }

  private static PrologTerm id(String id) {
    return id.equals(ROOT) ? atom(id) : number(Long.parseLong(id));
  }

  /** Runs the commands in one round trip, and returns what ProB complained of meanwhile. */
  private List<ErrorItem> execute(AbstractCommand... commands) {
    GetErrorItemsCommand errors = new GetErrorItemsCommand();
    if (!succeeds(new ComposedCommand(new ComposedCommand(commands), errors))) {
      String why =
          succeeds(errors)
              ? errors.getErrors().stream()
                  .map(ErrorItem::getMessage)
                  .collect(Collectors.joining("; "))
              : "";
      throw new BackendException("ProB failed" + (why.isEmpty() ? "" : ": " + brief(why)));
    }
    return errors.getErrors();
  }

  private boolean succeeds(AbstractCommand command) {
    PrologTermStringOutput query = new PrologTermStringOutput();
    command.writeCommand(query);
    query.printAtom("true");
    String text = process.ask(query.fullstop().toString().strip(), budget);
    if (text.equals("no")) {
      return false;
    }
    Start answer;
    try {
      answer = ProBResultParser.parse(text);
    } catch (ResultParserException e) {
      throw new BackendException("ProB gave an answer that cannot be read: " + brief(text), e);
    }
    if (answer.getPResult() instanceof AInterruptedResult) {
      throw Stopped.cancelled(); // Ctrl-C reaches ProB as well as us.
    }
    if (!(answer.getPResult() instanceof AYesResult)) {
      throw new BackendException("ProB failed: " + brief(text));
    }
    command.processResult(BindingGenerator.createBinding(answer)::get);
    return true;
  }

  private static String brief(String text) {
    return text.length() <= 500 ? text : text.substring(0, 500) + "…";
  }
}
