package org.viewfront.program.internal.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.viewfront.core.InputException;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.syntax.Spelling;
import org.viewfront.program.internal.syntax.Term;

/**
 * Looks names up: among parameters and bound variables, then the thread's registers, then globally.
 */
final class Names {
  /**
   * A name or an element of an array, with aliases followed; the index is in a scope of its own.
   */
  record Reference(
      Term.Name name, Meaning meaning, @Nullable Term index, Map<String, Meaning> scope) {}

  private final Context context;
  private final @Nullable Home home;

  Names(Context context, @Nullable Home home) {
    this.context = context;
    this.home = home;
  }

  @Nullable Meaning find(String name, Map<String, Meaning> scope) {
    Meaning local = scope.get(name);
    if (local != null) {
      return local;
    }
    Expr register = home == null ? null : name.equals("self") ? home.self() : home.register(name);
    return register != null ? new Meaning.Value(register) : context.globals.get(name);
  }

  /** Resolves a term that must be a name or an element; {@code wanted} says what, for a message. */
  Reference reference(Term term, Map<String, Meaning> scope, String wanted) {
    if (term instanceof Term.Element element) {
      Reference array = reference(element.array(), scope, wanted);
      if (array.index() != null || !isArray(array.meaning())) {
        throw context.error(term.at(), "'" + element.array().text() + "' is not an array");
      }
      return new Reference(array.name(), array.meaning(), element.index(), scope);
    }
    if (!(term instanceof Term.Name name)) {
      throw context.error(term.at(), "expected " + wanted + " here");
    }
    // A register may have the name of a thread; where a thread is wanted, the thread is meant.
    boolean global = wanted.equals(Assertions.THREAD) && !scope.containsKey(name.text());
    Meaning meaning = global ? context.globals.get(name.text()) : find(name.text(), scope);
    if (meaning == null) {
      throw unknown(name, scope, wanted);
    }
    if (meaning instanceof Meaning.Alias alias) {
      context.enter(name.at());
      Reference passed = reference(alias.term(), alias.scope(), wanted);
      context.leave();
      return passed;
    }
    return new Reference(name, meaning, null, scope);
  }

  static boolean isArray(Meaning meaning) {
    return (meaning instanceof Meaning.Shared shared && shared.array())
        || (meaning instanceof Meaning.Ghosts ghosts && ghosts.array())
        || (meaning instanceof Meaning.Threads threads && threads.family().copies().isPresent());
  }

  InputException mismatch(Reference found, String wanted) {
    Term.Name name = found.name();
    return context.error(
        name.at(),
        "'"
            + name.text()
            + "' is "
            + found.meaning().describe()
            + ", but "
            + wanted
            + " is expected here");
  }

  private InputException unknown(Term.Name name, Map<String, Meaning> scope, String wanted) {
    String word = name.text();
    if (word.equals("self")) {
      return context.error(name.at(), "'self' has a meaning only inside a thread");
    }
    List<String> known = new ArrayList<>(context.globals.keySet());
    known.addAll(scope.keySet());
    known.addAll(List.of("true", "false"));
    if (home != null) {
      known.addAll(home.threads.registers().keySet());
      known.add("self");
    }
    String hint = Orders.hintForC(word).orElseGet(() -> Spelling.hint(word, known));
    if (!wanted.equals(Terms.VALUE)) {
      return context.error(
          name.at(), "'" + word + "' is not declared, and " + wanted + " is expected here" + hint);
    }
    String owner = owner(word);
    if (home == null) {
      String advice =
          owner == null
              ? hint
              : "; name a register with its thread, as in '" + owner + "." + word + "'";
      return context.error(name.at(), "'" + word + "' is not declared" + advice);
    }
    String family = home.threads.family().name().text();
    return context.error(
        name.at(),
        "'" + word + "' is not declared, and thread " + family + " never assigns it" + hint);
  }

  /** Returns the first thread that has a register of this name. */
  private @Nullable String owner(String register) {
    Meaning.Threads first = null;
    for (Meaning meaning : context.globals.values()) {
      if (meaning instanceof Meaning.Threads threads
          && threads.registers().containsKey(register)
          && (first == null || threads.first() < first.first())) {
        first = threads;
      }
    }
    return first == null ? null : first.family().name().text() + (isArray(first) ? "[0]" : "");
  }
}
