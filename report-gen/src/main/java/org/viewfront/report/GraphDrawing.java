package org.viewfront.report;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Places a {@link Diagram} for SVG.
 *
 * <p>Each step has a row to itself, so an arrow can leave along its source's row, run down a lane
 * in the gutter beside its target, and enter along the target's row, without ever crossing a box.
 */
final class GraphDrawing {
  private static final int MARGIN = 34;
  private static final int HEAD = 40;
  private static final int ROW = 58;
  private static final int BOX = 40;
  private static final int GUTTER = 72;
  private static final int LANES = 4;
  private static final int LANE = 11;
  private static final int CORNER = 6;

  private final Diagram diagram;
  private final int[] widths;
  private final int[] lefts;
  private final int rows;

  /** For each gutter and lane, the rows that are taken. Gutter i is to the left of column i. */
  private final Map<Integer, BitSet> taken = new HashMap<>();

  GraphDrawing(Diagram diagram) {
    this.diagram = diagram;
    widths = new int[diagram.threads().size() + 1];
    widths[0] = 64;
    for (int column = 1; column < widths.length; column++) {
      widths[column] = Math.max(112, 8 * Wording.width(diagram.threads().get(column - 1)));
    }
    for (Diagram.Node node : diagram.nodes()) {
      int text = Math.max(8 * Wording.width(node.label()), 6 * Wording.width(node.detail()));
      widths[node.column()] = Math.max(widths[node.column()], text + 24);
    }
    lefts = new int[widths.length + 1];
    lefts[0] = MARGIN;
    for (int column = 0; column < widths.length; column++) {
      lefts[column + 1] = lefts[column] + widths[column] + GUTTER;
    }
    rows = diagram.nodes().stream().mapToInt(Diagram.Node::row).max().orElse(0) + 1;
  }

  Map<String, Object> view() {
    int width = lefts[widths.length] - 10;
    return Map.of(
        "width", width,
        "leastWidth", width * 3 / 4,
        "height", HEAD + rows * ROW,
        "columns", IntStream.range(0, widths.length).mapToObj(this::column).toList(),
        "rows",
            IntStream.range(0, rows)
                .mapToObj(
                    row ->
                        Map.of("step", row + 1, "y", middle(row) - ROW / 2, "middle", middle(row)))
                .toList(),
        "nodes", IntStream.range(0, diagram.nodes().size()).mapToObj(this::node).toList(),
        "arrows", diagram.arrows().stream().map(this::arrow).toList(),
        "legend",
            diagram.arrows().stream()
                .map(Diagram.Arrow::look)
                .distinct()
                .sorted(Comparator.reverseOrder())
                .map(r -> Map.of("look", r, "meaning", meaning(r)))
                .toList());
  }

  private static String meaning(Diagram.Relation relation) {
    return switch (relation) {
      case SB -> "sb: program order";
      case RF -> "rf: is read by";
      case MO -> "mo: is overwritten by";
      case SW -> "sw: synchronises with";
      case RACE -> "data race";
    };
  }

  private Map<String, Object> column(int column) {
    return Map.of(
        "x", centre(column), "name", column == 0 ? "initially" : diagram.threads().get(column - 1));
  }

  private Map<String, Object> node(int number) {
    Diagram.Node node = diagram.nodes().get(number);
    boolean initial = node.column() == 0;
    String look =
        initial
            ? "initial"
            : node.local()
                ? "local"
                : diagram.races(number) ? "racing" : diagram.overtakes(number) ? "early" : "access";
    return Map.of(
        "look",
        look,
        "step",
        initial ? 0 : number + 1,
        "x",
        centre(node.column()),
        "y",
        middle(node.row()),
        "left",
        -widths[node.column()] / 2,
        "boxWidth",
        widths[node.column()],
        "labelY",
        initial ? 4 : -3,
        "label",
        node.label(),
        "detail",
        node.detail());
  }

  private Map<String, Object> arrow(Diagram.Arrow arrow) {
    Diagram.Node from = diagram.nodes().get(arrow.from());
    Diagram.Node to = diagram.nodes().get(arrow.to());
    boolean straight = isStraightDown(arrow, from, to);
    Route route = straight ? down(from, to) : around(arrow, from, to);
    boolean showsSb = !straight && arrow.relations().contains(Diagram.Relation.SB);
    return Map.of(
        "look", arrow.look(),
        "step", Math.max(from.row(), to.row()) + 1,
        "path", route.path(),
        "label", showsSb ? arrow.fullLabel() : arrow.label(),
        "x", route.x(),
        "y", route.y(),
        "anchor", route.anchor());
  }

  /** A path, and where its label goes. */
  private record Route(String path, int x, int y, String anchor) {}

  private boolean isStraightDown(Diagram.Arrow arrow, Diagram.Node from, Diagram.Node to) {
    return arrow.relations().contains(Diagram.Relation.SB)
        && from.row() < to.row()
        && diagram.nodes().subList(from.row() + 1, to.row()).stream()
            .noneMatch(n -> n.column() == to.column() && !n.local());
  }

  private Route down(Diagram.Node from, Diagram.Node to) {
    int x = centre(to.column());
    int end = middle(to.row()) - BOX / 2;
    return new Route(
        "M" + x + " " + (middle(from.row()) + BOX / 2) + "V" + (end - 1), x + 9, end - 5, "start");
  }

  /** Arrows enter a box above its middle and leave below it, each relation at its own height. */
  private Route around(Diagram.Arrow arrow, Diagram.Node from, Diagram.Node to) {
    boolean sameColumn = from.column() == to.column();
    boolean entersLeft =
        sameColumn ? arrow.look() == Diagram.Relation.SB : from.column() < to.column();
    int x1 = side(from.column(), sameColumn == entersLeft);
    int x2 = side(to.column(), entersLeft) + (entersLeft ? -1 : 1);
    int offset =
        switch (arrow.look()) {
          case RF -> 4;
          case RACE -> -8;
          default -> 13;
        };
    int y2 = middle(to.row()) - offset;
    int labelX = x2 + (entersLeft ? -11 : 11);
    String anchor = entersLeft ? "end" : "start";
    if (from.row() == to.row()) {
      return new Route("M" + x1 + " " + y2 + "H" + x2, labelX, y2 - 5, anchor);
    }
    int y1 = middle(from.row()) + offset;
    // An initial write shares its row with a step, so its arrows turn before they reach that.
    int gutter = from.column() == 0 ? 1 : to.column() + (entersLeft ? 0 : 1);
    int x = lane(gutter, from.row(), to.row());
    int down = Integer.signum(y2 - y1) * CORNER;
    String path =
        "M"
            + x1
            + " "
            + y1
            + "H"
            + (x - Integer.signum(x - x1) * CORNER)
            + ("Q" + x + " " + y1 + " " + x + " " + (y1 + down) + "V" + (y2 - down))
            + ("Q"
                + x
                + " "
                + y2
                + " "
                + (x + Integer.signum(x2 - x) * CORNER)
                + " "
                + y2
                + "H"
                + x2);
    boolean hasRoom = Math.abs(x2 - x) > GUTTER;
    return hasRoom
        ? new Route(path, labelX - Integer.signum(x2 - x) * GUTTER, y2 - 5, anchor)
        : new Route(path, x, (y1 + y2) / 2 + 4, "middle");
  }

  /** Takes the lane of a gutter that is least in use between two rows, and returns its x. */
  private int lane(int gutter, int one, int other) {
    int top = Math.min(one, other);
    int bottom = Math.max(one, other) + 1;
    int best = 0;
    for (int lane = 1; lane < LANES; lane++) {
      if (rowsOf(gutter, lane).get(top, bottom).cardinality()
          < rowsOf(gutter, best).get(top, bottom).cardinality()) {
        best = lane;
      }
    }
    rowsOf(gutter, best).set(top, bottom);
    int away = (best + 1) / 2 * (best % 2 == 0 ? -LANE : LANE);
    return lefts[gutter] - GUTTER / 2 - LANE / 2 + away;
  }

  private BitSet rowsOf(int gutter, int lane) {
    return taken.computeIfAbsent(gutter * LANES + lane, any -> new BitSet());
  }

  private int side(int column, boolean left) {
    return lefts[column] + (left ? 0 : widths[column]);
  }

  private int centre(int column) {
    return lefts[column] + widths[column] / 2;
  }

  private static int middle(int row) {
    return HEAD + row * ROW + ROW / 2;
  }
}
