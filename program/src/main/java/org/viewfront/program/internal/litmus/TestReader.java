package org.viewfront.program.internal.litmus;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Exprs;
import org.viewfront.program.internal.flow.Flow;
import org.viewfront.program.internal.flow.Node;
import org.viewfront.program.internal.flow.Operator;
import org.viewfront.program.internal.flow.Origin;
import org.viewfront.program.internal.flow.Property;
import org.viewfront.program.internal.flow.Source;
import org.viewfront.program.internal.flow.ThreadFlow;
import org.viewfront.program.internal.litmus.LitmusTest.Quantifier;
import org.viewfront.program.internal.litmus.Proposition.Name;
import org.viewfront.program.internal.syntax.Limits;

/** Reads a test's parts in order: the header, the initial state, the threads and the condition. */
final class TestReader {
  private static final String CONDITION = "condition";

  private final Source source;
  private final String name;
  private final Tokens in;
  private final Layout layout;
  private final StateParser states;
  private final List<ThreadText> threads = new ArrayList<>();
  private final List<Name> shown = new ArrayList<>();
  private Proposition filter = new Proposition.Truth(true);
  private Proposition condition = new Proposition.Truth(true);
  private Quantifier quantifier = Quantifier.FORALL;

  TestReader(Source source) {
    Lexer lexer = new Lexer(source);
    this.source = source;
    this.name = lexer.header();
    this.in = new Tokens(source, lexer.tokens());
    this.layout = new Layout(source);
    this.states = new StateParser(in, layout);
  }

  LitmusTest read() {
    states.initialState();
    in.accept(";");
    do {
      thread();
    } while (in.isType(0) || (in.peek(1).is("(") && !startsEnding()));
    Origin origin = ending();
    declareNames();
    layout.close();
    List<ThreadFlow> flows = compile();
    Conditions conditions = new Conditions(source, layout, flows);
    Expr kept = conditions.resolve(filter);
    Expr claimed = conditions.resolve(condition);
    Expr always = quantifier == Quantifier.FORALL ? claimed : Exprs.not(claimed);
    Property ensure = new Property(CONDITION, Exprs.binary(Operator.IMPLIES, kept, always), origin);
    Flow flow =
        new Flow(
            name,
            source,
            Optional.empty(),
            List.of(),
            layout.locations(),
            List.of(),
            flows,
            List.of(),
            List.of(ensure),
            propertyNames(flows));
    StringBuilder text = new StringBuilder();
    Conditions.print(condition, text);
    return new LitmusTest(
        flow,
        conditions.columns(shown),
        kept,
        quantifier,
        claimed,
        text.toString(),
        layout.pointerNames());
  }

  private boolean startsEnding() {
    return in.at("exists") || in.at("forall") || in.at("filter") || in.at("~") || in.at("not");
  }

  private void thread() {
    in.skipType();
    int start = in.position();
    if (StateParser.threadNumber(in.peek().text()) != threads.size()) {
      throw in.expected("the thread P" + threads.size());
    } else if (threads.size() == Limits.THREADS) {
      throw in.error(in.peek(), "there are more threads than the limit of " + Limits.THREADS);
    }
    in.take();
    ThreadText thread = new ThreadText(threads.size(), in.since(start));
    in.expect("(");
    for (in.skipType(); !in.accept(")"); in.skipType()) {
      Token parameter = in.word("a parameter, such as `atomic_int* x`");
      layout.declare(parameter);
      thread.parameters.add(parameter.text());
      if (in.accept("[")) {
        if (!in.at("]")) {
          in.number();
        }
        in.expect("]");
      }
      if (!in.at(")")) {
        in.expect(",");
      }
    }
    thread.body = new BodyParser(in, thread).block();
    in.accept(";");
    threads.add(thread);
  }

  /** Reads what follows the threads, and returns where the condition stands. */
  private Origin ending() {
    boolean filtered = false;
    while (true) {
      if (in.accept("locations")) {
        locations();
      } else if (!filtered && in.accept("filter")) {
        filtered = true;
        filter = states.proposition();
      } else if (in.at("regions") && in.peek(1).is(":")) {
        // Regions matter only to models that name them.
        while (!startsEnding() && !in.at("locations") && !in.at("")) {
          in.take();
        }
      } else if (!in.accept(";")) {
        break;
      }
    }
    int start = in.position();
    if (!in.at("")) {
      condition();
    }
    Origin origin = in.since(start);
    in.accept(";");
    if (!in.at("")) {
      throw in.expected("the end of the test");
    }
    return origin;
  }

  private void locations() {
    in.expect("[");
    while (!in.accept("]")) {
      shown.add(states.name());
      in.skipType();
      if (!in.at("]") && !in.accept(",")) {
        in.expect(";");
      }
    }
  }

  private void condition() {
    if (in.accept("~") || in.accept("not")) {
      in.expect("exists");
      quantifier = Quantifier.NOT_EXISTS;
    } else if (in.accept("exists")) {
      quantifier = Quantifier.EXISTS;
    } else if (!in.accept("forall")) {
      throw in.expected("a thread, `locations`, `filter`, `exists`, `~exists` or `forall`");
    }
    int before = states.names.size();
    condition = states.proposition();
    shown.addAll(states.names.subList(before, states.names.size()));
  }

  private void declareNames() {
    for (StateParser.Setting setting : states.settings) {
      declare(setting.register());
      threads
          .get(setting.register().thread())
          .initial
          .put(setting.register().token().text(), setting.value());
    }
    for (Name observed : states.names) {
      declare(observed);
    }
  }

  private void declare(Name observed) {
    if (observed.thread() < 0) {
      layout.declare(observed.token());
    } else if (observed.thread() < threads.size()) {
      threads.get(observed.thread()).assigned.add(observed.token().text());
    } else {
      throw in.error(observed.token(), "there is no thread P" + observed.thread());
    }
  }

  /** A pointer may lead to whatever any thread takes the address of, which a first pass finds. */
  private List<ThreadFlow> compile() {
    int known = layout.pointedTo().size();
    List<ThreadFlow> flows = new ArrayList<>();
    int room = Limits.INSTRUCTIONS;
    for (ThreadText thread : threads) {
      ThreadFlow flow = ThreadCompiler.compile(source, thread, layout, room);
      room -= flow.nodes().size();
      flows.add(flow);
    }
    return layout.pointedTo().size() == known ? List.copyOf(flows) : compile();
  }

  private static List<String> propertyNames(List<ThreadFlow> threads) {
    Map<Integer, String> faults = new TreeMap<>();
    for (ThreadFlow thread : threads) {
      for (Node node : thread.nodes()) {
        if (node instanceof Node.Fault fault) {
          faults.put(fault.line(), fault.property());
        }
      }
    }
    List<String> names = new ArrayList<>(faults.values());
    names.add(CONDITION);
    return List.copyOf(names);
  }
}
