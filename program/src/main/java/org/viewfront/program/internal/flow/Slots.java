package org.viewfront.program.internal.flow;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.viewfront.program.MemoryOrder;
import org.viewfront.program.Program;
import org.viewfront.program.internal.syntax.Parser;

/**
 * A program with fences written into slots. A slot is the offset of a statement of a block, or of
 * the asserts that stand before it. The text is really edited and read again, so a fence in a slot
 * means just what it will mean when the user writes it there.
 *
 * @param offsets the filled slots in the original text, in order
 * @param width the length of the text that each has gained
 */
public record Slots(Program program, List<Integer> offsets, int width) {
  /** Fills every slot with a relaxed fence, which does nothing but mark the place. */
  public static Slots of(Program program) {
    return filled(program, Parser.statementStarts(Flow.of(program).source()), "relaxed");
  }

  public static Slots filled(Program program, Collection<Integer> slots, String order) {
    String fence = "fence(" + order + "); ";
    List<Integer> offsets = slots.stream().sorted().toList();
    StringBuilder text = new StringBuilder(program.source());
    for (int i = offsets.size() - 1; i >= 0; i--) {
      text.insert(offsets.get(i), fence);
    }
    return new Slots(program.withSource(text.toString()), offsets, fence.length());
  }

  public static boolean isFullFence(Node node) {
    return node instanceof Node.Fence fence && fence.order().order() == MemoryOrder.SEQ_CST;
  }

  public Flow flow() {
    return Flow.of(program);
  }

  /** Returns the slot that a node fills, if it is one of the added fences. */
  public Optional<Integer> slotOf(Node node) {
    int offset = node.site().origin().offset();
    int before = filledBefore(offset);
    return node instanceof Node.Fence
            && before < offsets.size()
            && offsets.get(before) + before * width == offset
        ? Optional.of(offsets.get(before))
        : Optional.empty();
  }

  /** Returns where a node's statement stands in the original text. */
  public int offsetOf(Node node) {
    return original(node.site().origin().offset());
  }

  /** Returns the offset in the original text that corresponds to one in the edited text. */
  public int original(int offset) {
    return offset - filledBefore(offset) * width;
  }

  private int filledBefore(int offset) {
    int count = 0;
    while (count < offsets.size() && offsets.get(count) + count * width < offset) {
      count++;
    }
    return count;
  }
}
