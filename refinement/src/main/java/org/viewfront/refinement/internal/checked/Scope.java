package org.viewfront.refinement.internal.checked;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eventb.core.ast.FormulaFactory;
import org.eventb.core.ast.FreeIdentifier;
import org.eventb.core.ast.ITypeEnvironmentBuilder;
import org.eventb.core.ast.Type;
import org.viewfront.refinement.Name;

/**
 * The identifiers that a formula may mention. A declared identifier has no type at first; the first
 * predicate that mentions it must give it one.
 */
final class Scope {
  /** What an identifier stands for. */
  enum Kind {
    SET("carrier set"),
    CONSTANT("constant"),
    VARIABLE("variable"),
    /** A variable of the abstract machine that this machine does not keep. */
    DISAPPEARING("variable"),
    /** A variable that an abstract machine has dropped already. */
    GONE("variable"),
    PARAMETER("parameter");

    private final String word;

    Kind(String word) {
      this.word = word;
    }

    @Override
    public String toString() {
      return word;
    }
  }

  record Symbol(Kind kind, String component) {
    @Override
    public String toString() {
      return "a " + kind + " of " + component;
    }
  }

  private final Map<String, Symbol> symbols;
  private final ITypeEnvironmentBuilder types;

  Scope(FormulaFactory factory) {
    this(new HashMap<>(), factory.makeTypeEnvironment());
  }

  private Scope(Map<String, Symbol> symbols, ITypeEnvironmentBuilder types) {
    this.symbols = symbols;
    this.types = types;
  }

  Scope copy() {
    return new Scope(new HashMap<>(symbols), types.makeSnapshot().makeBuilder());
  }

  FormulaFactory factory() {
    return types.getFormulaFactory();
  }

  ITypeEnvironmentBuilder types() {
    return types;
  }

  Optional<Symbol> symbol(String name) {
    return Optional.ofNullable(symbols.get(name));
  }

  boolean is(String name, Kind kind) {
    return symbol(name).filter(symbol -> symbol.kind() == kind).isPresent();
  }

  /** Adds an identifier that was checked elsewhere. */
  void add(CheckedName name, Kind kind) {
    symbols.put(name.name(), new Symbol(kind, name.owner().component().name()));
    types.add(name.identifier());
  }

  /** Declares an identifier, unless it is misspelt or taken, which is reported. */
  boolean declare(Name name, Kind kind, Findings findings) {
    String text = name.text();
    if (!factory().isValidIdentifierName(text) || text.endsWith("'")) {
      findings.error(kind + " \"" + text + "\" is not a valid identifier, or is a reserved word");
      return false;
    }
    Symbol old = symbols.get(text);
    boolean kept = old != null && old.kind() == Kind.DISAPPEARING && kind == Kind.VARIABLE;
    if (old != null && !kept) {
      findings.error(
          old.kind() == Kind.GONE && kind == Kind.VARIABLE
              ? "variable " + text + " has disappeared in an abstraction and cannot come back"
              : kind + " " + text + " clashes with " + old);
      return false;
    }
    symbols.put(text, new Symbol(kind, findings.owner().component().name()));
    if (kind == Kind.SET) {
      types.addGivenSet(text);
    }
    return true;
  }

  /** Declares identifiers and returns those that were accepted. */
  List<Name> declare(List<Name> names, Kind kind, Findings findings) {
    List<Name> accepted = new ArrayList<>();
    for (Name name : names) {
      if (declare(name, kind, findings)) {
        accepted.add(name);
      }
    }
    return accepted;
  }

  /** Returns the identifiers that have a type by now; the others are reported and forgotten. */
  List<CheckedName> typed(List<Name> declared, Kind kind, String typing, Findings findings) {
    List<CheckedName> typed = new ArrayList<>();
    for (Name name : declared) {
      Type type = types.getType(name.text());
      if (type == null) {
        symbols.remove(name.text());
        findings.error(kind + " " + name + " has no type; give it one in " + typing);
      } else {
        FreeIdentifier identifier = factory().makeFreeIdentifier(name.text(), null, type);
        typed.add(new CheckedName(identifier, findings.owner(), name));
      }
    }
    return List.copyOf(typed);
  }
}
