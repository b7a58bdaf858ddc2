package org.viewfront.program.internal.lower;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Exprs;
import org.viewfront.program.internal.syntax.Limits;

/** The thread that is being compiled, with its registers. Temporaries are reused like a stack. */
final class Home {
  final Meaning.Threads threads;
  final int copy;
  final int index;
  final List<Expr.Register> registers = new ArrayList<>();

  /** The index of the next free temporary. */
  int free;

  /** One more than the highest index handed out since this was last lowered. */
  int peak;

  private final Context context;
  private boolean usesSelf;

  Home(Context context, Meaning.Threads threads, int copy) {
    this.context = context;
    this.threads = threads;
    this.copy = copy;
    this.index = threads.first() + copy;
    for (String name : threads.registers().keySet()) {
      add(name, false, threads.family().name().at());
    }
    free = registers.size();
  }

  String name() {
    String family = threads.family().name().text();
    return threads.family().copies().isPresent() ? family + "[" + copy + "]" : family;
  }

  Expr self() {
    usesSelf = true;
    return Exprs.constant(copy);
  }

  boolean usesSelf() {
    return usesSelf;
  }

  Expr.@Nullable Register register(String name) {
    Integer found = threads.registers().get(name);
    return found == null ? null : registers.get(found);
  }

  Expr.Register temporary(int at) {
    if (free == registers.size()) {
      add("$" + (free - threads.registers().size() + 1), true, at);
    }
    peak = Math.max(peak, free + 1);
    return registers.get(free++);
  }

  private void add(String name, boolean temporary, int at) {
    if (registers.size() == Limits.REGISTERS) {
      throw context.error(
          at, "the thread needs more than the limit of " + Limits.REGISTERS + " registers");
    }
    context.spend(1, at);
    registers.add(new Expr.Register(index, registers.size(), name, temporary));
  }
}
