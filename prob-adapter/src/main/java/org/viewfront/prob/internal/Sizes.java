package org.viewfront.prob.internal;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eventb.core.ast.Expression;
import org.eventb.core.ast.Formula;
import org.eventb.core.ast.FreeIdentifier;
import org.viewfront.core.Cut;
import org.viewfront.core.InputException;
import org.viewfront.core.Problem;
import org.viewfront.prob.internal.Axioms.Partition;
import org.viewfront.refinement.internal.checked.CheckedMachine;
import org.viewfront.refinement.internal.checked.CheckedName;

/**
 * Gives every carrier set a size, so that ProB never picks one unseen, and remembers who chose it.
 *
 * <p>Sizes come from the axioms, then from the bounds, then from {@code @card} comments, and last
 * from a small guess. After each source they spread along partitions: parts add up to their whole,
 * and the last part is what the others leave.
 */
final class Sizes {
  private static final Pattern CARD = Pattern.compile("@card\\s+(\\d{1,7})\\b");
  private static final int GUESS = 2;

  private final Axioms axioms;
  private final String machine;
  private final Map<String, Integer> sizes = new LinkedHashMap<>();
  private final Set<String> fixed;
  private final Set<String> given = new LinkedHashSet<>();
  private final Set<String> guessed = new LinkedHashSet<>();

  Sizes(Axioms axioms, CheckedMachine machine, Map<String, Integer> cards) {
    this.axioms = axioms;
    this.machine = machine.name();
    List<CheckedName> sets =
        Stream.concat(axioms.sets().stream(), axioms.constants().stream())
            .filter(name -> name.type().getBaseType() != null)
            .toList();
    sets.forEach(set -> axioms.card(set.name()).ifPresent(size -> sizes.put(set.name(), size)));
    spread();
    fixed = Set.copyOf(sizes.keySet());
    cards.forEach((set, size) -> bound(set, size, sets));
    for (CheckedName set : sets.stream().sorted(partsFirst()).toList()) {
      Matcher comment = CARD.matcher(set.source().notes().comment() + remarks(machine, set));
      if (!sizes.containsKey(set.name()) && comment.find()) {
        choose(set.name(), Integer.parseInt(comment.group(1)), given);
      }
    }
    axioms.sets().forEach(this::guess);
    for (CheckedName set : axioms.sets()) {
      if (!given.isEmpty() && sizes.getOrDefault(set.name(), 0) == 0) {
        throw refusal(
            "the bounds leave %s empty, which a carrier set cannot be".formatted(set.name()));
      }
    }
  }

  /** What the contexts' own comments say of a set, as in {@code @card RdA=4}; the latest first. */
  private static String remarks(CheckedMachine machine, CheckedName set) {
    Pattern named = Pattern.compile("@card\\s+" + Pattern.quote(set.name()) + "=(\\d+)");
    return machine.contexts().stream()
        .flatMap(context -> named.matcher(context.source().notes().comment()).results())
        .map(found -> " @card " + found.group(1))
        .reduce("", (earlier, later) -> later + earlier);
  }

  /** The size of every carrier set, and of each constant set whose size is known. */
  Map<String, Integer> all() {
    return sizes;
  }

  /** The size of a part of a partition. */
  Optional<Integer> of(Expression part) {
    return Axioms.isSingleton(part) ? Optional.of(1) : Axioms.name(part).map(sizes::get);
  }

  /** Whether the axioms alone give this set its size. */
  boolean isFixed(String set) {
    return fixed.contains(set);
  }

  /** Whether some size does not follow from the axioms. */
  boolean anyChosen() {
    return !given.isEmpty() || !guessed.isEmpty();
  }

  /** How many elements the carrier sets have that are not enumerated, for symmetry to swap. */
  int deferredElements() {
    int count = 0;
    for (CheckedName set : axioms.sets()) {
      Partition partition = axioms.partitions().get(set.name());
      if (partition == null || !partition.isEnumeration()) {
        count += sizes.getOrDefault(set.name(), 0);
      }
    }
    return count;
  }

  /** The cut that the chosen sizes make, leaving out the given ones if the caller vouches. */
  Optional<Cut> cut(boolean vouched) {
    List<String> chosen =
        Stream.concat(vouched ? Stream.empty() : given.stream(), guessed.stream()).toList();
    if (chosen.isEmpty()) {
      return Optional.empty();
    }
    String covered =
        chosen.stream()
            .map(set -> "card(" + set + ") = " + sizes.get(set))
            .collect(Collectors.joining(", "));
    return Optional.of(
        new Cut(
            Cut.Reason.BOUND,
            "the search covers only %s, which the axioms do not fix; try another size, such as %s"
                .formatted(covered, larger(chosen.get(0)))));
  }

  /** The cut for a set that was too small. */
  Cut exhausted(String set) {
    return new Cut(
        Cut.Reason.BOUND,
        "%s ran out at size %s while a step was still possible; go further with %s"
            .formatted(set, sizes.getOrDefault(set, 0), larger(set)));
  }

  private String larger(String set) {
    return "--card " + set + "=" + (sizes.getOrDefault(set, 0) + 1);
  }

  /**
   * Whether all set-ups of the constants differ only by renaming: each constant is a part of known
   * size in a tree of partitions under a carrier set, or is defined from such constants.
   */
  boolean oneSetUpIsEnough() {
    Set<String> settled = new HashSet<>();
    axioms.sets().forEach(set -> settled.add(set.name()));
    axioms.sets().forEach(set -> settleParts(set.name(), settled));
    boolean grew = true;
    while (grew) {
      grew = false;
      for (CheckedName constant : axioms.constants()) {
        if (axioms.definitions(constant.name()).anyMatch(value -> usesOnly(value, settled))) {
          grew |= settled.add(constant.name());
        }
      }
    }
    return axioms.constants().stream().map(CheckedName::name).allMatch(settled::contains);
  }

  private static boolean usesOnly(Expression value, Set<String> names) {
    return Stream.of(value.getFreeIdentifiers())
        .map(FreeIdentifier::getName)
        .allMatch(names::contains);
  }

  private void settleParts(String whole, Set<String> settled) {
    Partition partition = axioms.partitions().get(whole);
    if (partition == null) {
      return;
    }
    List<String> names =
        partition.parts().stream()
            .filter(part -> of(part).isPresent())
            .<Formula<?>>map(part -> Axioms.isSingleton(part) ? part.getChild(0) : part)
            .flatMap(part -> Axioms.name(part).stream())
            .filter(name -> !settled.contains(name))
            .distinct()
            .toList();
    if (names.size() == partition.parts().size()) {
      settled.addAll(names);
      partition.parts().forEach(p -> Axioms.name(p).ifPresent(name -> settleParts(name, settled)));
    }
  }

  /** A comment on a whole gives way to the sum of its parts, one of which may be overridden. */
  private Comparator<CheckedName> partsFirst() {
    return Comparator.comparing(set -> axioms.partitions().containsKey(set.name()));
  }

  private void bound(String set, int size, List<CheckedName> sets) {
    List<String> names = sets.stream().map(CheckedName::name).toList();
    if (!names.contains(set)) {
      throw refusal(
          "--card %s=%s: there is no such set; %s"
              .formatted(
                  set,
                  size,
                  names.isEmpty()
                      ? "this machine sees none"
                      : "choose from " + String.join(", ", names)));
    }
    Integer known = sizes.get(set);
    if (known == null) {
      choose(set, size, given);
    } else if (known != size) {
      throw refusal(
          "--card %s=%s: the axioms%s give %s the size %s"
              .formatted(set, size, given.isEmpty() ? "" : " and the other bounds", set, known));
    }
  }

  private void choose(String set, int size, Set<String> source) {
    sizes.put(set, size);
    source.add(set);
    spread();
  }

  private void guess(CheckedName carrier) {
    if (!sizes.containsKey(carrier.name())) {
      guessMissingParts(carrier.name());
    }
    if (sizes.containsKey(carrier.name())) {
      return;
    }
    int elements = 0;
    int largestSubset = 0;
    for (CheckedName constant : axioms.constants()) {
      if (constant.type().equals(carrier.type().getBaseType())) {
        elements++;
      } else if (constant.type().equals(carrier.type())) {
        int size = sizes.getOrDefault(constant.name(), axioms.minimum(constant.name()));
        largestSubset = Math.max(largestSubset, size);
      }
    }
    int room = Math.max(room(carrier.name(), new HashMap<>()), Math.max(elements, largestSubset));
    choose(carrier.name(), room, guessed);
  }

  /** Where only some parts have a size, the others get one too: that makes set-up quick. */
  private void guessMissingParts(String whole) {
    Partition partition = axioms.partitions().get(whole);
    List<String> parts =
        partition == null
            ? List.of()
            : partition.parts().stream().flatMap(part -> Axioms.name(part).stream()).toList();
    if (parts.stream().anyMatch(sizes::containsKey)) {
      for (String part : parts) {
        if (!sizes.containsKey(part) && axioms.definitions(part).findAny().isEmpty()) {
          choose(part, room(part, new HashMap<>()), guessed);
        }
      }
    }
  }

  /** A small size that leaves room for all parts of a set. */
  private int room(String set, Map<String, Integer> seen) {
    Integer known = sizes.containsKey(set) ? sizes.get(set) : seen.putIfAbsent(set, GUESS);
    if (known != null) {
      return known;
    }
    Partition partition = axioms.partitions().get(set);
    int sum = 0;
    for (Expression part : partition == null ? List.<Expression>of() : partition.parts()) {
      sum += Axioms.name(part).map(name -> room(name, seen)).orElse(part.getChildCount());
    }
    int listed =
        axioms
            .definitions(set)
            .filter(value -> value.getTag() == Formula.SETEXT)
            .mapToInt(Expression::getChildCount)
            .findFirst()
            .orElse(GUESS);
    return Math.max(Math.max(listed, sum), axioms.minimum(set));
  }

  private void spread() {
    int before;
    do {
      before = sizes.size();
      axioms.partitions().forEach(this::spread);
    } while (sizes.size() > before);
  }

  private void spread(String whole, Partition partition) {
    int sum = partition.parts().stream().flatMap(p -> of(p).stream()).mapToInt(n -> n).sum();
    List<Expression> open = partition.parts().stream().filter(p -> of(p).isEmpty()).toList();
    Integer size = sizes.get(whole);
    if (size == null && open.isEmpty()) {
      sizes.put(whole, sum);
    } else if (size != null && sum > size && given.contains(whole)) {
      throw refusal(
          "--card %s=%s: its parts have at least %s elements".formatted(whole, size, sum));
    } else if (size != null && sum <= size && open.size() == 1) {
      Axioms.name(open.get(0)).ifPresent(last -> sizes.put(last, size - sum));
    }
  }

  private InputException refusal(String message) {
    return new InputException(Problem.error(machine, message));
  }
}
