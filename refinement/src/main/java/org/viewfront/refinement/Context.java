package org.viewfront.refinement;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The static part of a model: carrier sets, constants and the axioms about them. Immutable. */
public final class Context implements Component {
  private final String name;
  private final List<Name> extended;
  private final List<Name> sets;
  private final List<Name> constants;
  private final List<Clause> axioms;
  private final Notes notes;
  private final List<Context> known;

  private Context(Builder builder) {
    name = builder.name;
    extended = List.copyOf(builder.extended);
    sets = List.copyOf(builder.sets);
    constants = List.copyOf(builder.constants);
    axioms = List.copyOf(builder.axioms);
    notes = builder.draft.notes();
    known = List.copyOf(builder.known.values());
  }

  /** Starts an empty context. */
  public static Builder named(String name) {
    return new Builder(name);
  }

  @Override
  public String name() {
    return name;
  }

  /** Returns the names of the contexts that this one extends directly. */
  public List<Name> extended() {
    return extended;
  }

  /** Returns the carrier sets declared here. */
  public List<Name> sets() {
    return sets;
  }

  /** Returns the constants declared here. */
  public List<Name> constants() {
    return constants;
  }

  /** Returns the axioms and theorems, in order. */
  public List<Clause> axioms() {
    return axioms;
  }

  @Override
  public Notes notes() {
    return notes;
  }

  /** The extended contexts that were given as objects. */
  List<Context> known() {
    return known;
  }

  /** Returns a builder that starts from this context. */
  public Builder toBuilder() {
    Builder builder = new Builder(name);
    builder.extended.addAll(extended);
    builder.sets.addAll(sets);
    builder.constants.addAll(constants);
    builder.axioms.addAll(axioms);
    known.forEach(context -> builder.known.put(context.name, context));
    return builder.notes(notes);
  }

  private List<Object> parts() {
    return List.of(name, extended, sets, constants, axioms, notes);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Context that && parts().equals(that.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  @Override
  public String toString() {
    return "context " + name;
  }

  /** Collects the elements of a context, in order. */
  public static final class Builder {
    private final String name;
    private final Draft draft = new Draft();
    private final List<Name> extended = new ArrayList<>();
    private final List<Name> sets = new ArrayList<>();
    private final List<Name> constants = new ArrayList<>();
    private final List<Clause> axioms = new ArrayList<>();
    private final Map<String, Context> known = new LinkedHashMap<>();

    private Builder(String name) {
      this.name = name;
    }

    /** Extends these contexts, each in place of any other of its name. */
    public Builder extending(Context... contexts) {
      for (Context context : contexts) {
        known.put(context.name, context);
        if (extended.stream().noneMatch(target -> target.text().equals(context.name))) {
          extending(Name.of(context.name));
        }
      }
      return this;
    }

    /** Extends whichever context has this name in the project. */
    public Builder extending(Name target) {
      draft.add(extended, target);
      return this;
    }

    /** Declares carrier sets. */
    public Builder set(String... names) {
      List.of(names).forEach(each -> set(Name.of(each)));
      return this;
    }

    /** Declares a carrier set. */
    public Builder set(Name set) {
      draft.add(sets, set);
      return this;
    }

    /** Declares constants, which the axioms must give a type. */
    public Builder constant(String... names) {
      List.of(names).forEach(each -> constant(Name.of(each)));
      return this;
    }

    /** Declares a constant. */
    public Builder constant(Name constant) {
      draft.add(constants, constant);
      return this;
    }

    /** Adds an axiom. */
    public Builder axiom(String label, String predicate) {
      return axiom(Clause.of(label, predicate));
    }

    /** Adds an axiom or theorem just as it is. */
    public Builder axiom(Clause axiom) {
      draft.add(axioms, axiom);
      return this;
    }

    /** Adds a theorem, to be proved from what stands before it. */
    public Builder theorem(String label, String predicate) {
      return axiom(Clause.theorem(label, predicate));
    }

    /** Gives the axiom with this label, which must exist, another formula. */
    public Builder replace(String label, String predicate) {
      draft.replace(List.of(axioms), label, predicate);
      return this;
    }

    /** Drops the axiom with this label, which must exist. */
    public Builder without(String label) {
      draft.remove(List.of(axioms), label);
      return this;
    }

    /** Comments on the element just added or, before any, on the context. */
    public Builder comment(String text) {
      draft.comment(text);
      return this;
    }

    /** Sets the notes of the context as a whole. */
    public Builder notes(Notes notes) {
      draft.notes(notes);
      return this;
    }

    /** Returns the context. */
    public Context build() {
      return new Context(this);
    }
  }
}
