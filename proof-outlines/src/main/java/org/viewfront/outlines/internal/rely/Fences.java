package org.viewfront.outlines.internal.rely;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.viewfront.outlines.internal.rely.Proof.Clash;
import org.viewfront.program.internal.flow.Instructions;
import org.viewfront.program.internal.flow.Node;
import org.viewfront.program.internal.flow.Slots;

/**
 * The fewest slots for fences such that each path from the earlier statement of a clash to the
 * later one has a fence. One slot of any unfenced path must be taken, so the search branches on
 * those of the path with the fewest, and deepens until it succeeds.
 */
final class Fences {
  private static final int EFFORT = 200_000;

  private final Slots slots;
  private final List<Clash> clashes;
  private int spent;

  private Fences(Slots slots, List<Clash> clashes) {
    this.slots = slots;
    this.clashes = clashes;
  }

  /**
   * Returns nothing if some clash has no slot between its statements, or the search grows too long.
   */
  static Optional<Set<Integer>> fewest(Slots slots, List<Clash> clashes) {
    Fences search = new Fences(slots, clashes);
    for (int count = 0; count <= slots.offsets().size() && search.spent < EFFORT; count++) {
      Optional<Set<Integer>> found = search.extend(new TreeSet<>(), count);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private Optional<Set<Integer>> extend(Set<Integer> chosen, int more) {
    List<List<Integer>> paths =
        clashes.stream()
            .flatMap(clash -> unfenced(clash, chosen).stream())
            .sorted(Comparator.comparingInt(List::size))
            .toList();
    spent += 1 + clashes.size() / 10;
    if (paths.isEmpty()) {
      return Optional.of(chosen);
    }
    if (disjoint(paths) > more || spent >= EFFORT) {
      return Optional.empty();
    }
    for (int slot : paths.get(0)) {
      Set<Integer> larger = new TreeSet<>(chosen);
      larger.add(slot);
      Optional<Set<Integer>> found = extend(larger, more - 1);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** Paths that share no slot need a fence each. */
  private static int disjoint(List<List<Integer>> paths) {
    Set<Integer> used = new HashSet<>();
    int count = 0;
    for (List<Integer> path : paths) {
      if (path.stream().noneMatch(used::contains)) {
        used.addAll(path);
        count++;
      }
    }
    return count;
  }

  /** The slots on a shortest path that has no fence, the last first. */
  private Optional<List<Integer>> unfenced(Clash clash, Set<Integer> chosen) {
    List<Node> nodes = slots.flow().threads().get(clash.thread()).nodes();
    Map<Integer, List<Integer>> passed = new HashMap<>();
    Deque<Integer> pending = new ArrayDeque<>();
    for (Node node : nodes) {
      if (slots.slotOf(node).isEmpty()
          && slots.offsetOf(node) == clash.earlier()
          && Instructions.isShared(node)) {
        node.successors().stream()
            .filter(next -> passed.putIfAbsent(next, List.of()) == null)
            .forEach(pending::add);
      }
    }
    while (!pending.isEmpty()) {
      int number = pending.remove();
      Node node = nodes.get(number);
      List<Integer> path = new ArrayList<>(passed.getOrDefault(number, List.of()));
      Optional<Integer> slot = slots.slotOf(node);
      if (slot.isEmpty() && slots.offsetOf(node) == clash.later()) {
        return Optional.of(path);
      }
      if (slot.filter(chosen::contains).isEmpty() && !Slots.isFullFence(node)) {
        slot.ifPresent(offset -> path.add(0, offset));
        node.successors().stream()
            .filter(next -> passed.putIfAbsent(next, path) == null)
            .forEach(pending::add);
      }
    }
    return Optional.empty();
  }
}
