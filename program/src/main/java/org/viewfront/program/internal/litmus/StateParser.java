package org.viewfront.program.internal.litmus;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.viewfront.program.internal.litmus.Proposition.Name;

/** Parses what a test says of states: the initial one, and propositions about the final one. */
final class StateParser {
  /** A register's initial value, which waits for its thread. */
  record Setting(Name register, int value) {}

  final List<Setting> settings = new ArrayList<>();

  /** Every name in a proposition or a list so far. */
  final List<Name> names = new ArrayList<>();

  private final Set<String> initialised = new HashSet<>();
  private final Tokens in;
  private final Layout layout;

  StateParser(Tokens in, Layout layout) {
    this.in = in;
    this.layout = layout;
  }

  void initialState() {
    in.expect("{");
    while (!in.accept("}")) {
      if (!in.accept(";")) {
        do {
          entry();
        } while (in.accept(","));
        if (!in.at("}")) {
          in.expect(";");
        }
      }
    }
    names.clear();
  }

  private void entry() {
    boolean typed = in.isType(0);
    in.skipType();
    Name name = name();
    if (name.thread() >= 0) {
      settings.add(new Setting(name, in.accept("=") ? value() : 0));
      return;
    }
    Layout.Variable variable = layout.declare(name.token());
    if (name.index() >= 0 && typed) {
      once(name.token(), variable.name);
      layout.makeArray(name.token(), name.index());
      if (in.accept("=")) {
        elements(variable);
      }
    } else if (in.accept("=")) {
      int index = Math.max(0, name.index());
      if (index >= variable.initial.length) {
        throw in.error(name.token(), variable.name + " has no element " + index);
      }
      once(name.token(), variable.elementName(index));
      variable.initial[index] = value();
    }
  }

  private void once(Token token, String name) {
    if (!initialised.add(name)) {
      throw in.error(token, name + " is initialised twice");
    }
  }

  private void elements(Layout.Variable array) {
    in.expect("{");
    for (int i = 0; !in.accept("}"); i++) {
      if (i == array.initial.length) {
        throw in.error(in.peek(), array.name + " has only " + i + " elements");
      }
      array.initial[i] = value();
      if (!in.at("}")) {
        in.expect(",");
      }
    }
  }

  /** A number, or a location's name for its address. */
  private int value() {
    if (in.accept("ATOMIC_VAR_INIT") || in.accept("ATOMIC_INIT")) {
      in.expect("(");
      int value = plainValue();
      in.expect(")");
      return value;
    }
    return plainValue();
  }

  private int plainValue() {
    if (in.accept("-")) {
      return -in.number();
    } else if (in.peek().isNumber()) {
      return in.number();
    } else if (in.accept("true")) {
      return 1;
    } else if (in.accept("false") || in.accept("NULL") || in.accept("ATOMIC_FLAG_INIT")) {
      return 0;
    }
    in.accept("&");
    int pointer = layout.pointerTo(layout.declare(in.word("a value")));
    if (in.accept("[")) {
      pointer += in.number();
      in.expect("]");
    }
    return pointer;
  }

  /** {@code 0:r}, {@code P0:r}, {@code x}, {@code [x]} or {@code a[1]}. */
  Name name() {
    Name name;
    if (in.peek(1).is(":")) {
      int thread = threadNumber(in.peek().isNumber() ? "P" + in.peek().text() : in.peek().text());
      if (thread < 0) {
        throw in.expected("a thread's number");
      }
      in.take();
      in.take();
      name = new Name(thread, in.word("a register"), -1);
    } else {
      boolean bracketed = in.accept("[");
      Token word = in.word("a location, or a register such as 0:r1");
      int index = -1;
      if (in.accept("[")) {
        index = in.number() & Integer.MAX_VALUE;
        in.expect("]");
      }
      if (bracketed) {
        in.expect("]");
      }
      name = new Name(-1, word, index);
    }
    names.add(name);
    return name;
  }

  /** Returns the number in a name such as {@code P1}, or -1. */
  static int threadNumber(String word) {
    boolean valid = word.length() > 1 && word.length() < 8 && word.charAt(0) == 'P';
    for (int i = 1; valid && i < word.length(); i++) {
      valid = Lexer.isDigit(word.charAt(i));
    }
    return valid ? Integer.parseInt(word.substring(1)) : -1;
  }

  Proposition proposition() {
    return joined("\\/");
  }

  private Proposition joined(String connective) {
    List<Proposition> operands = new ArrayList<>();
    boolean or = connective.equals("\\/");
    do {
      operands.add(or ? joined("/\\") : implication());
    } while (in.accept(connective) || in.accept(or ? "||" : "&&"));
    return operands.size() == 1 ? operands.get(0) : new Proposition.Joined(connective, operands);
  }

  /** In herd an implication binds tighter than a conjunction. */
  private Proposition implication() {
    in.enter();
    Proposition left = simple();
    Proposition whole =
        in.accept("=>") ? new Proposition.Joined("=>", List.of(left, implication())) : left;
    in.leave();
    return whole;
  }

  private Proposition simple() {
    if (in.accept("~") || in.accept("not") || in.accept("!")) {
      in.enter();
      Proposition operand = simple();
      in.leave();
      return new Proposition.Not(operand);
    } else if (in.accept("(")) {
      Proposition inner = proposition();
      in.expect(")");
      return inner;
    } else if (in.at("true") || in.at("false")) {
      return new Proposition.Truth(in.take().is("true"));
    }
    Name name = name();
    boolean negated = in.accept("!=") || in.accept("<>");
    if (!negated && !in.accept("==")) {
      in.expect("=");
    }
    Proposition atom;
    if (in.peek(1).is(":") || in.at("[")) {
      atom = new Proposition.Same(name, name());
    } else {
      String word = in.peek(in.at("&") ? 1 : 0).text();
      int value = value();
      atom =
          new Proposition.Has(
              name, value, layout.find(word) == null ? Integer.toString(value) : word);
    }
    return negated ? new Proposition.Not(atom) : atom;
  }
}
