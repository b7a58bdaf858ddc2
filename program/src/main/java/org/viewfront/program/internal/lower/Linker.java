package org.viewfront.program.internal.lower;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.viewfront.program.internal.flow.Node;
import org.viewfront.program.internal.flow.Property;
import org.viewfront.program.internal.flow.Site;

/**
 * Links a thread's items into a graph, leaving out what cannot be reached.
 *
 * <p>A node is an instruction together with the marks that were passed on the way to it. So an
 * instruction that is reached past different asserts or labels becomes several nodes, and no mark
 * is lost, leaks onto another path, or costs a step.
 */
final class Linker {
  /** A node to be; ordered as in the source, with the start first. */
  private static final class Vertex implements Comparable<Vertex> {
    final int item;
    final int arrival;
    final Node node;
    final Site site;
    final List<Vertex> successors = new ArrayList<>();
    int number;

    Vertex(int item, int arrival, Node node, Site site) {
      this.item = item;
      this.arrival = arrival;
      this.node = node;
      this.site = site;
    }

    @Override
    public int compareTo(Vertex other) {
      return item != other.item
          ? Integer.compare(item, other.item)
          : Integer.compare(arrival, other.arrival);
    }
  }

  private final Context context;
  private final Code code;
  private final int[] places;
  private final Map<Integer, Vertex> byArrival = new HashMap<>();
  private final List<Vertex> vertices = new ArrayList<>();

  Linker(Context context, Code code) {
    this.context = context;
    this.code = code;
    this.places = new int[code.targets()];
    for (int i = 0; i < code.size(); i++) {
      if (code.items.get(i) instanceof Item.Target target) {
        places[target.number()] = i;
      }
    }
  }

  List<Node> link() {
    arrive(0);
    int linked = 0;
    while (linked < vertices.size()) {
      Vertex vertex = vertices.get(linked++);
      for (int successor : vertex.node.successors()) {
        vertex.successors.add(
            arrive(successor == Item.FOLLOWING ? vertex.item + 1 : places[successor]));
      }
    }
    Collections.sort(vertices.subList(1, vertices.size()));
    for (int i = 0; i < vertices.size(); i++) {
      vertices.get(i).number = i;
    }
    List<Node> nodes = new ArrayList<>();
    for (Vertex vertex : vertices) {
      List<Integer> numbers = new ArrayList<>();
      for (Vertex successor : vertex.successors) {
        numbers.add(successor.number);
      }
      if (vertex.node instanceof Node.Fault) {
        context.listAssert(vertex.site.origin());
      }
      nodes.add(relinked(vertex.node, vertex.site, numbers));
    }
    return nodes;
  }

  /** Walks to the next instruction. The first marks on the way decide all the later ones. */
  private Vertex arrive(int from) {
    Set<String> labels = new LinkedHashSet<>();
    List<Property> asserts = new ArrayList<>();
    boolean beginsStep = false;
    int firstMarks = -1;
    int at = from;
    while (!(code.items.get(at) instanceof Item.Instruction)) {
      Item item = code.items.get(at);
      context.spend(1, code.origin.offset());
      if (item instanceof Item.Refusal refusal) {
        throw context.error(refusal.at(), refusal.message());
      } else if (item instanceof Item.Rest rest) {
        beginsStep = true;
        labels.addAll(rest.labels());
        asserts.addAll(rest.asserts());
        if (firstMarks < 0 && !(labels.isEmpty() && asserts.isEmpty())) {
          firstMarks = at;
        }
      }
      at = item instanceof Item.Jump jump ? places[jump.target()] : at + 1;
    }
    int arrival = 2 * (firstMarks < 0 ? at : firstMarks) + (beginsStep ? 0 : 1);
    Vertex vertex = byArrival.get(arrival);
    if (vertex == null) {
      Node node = ((Item.Instruction) code.items.get(at)).node();
      Site site =
          new Site(node.site().origin(), beginsStep, List.copyOf(labels), List.copyOf(asserts));
      vertex = new Vertex(at, arrival, node, site);
      byArrival.put(arrival, vertex);
      vertices.add(vertex);
    }
    return vertex;
  }

  /** Returns the same instruction at another site and with other successors. */
  static Node relinked(Node node, Site site, List<Integer> next) {
    if (node instanceof Node.Assign assign) {
      return new Node.Assign(site, assign.assignments(), next.get(0));
    } else if (node instanceof Node.Branch branch) {
      return new Node.Branch(site, branch.condition(), next.get(0), next.get(1));
    } else if (node instanceof Node.Access a) {
      return new Node.Access(
          site,
          a.operation(),
          a.address(),
          a.plain(),
          a.operands(),
          a.order(),
          a.failureOrder(),
          a.result(),
          a.ghostUpdates(),
          a.manner(),
          next.get(0));
    } else if (node instanceof Node.Fence fence) {
      return new Node.Fence(site, fence.order(), next.get(0));
    } else if (node instanceof Node.ControlFence) {
      return new Node.ControlFence(site, next.get(0));
    } else if (node instanceof Node.Skip) {
      return new Node.Skip(site, next.get(0));
    }
    return node instanceof Node.Fault fault
        ? new Node.Fault(site, fault.property(), fault.message())
        : new Node.End(site);
  }
}
