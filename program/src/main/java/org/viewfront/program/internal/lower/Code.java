package org.viewfront.program.internal.lower;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.viewfront.program.internal.flow.Assignment;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Exprs;
import org.viewfront.program.internal.flow.Node;
import org.viewfront.program.internal.flow.Origin;
import org.viewfront.program.internal.flow.Property;
import org.viewfront.program.internal.flow.Site;

/**
 * A thread's code as it is emitted. Whether an operand needs code of its own is known only once it
 * has been compiled, so items can also be inserted before it.
 */
final class Code {
  private static final Item REST = new Item.Rest(List.of(), List.of());

  final List<Item> items = new ArrayList<>();

  /** The statement or test that is being compiled. */
  Origin origin;

  /** Whether the present step may have made its one access already. */
  boolean accessed;

  private final Context context;
  private int targets;

  Code(Context context, Origin origin) {
    this.context = context;
    this.origin = origin;
  }

  int size() {
    return items.size();
  }

  int newTarget() {
    return targets++;
  }

  int targets() {
    return targets;
  }

  void place(int target) {
    items.add(new Item.Target(target));
  }

  void jump(int target) {
    items.add(new Item.Jump(target));
  }

  void mark(List<String> labels, List<Property> asserts) {
    items.add(new Item.Rest(labels, asserts));
  }

  void beginStep(Origin statement) {
    origin = statement;
    accessed = false;
    items.add(REST);
  }

  Site site() {
    return Site.within(origin);
  }

  void emit(Node node) {
    items.add(instruction(node));
  }

  /** Emits an access, as a step of its own unless it is the first of its statement. */
  void access(Node.Access node) {
    if (accessed) {
      items.add(REST);
    }
    accessed = true;
    emit(node);
  }

  void assign(Expr.Variable target, Expr value) {
    items.add(assignment(target, value));
  }

  Item assignment(Expr.Variable target, Expr value) {
    return instruction(
        new Node.Assign(site(), List.of(new Assignment(target, value)), Item.FOLLOWING));
  }

  /** Returns an item that goes on if the condition holds, and otherwise to the target. */
  Item unless(Expr condition, int target) {
    if (condition instanceof Expr.Constant) {
      return instruction(new Node.Skip(site(), Exprs.isTrue(condition) ? Item.FOLLOWING : target));
    }
    return instruction(new Node.Branch(site(), condition, Item.FOLLOWING, target));
  }

  void faultUnless(Expr condition, int at, String message) {
    int defined = newTarget();
    items.add(unless(Exprs.not(condition), defined));
    Origin place = new Origin(context.source.line(at), at, origin.text());
    String name = Context.assertName(place);
    mark(List.of(), List.of(new Property(name, Exprs.ZERO, place)));
    emit(new Node.Fault(Site.within(place), name, message));
    place(defined);
  }

  /**
   * Returns the last item's node if it is an access, to which more of its statement can be added.
   */
  Node.@Nullable Access lastAccess() {
    return items.get(size() - 1) instanceof Item.Instruction last
            && last.node() instanceof Node.Access access
        ? access
        : null;
  }

  void replaceLast(Node node) {
    items.set(size() - 1, new Item.Instruction(node));
  }

  private Item instruction(Node node) {
    context.countInstruction(origin.offset());
    return new Item.Instruction(node);
  }
}
