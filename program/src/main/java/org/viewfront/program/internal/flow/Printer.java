package org.viewfront.program.internal.flow;

import java.util.ArrayList;
import java.util.List;

/** Prints expressions in the program's own notation, with the parentheses that they need. */
public final class Printer {
  private static final int UNARY = 13;

  private final Flow flow;
  private final int home;
  private final List<Expr.Bound> bound = new ArrayList<>();

  private Printer(Flow flow, int home) {
    this.flow = flow;
    this.home = home;
  }

  /** Prints as an invariant would say it: each register with its thread. */
  public static String print(Expr e, Flow flow) {
    return print(e, flow, -1);
  }

  /** Prints as a thread would say it: its own registers are bare. */
  public static String print(Expr e, Flow flow, int thread) {
    return new Printer(flow, thread).text(e, 0);
  }

  private String text(Expr e, int context) {
    if (e instanceof Expr.Binary b) {
      int own = b.operator().precedence();
      int right = b.operator() == Operator.IMPLIES ? 1 : 0;
      String symbol = " " + b.operator().symbol() + " ";
      String text = text(b.left(), own + right) + symbol + text(b.right(), own + 1 - right);
      return wrap(text, own < context);
    } else if (e instanceof Expr.Choice c) {
      int own = Operator.CHOICE_PRECEDENCE;
      String arms = " ? " + text(c.then(), own) + " : " + text(c.otherwise(), own);
      return wrap(text(c.condition(), own + 1) + arms, own < context);
    } else if (e instanceof Expr.Quantified q) {
      bound.add(q.variable());
      String text =
          (q.universal() ? "forall " : "exists ") + name(q.variable()) + ": " + text(q.body(), 0);
      bound.remove(bound.size() - 1);
      return wrap(text, context > 0);
    } else if (e instanceof Expr.Not n) {
      return "!" + text(n.operand(), UNARY);
    }
    return atom(e);
  }

  private String atom(Expr e) {
    if (e instanceof Expr.Constant c) {
      return Long.toString(c.value());
    } else if (e instanceof Expr.Register r) {
      return r.thread() == home ? r.name() : thread(r.thread()) + "." + r.name();
    } else if (e instanceof Expr.Ghost g) {
      return g.name();
    } else if (e instanceof Expr.Param p) {
      return p.name();
    } else if (e instanceof Expr.Bound b) {
      return name(b);
    } else if (e instanceof Expr.At at) {
      return thread(at.thread()) + "@" + at.label();
    } else if (e instanceof Expr.Last l) {
      return address(l.address());
    } else if (e instanceof Expr.Primed p) {
      return atom(p.operand()) + "'";
    } else if (e instanceof Expr.Memory m) {
      return memory(m);
    }
    return "$read";
  }

  /** Expanding a define can nest two variables of one name; the inner one gets a suffix. */
  private String name(Expr.Bound variable) {
    for (Expr.Bound outer : bound) {
      if (outer.name().equals(variable.name())) {
        return outer.id() == variable.id()
            ? variable.name()
            : variable.name() + "_" + variable.id();
      }
    }
    return variable.name();
  }

  private String memory(Expr.Memory m) {
    List<String> arguments = new ArrayList<>();
    int addresses = 0;
    int values = 0;
    String signature = m.kind().signature();
    for (int i = 0; i < signature.length(); i++) {
      arguments.add(
          switch (signature.charAt(i)) {
            case 't' -> thread(m.thread());
            case 'x' -> address(m.addresses().get(addresses++));
            default -> text(m.values().get(values++), 0);
          });
    }
    return m.kind().word() + "(" + String.join(", ", arguments) + ")";
  }

  private String address(Address address) {
    return address.isConstant()
        ? flow.locations().get(address.location()).name()
        : address.array() + "[" + text(address.index(), 0) + "]";
  }

  private String thread(int index) {
    return flow.threads().get(index).name();
  }

  private static String wrap(String text, boolean needed) {
    return needed ? "(" + text + ")" : text;
  }
}
