package org.viewfront.refinement;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A step of a machine: for any parameters where the guards hold, all actions happen at once. An
 * extended event lists only what it adds to its abstraction. Immutable.
 */
public final class Event {
  /** The name of the event that gives a machine its first state. */
  public static final String INITIALISATION = "INITIALISATION";

  /** What an event promises about the variant. The order is that of Rodin's codes 0, 1 and 2. */
  public enum Convergence {
    /** Nothing. */
    ORDINARY,
    /** It decreases the variant, so it cannot run for ever. */
    CONVERGENT,
    /** It does not increase the variant, and a refinement will make it convergent. */
    ANTICIPATED
  }

  private final String name;
  private final Convergence convergence;
  private final boolean extended;
  private final List<Name> refined;
  private final List<Name> parameters;
  private final List<Clause> guards;
  private final List<Clause> witnesses;
  private final List<Clause> actions;
  private final Notes notes;
  private final Set<String> automatic;

  private Event(Builder builder) {
    name = builder.name;
    convergence = builder.convergence;
    extended = builder.extended;
    refined = List.copyOf(builder.refined);
    parameters = List.copyOf(builder.parameters);
    guards = List.copyOf(builder.guards);
    witnesses = List.copyOf(builder.witnesses);
    actions = List.copyOf(builder.actions);
    notes = builder.draft.notes();
    automatic = Set.copyOf(builder.automatic);
  }

  /** Starts an event that is new, ordinary and empty. */
  public static Builder named(String name) {
    return new Builder(name);
  }

  /** Starts the initialisation, which always refines that of the abstract machine. */
  public static Builder initialisation() {
    return named(INITIALISATION);
  }

  /** Returns the event's label. */
  public String name() {
    return name;
  }

  /** Returns what the event promises about the variant. */
  public Convergence convergence() {
    return convergence;
  }

  /** Tells whether it inherits the parameters, guards and actions of its abstraction. */
  public boolean isExtended() {
    return extended;
  }

  /** Returns the abstract events: none for a new event or the initialisation, many for a merge. */
  public List<Name> refined() {
    return refined;
  }

  /** Returns the parameters declared here. */
  public List<Name> parameters() {
    return parameters;
  }

  /** Returns the guards and theorems written here, in order. */
  public List<Clause> guards() {
    return guards;
  }

  /** Returns the witnesses. */
  public List<Clause> witnesses() {
    return witnesses;
  }

  /** Returns the actions written here. */
  public List<Clause> actions() {
    return actions;
  }

  /** Returns the event's comment, and what Rodin keeps with it. */
  public Notes notes() {
    return notes;
  }

  /** The name of the event that this one inherits from. */
  Optional<String> parent() {
    if (!extended) {
      return Optional.empty();
    }
    return name.equals(INITIALISATION)
        ? Optional.of(name)
        : refined.stream().map(Name::text).findFirst();
  }

  /** This event with those automatic labels renumbered that clash with inherited ones. */
  Event avoiding(Set<String> inherited) {
    Builder builder = toBuilder();
    List<String> labels = builder.labels().filter(automatic::contains).toList();
    if (labels.stream().noneMatch(inherited::contains)) {
      return this;
    }
    Set<String> taken = new HashSet<>(inherited);
    builder.labels().filter(label -> !automatic.contains(label)).forEach(taken::add);
    builder.automatic.clear();
    builder.guards.replaceAll(
        g -> automatic.contains(g.label()) ? g.withLabel(builder.fresh("grd", taken)) : g);
    builder.actions.replaceAll(
        a -> automatic.contains(a.label()) ? a.withLabel(builder.fresh("act", taken)) : a);
    return builder.build();
  }

  /** Returns a builder that starts from this event. */
  public Builder toBuilder() {
    Builder builder = new Builder(name).convergence(convergence).notes(notes);
    builder.extended = extended;
    builder.refined.addAll(refined);
    builder.parameters.addAll(parameters);
    builder.guards.addAll(guards);
    builder.witnesses.addAll(witnesses);
    builder.actions.addAll(actions);
    builder.automatic.addAll(automatic);
    return builder;
  }

  private List<Object> parts() {
    return List.of(
        name, convergence, extended, refined, parameters, guards, witnesses, actions, notes);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Event that && parts().equals(that.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  @Override
  public String toString() {
    return "event " + name;
  }

  /** Collects the elements of an event, in order. */
  public static final class Builder {
    private final String name;
    private final Draft draft = new Draft();
    private final List<Name> refined = new ArrayList<>();
    private final List<Name> parameters = new ArrayList<>();
    private final List<Clause> guards = new ArrayList<>();
    private final List<Clause> witnesses = new ArrayList<>();
    private final List<Clause> actions = new ArrayList<>();
    private final Set<String> automatic = new HashSet<>();
    private Convergence convergence = Convergence.ORDINARY;
    private boolean extended;

    private Builder(String name) {
      this.name = name;
    }

    /** Refines an abstract event and inherits its parameters, guards and actions. */
    public Builder extending(String abstractEvent) {
      return refining(abstractEvent).extended(true);
    }

    /** Refines an abstract event, or merges several, and inherits nothing. */
    public Builder refining(String... abstractEvents) {
      for (String target : abstractEvents) {
        if (!(name.equals(INITIALISATION) && target.equals(INITIALISATION))) {
          refining(Name.of(target));
        }
      }
      return this;
    }

    /** Refines one more abstract event. */
    public Builder refining(Name target) {
      draft.add(refined, target);
      return this;
    }

    /** Sets whether the event inherits from the one that it refines. */
    public Builder extended(boolean inherits) {
      extended = inherits;
      return this;
    }

    /** Sets what the event promises about the variant. */
    public Builder convergence(Convergence promise) {
      convergence = promise;
      return this;
    }

    /** Declares parameters, which the guards must give a type. */
    public Builder any(String... names) {
      List.of(names).forEach(each -> any(Name.of(each)));
      return this;
    }

    /** Declares a parameter. */
    public Builder any(Name parameter) {
      draft.add(parameters, parameter);
      return this;
    }

    /** Adds guards labelled {@code grd1}, {@code grd2} and so on, skipping labels in use. */
    public Builder where(String... predicates) {
      for (String predicate : predicates) {
        draft.add(guards, Clause.of(fresh("grd"), predicate));
      }
      return this;
    }

    /** Adds a guard. */
    public Builder guard(String label, String predicate) {
      return guard(Clause.of(label, predicate));
    }

    /** Adds a guard or theorem just as it is. */
    public Builder guard(Clause guard) {
      return labelled(guards, guard);
    }

    /** Adds a theorem, to be proved from the invariants and the guards before it. */
    public Builder theorem(String label, String predicate) {
      return guard(Clause.theorem(label, predicate));
    }

    /** Says what a dropped parameter {@code p}, or a dropped variable's {@code x'}, stands for. */
    public Builder witness(String label, String predicate) {
      return witness(Clause.of(label, predicate));
    }

    /** Adds a witness just as it is. */
    public Builder witness(Clause witness) {
      return labelled(witnesses, witness);
    }

    /** Adds actions labelled {@code act1}, {@code act2} and so on, skipping labels in use. */
    public Builder then(String... assignments) {
      for (String assignment : assignments) {
        draft.add(actions, Clause.of(fresh("act"), assignment));
      }
      return this;
    }

    /** Adds an action. */
    public Builder action(String label, String assignment) {
      return action(Clause.of(label, assignment));
    }

    /** Adds an action just as it is. */
    public Builder action(Clause action) {
      return labelled(actions, action);
    }

    /** Gives the guard, witness or action with this label, which must exist, another formula. */
    public Builder replace(String label, String formula) {
      draft.replace(List.of(guards, witnesses, actions), label, formula);
      return this;
    }

    /** Drops the guard, witness or action with this label, which must exist. */
    public Builder without(String label) {
      draft.remove(List.of(guards, witnesses, actions), label);
      automatic.remove(label);
      return this;
    }

    /** Comments on the element just added or, before any, on the event. */
    public Builder comment(String text) {
      draft.comment(text);
      return this;
    }

    /** Sets the notes of the event as a whole. */
    public Builder notes(Notes notes) {
      draft.notes(notes);
      return this;
    }

    /** Returns the event. */
    public Event build() {
      return new Event(this);
    }

    /** A chosen label wins over an automatic one that was handed out before. */
    private Builder labelled(List<Clause> clauses, Clause clause) {
      String label = clause.label();
      if (automatic.remove(label)) {
        guards.replaceAll(g -> g.label().equals(label) ? g.withLabel(fresh("grd")) : g);
        actions.replaceAll(a -> a.label().equals(label) ? a.withLabel(fresh("act")) : a);
      }
      draft.add(clauses, clause);
      return this;
    }

    private Stream<String> labels() {
      return Stream.of(guards, witnesses, actions).flatMap(List::stream).map(Clause::label);
    }

    private String fresh(String prefix) {
      return fresh(prefix, Set.copyOf(labels().toList()));
    }

    private String fresh(String prefix, Set<String> taken) {
      int number = 1;
      while (taken.contains(prefix + number) || !automatic.add(prefix + number)) {
        number++;
      }
      return prefix + number;
    }
  }
}
