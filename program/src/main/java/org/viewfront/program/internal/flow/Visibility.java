package org.viewfront.program.internal.flow;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Decides which steps no property can see.
 *
 * <p>Folding a step removes the states in which its thread rests before it. That is sound if
 * whatever is violated in such a state is also violated once the step is taken: the step touches
 * nothing shared, changes no register that is watched from outside, leaves no assert and no watched
 * label, and arrives only at labels whose truth can do a property nothing but harm.
 */
final class Visibility {
  private enum Polarity {
    POSITIVE,
    NEGATIVE,
    BOTH;

    Polarity flipped() {
      return this == BOTH ? BOTH : this == POSITIVE ? NEGATIVE : POSITIVE;
    }
  }

  private final Set<Expr> watched = new HashSet<>();
  private final Set<Expr> helpfulLabels = new HashSet<>();

  Visibility(Flow flow) {
    watch(flow.invariants(), -1, Polarity.POSITIVE);
    for (ThreadFlow thread : flow.threads()) {
      watch(thread.relies(), -1, Polarity.BOTH);
      watch(thread.guarantees(), -1, Polarity.BOTH);
      for (Node node : thread.nodes()) {
        watch(node.site().asserts(), thread.index(), Polarity.POSITIVE);
      }
    }
  }

  /** Returns, for each node, whether a step begins there that may be folded. */
  boolean[] foldable(ThreadFlow thread) {
    boolean[] foldable = new boolean[thread.nodes().size()];
    for (int i = 0; i < foldable.length; i++) {
      Site site = thread.nodes().get(i).site();
      foldable[i] =
          site.beginsStep()
              && site.asserts().isEmpty()
              && !hasLabelIn(watched, thread, site)
              && isInvisible(thread, thread.nodes().get(i));
    }
    return foldable;
  }

  private boolean isInvisible(ThreadFlow thread, Node first) {
    Set<Integer> seen = new HashSet<>();
    Deque<Node> pending = new ArrayDeque<>(List.of(first));
    while (!pending.isEmpty()) {
      Node node = pending.pop();
      if (!isPrivate(node)) {
        return false;
      }
      for (int successor : node.successors()) {
        Node next = thread.nodes().get(successor);
        if (hasLabelIn(helpfulLabels, thread, next.site())) {
          return false;
        }
        if (!next.site().beginsStep() && seen.add(successor)) {
          pending.push(next);
        }
      }
    }
    return true;
  }

  /** Ghosts are shared, so a step that so much as reads one does not commute with other threads. */
  private boolean isPrivate(Node node) {
    if (node instanceof Node.Assign assign) {
      return assign.assignments().stream()
          .noneMatch(
              a -> watched.contains(a.target()) || hasGhost(a.target()) || hasGhost(a.value()));
    }
    return node instanceof Node.Skip || (node instanceof Node.Branch b && !hasGhost(b.condition()));
  }

  private static boolean hasGhost(Expr e) {
    return Exprs.subterms(e).stream().anyMatch(Expr.Ghost.class::isInstance);
  }

  private static boolean hasLabelIn(Set<Expr> labels, ThreadFlow thread, Site site) {
    return site.labels().stream().anyMatch(l -> labels.contains(new Expr.At(thread.index(), l)));
  }

  private void watch(List<Property> properties, int owner, Polarity polarity) {
    for (Property property : properties) {
      watch(property.condition(), owner, polarity);
    }
  }

  private void watch(Expr e, int owner, Polarity polarity) {
    if (e instanceof Expr.Register register && register.thread() != owner) {
      watched.add(e);
    } else if (e instanceof Expr.At) {
      watched.add(e);
      if (polarity != Polarity.NEGATIVE) {
        helpfulLabels.add(e);
      }
    } else if (e instanceof Expr.Not not) {
      watch(not.operand(), owner, polarity.flipped());
    } else if (e instanceof Expr.Binary b && b.operator().isConnective()) {
      watch(b.left(), owner, b.operator() == Operator.IMPLIES ? polarity.flipped() : polarity);
      watch(b.right(), owner, polarity);
    } else {
      for (Expr child : Exprs.children(e)) {
        watch(child, owner, e instanceof Expr.Quantified ? polarity : Polarity.BOTH);
      }
    }
  }
}
