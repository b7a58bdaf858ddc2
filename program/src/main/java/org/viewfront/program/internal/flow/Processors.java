package org.viewfront.program.internal.flow;

import java.util.Optional;
import java.util.function.BiPredicate;
import org.viewfront.program.Instruction;
import org.viewfront.program.Instruction.Kind;
import org.viewfront.program.MemoryOrder;
import org.viewfront.program.Model;
import org.viewfront.program.Processor;

/** The built-in reordering relations. An order means what its usual compilation gives. */
public final class Processors {
  public static final Processor SC = new Relation("sc", (later, earlier) -> false);
  public static final Processor TSO = new Relation("tso", Processors::tso);
  public static final Processor ARM = new Relation("arm", Processors::arm);

  private record Relation(String name, BiPredicate<Instruction, Instruction> test)
      implements Processor {
    @Override
    public boolean mayPass(Instruction later, Instruction earlier) {
      return test.test(later, earlier);
    }
  }

  private Processors() {}

  /**
   * Updates, seq_cst stores and seq_cst fences drain the store buffer; other fences are no code.
   */
  private static boolean tso(Instruction later, Instruction earlier) {
    boolean waits =
        later.writes() || (later.kind() == Kind.FENCE && later.order() == MemoryOrder.SEQ_CST);
    return !waits && earlier.kind() == Kind.STORE && earlier.order() != MemoryOrder.SEQ_CST;
  }

  /**
   * Acquire is LDAPR, seq_cst LDAR, release STLR; an acquire fence is DMB LD, a stronger one DMB.
   */
  private static boolean arm(Instruction later, Instruction earlier) {
    if (earlier.order().acquires() && earlier.kind() != Kind.STORE) {
      return false;
    }
    if (later.kind() == Kind.FENCE && later.order() != MemoryOrder.RELAXED) {
      return later.order() == MemoryOrder.ACQUIRE
          && (earlier.kind() == Kind.STORE || earlier.kind() == Kind.BRANCH);
    }
    if (later.writes() && later.order().releases()) {
      return false;
    }
    return switch (earlier.kind()) {
      case FENCE -> earlier.order() == MemoryOrder.RELAXED;
      case BRANCH -> !later.writes() && later.kind() != Kind.CONTROL_FENCE;
      case CONTROL_FENCE -> !later.reads();
      case STORE, UPDATE -> !(earlier.order().releases() && later.order() == MemoryOrder.SEQ_CST);
      case LOAD -> true;
    };
  }

  /** Returns the relation of a model that has one memory. */
  public static Optional<Processor> of(Model model) {
    return switch (model) {
      case SC -> Optional.of(SC);
      case TSO -> Optional.of(TSO);
      case ARM -> Optional.of(ARM);
      case RAR, RC11 -> Optional.empty();
    };
  }
}
