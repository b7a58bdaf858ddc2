package org.viewfront.refinement;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The dynamic part of a model: variables, the invariants that they keep, and the events that change
 * them. A machine remembers the components that it was given as objects, so it can be checked or
 * exported on its own. Immutable.
 *
 * <pre>{@code
 * Machine counter = Machine.named("counter")
 *     .variable("n").invariant("bounded", "n : 0..3")
 *     .event(Event.initialisation().then("n := 0"))
 *     .event(Event.named("up").where("n < 3").then("n := n + 1"))
 *     .build();
 * }</pre>
 */
public final class Machine implements Component {
  private final String name;
  private final List<Name> refined;
  private final List<Name> seen;
  private final List<Name> variables;
  private final List<Clause> invariants;
  private final List<Clause> variants;
  private final List<Event> events;
  private final Notes notes;
  private final @Nullable Machine abstraction;
  private final List<Context> contexts;

  private Machine(Builder builder) {
    name = builder.name;
    refined = List.copyOf(builder.refined);
    seen = List.copyOf(builder.seen);
    variables = List.copyOf(builder.variables);
    invariants = List.copyOf(builder.invariants);
    variants = List.copyOf(builder.variants);
    notes = builder.draft.notes();
    abstraction = builder.abstraction;
    contexts = List.copyOf(builder.contexts.values());
    events =
        builder.events.stream()
            .map(event -> event.avoiding(inheritedLabels(builder.abstraction, event)))
            .toList();
  }

  private static Set<String> inheritedLabels(@Nullable Machine above, Event event) {
    if (above == null) {
      return Set.of();
    }
    Set<String> labels = new HashSet<>();
    Optional<Event> parent = event.parent().flatMap(above::event);
    if (parent.isPresent()) {
      parent.get().guards().forEach(guard -> labels.add(guard.label()));
      parent.get().actions().forEach(action -> labels.add(action.label()));
      labels.addAll(inheritedLabels(above.abstraction, parent.get()));
    }
    return labels;
  }

  /** Starts an empty machine. */
  public static Builder named(String name) {
    return new Builder(name);
  }

  @Override
  public String name() {
    return name;
  }

  /** Returns the name of the abstract machine, if any. Only a faulty machine has several. */
  public List<Name> refined() {
    return refined;
  }

  /** Returns the names of the contexts that this machine sees directly. */
  public List<Name> seen() {
    return seen;
  }

  /** Returns the variables: the new ones and those kept from the abstract machine. */
  public List<Name> variables() {
    return variables;
  }

  /** Returns the invariants and theorems, in order. */
  public List<Clause> invariants() {
    return invariants;
  }

  /** Returns the variants, which are compared lexicographically. */
  public List<Clause> variants() {
    return variants;
  }

  /** Returns the events, the initialisation among them. */
  public List<Event> events() {
    return events;
  }

  /** Returns the event with this name. */
  public Optional<Event> event(String eventName) {
    return events.stream().filter(event -> event.name().equals(eventName)).findFirst();
  }

  @Override
  public Notes notes() {
    return notes;
  }

  /** The seen contexts and the abstract machine, where they were given as objects. */
  List<Component> known() {
    List<Component> known = new ArrayList<>(contexts);
    if (abstraction != null) {
      known.add(abstraction);
    }
    return known;
  }

  /** Returns a builder that starts from this machine. */
  public Builder toBuilder() {
    Builder builder = new Builder(name);
    builder.refined.addAll(refined);
    builder.seen.addAll(seen);
    builder.variables.addAll(variables);
    builder.invariants.addAll(invariants);
    builder.variants.addAll(variants);
    builder.events.addAll(events);
    builder.abstraction = abstraction;
    contexts.forEach(context -> builder.contexts.put(context.name(), context));
    return builder.notes(notes);
  }

  private List<Object> parts() {
    return List.of(name, refined, seen, variables, invariants, variants, events, notes);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Machine that && parts().equals(that.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  @Override
  public String toString() {
    return "machine " + name;
  }

  /** Collects the elements of a machine, in order. */
  public static final class Builder {
    private final String name;
    private final Draft draft = new Draft();
    private final List<Name> refined = new ArrayList<>();
    private final List<Name> seen = new ArrayList<>();
    private final List<Name> variables = new ArrayList<>();
    private final List<Clause> invariants = new ArrayList<>();
    private final List<Clause> variants = new ArrayList<>();
    private final List<Event> events = new ArrayList<>();
    private final Map<String, Context> contexts = new LinkedHashMap<>();
    private @Nullable Machine abstraction;

    private Builder(String name) {
      this.name = name;
    }

    /**
     * Refines this machine, in place of any other. As in Rodin, its variables disappear unless they
     * are declared again, and its contexts should be seen again; {@link #extending} does both.
     */
    public Builder refines(Machine machine) {
      abstraction = machine;
      refined.clear();
      return refines(Name.of(machine.name));
    }

    /** Refines whichever machine has this name in the project. */
    public Builder refines(Name target) {
      draft.add(refined, target);
      return this;
    }

    /** Refines this machine, sees what it sees and keeps all its variables. */
    public Builder extending(Machine machine) {
      refines(machine);
      machine.contexts.forEach(context -> contexts.putIfAbsent(context.name(), context));
      machine.seen.forEach(context -> addOnce(seen, context.text()));
      machine.variables.forEach(variable -> addOnce(variables, variable.text()));
      draft.forgetLast();
      return this;
    }

    private void addOnce(List<Name> names, String text) {
      if (names.stream().noneMatch(old -> old.text().equals(text))) {
        draft.add(names, Name.of(text));
      }
    }

    /** Sees these contexts, each in place of any other of its name. */
    public Builder sees(Context... seenContexts) {
      for (Context context : seenContexts) {
        contexts.put(context.name(), context);
        addOnce(seen, context.name());
      }
      return this;
    }

    /** Sees whichever context has this name in the project. */
    public Builder sees(Name target) {
      draft.add(seen, target);
      return this;
    }

    /** Declares variables. The invariants must give each new one a type. */
    public Builder variable(String... names) {
      List.of(names).forEach(each -> variable(Name.of(each)));
      return this;
    }

    /** Declares a variable. */
    public Builder variable(Name variable) {
      draft.add(variables, variable);
      return this;
    }

    /** Adds an invariant. */
    public Builder invariant(String label, String predicate) {
      return invariant(Clause.of(label, predicate));
    }

    /** Adds an invariant or theorem just as it is. */
    public Builder invariant(Clause invariant) {
      draft.add(invariants, invariant);
      return this;
    }

    /** Adds a theorem, to be proved from the axioms and the invariants before it. */
    public Builder theorem(String label, String predicate) {
      return invariant(Clause.theorem(label, predicate));
    }

    /** Adds an integer or set variant with Rodin's default label, {@code vrn}. */
    public Builder variant(String expression) {
      return variant("vrn", expression);
    }

    /** Adds a variant, which counts when those before it stay the same. */
    public Builder variant(String label, String expression) {
      return variant(Clause.of(label, expression));
    }

    /** Adds a variant just as it is. */
    public Builder variant(Clause variant) {
      draft.add(variants, variant);
      return this;
    }

    /** Adds an event. */
    public Builder event(Event.Builder event) {
      return event(event.build());
    }

    /** Adds an event. */
    public Builder event(Event event) {
      draft.add(events, event);
      return this;
    }

    /** Replaces the event with this name, which must exist, by what the edit makes of it. */
    public Builder editEvent(String eventName, UnaryOperator<Event.Builder> edit) {
      int index = indexOf(eventName);
      events.set(index, edit.apply(events.get(index).toBuilder()).build());
      draft.forgetLast();
      return this;
    }

    /** Drops the event with this name, which must exist. */
    public Builder withoutEvent(String eventName) {
      events.remove(indexOf(eventName));
      draft.forgetLast();
      return this;
    }

    private int indexOf(String eventName) {
      List<String> names = events.stream().map(Event::name).toList();
      if (!names.contains(eventName)) {
        throw new IllegalArgumentException(
            "no event is named " + eventName + "; there are " + names);
      }
      return names.indexOf(eventName);
    }

    /** Gives the invariant or variant with this label, which must exist, another formula. */
    public Builder replace(String label, String formula) {
      draft.replace(List.of(invariants, variants), label, formula);
      return this;
    }

    /** Drops the invariant or variant with this label, which must exist. */
    public Builder without(String label) {
      draft.remove(List.of(invariants, variants), label);
      return this;
    }

    /** Comments on the element just added or, before any, on the machine. */
    public Builder comment(String text) {
      draft.comment(text);
      return this;
    }

    /** Sets the notes of the machine as a whole. */
    public Builder notes(Notes notes) {
      draft.notes(notes);
      return this;
    }

    /** Returns the machine. */
    public Machine build() {
      return new Machine(this);
    }
  }
}
