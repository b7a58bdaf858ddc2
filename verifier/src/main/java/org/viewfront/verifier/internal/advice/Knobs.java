package org.viewfront.verifier.internal.advice;

import static org.viewfront.program.MemoryOrder.ACQUIRE;
import static org.viewfront.program.MemoryOrder.ACQ_REL;
import static org.viewfront.program.MemoryOrder.RELAXED;
import static org.viewfront.program.MemoryOrder.RELEASE;
import static org.viewfront.program.MemoryOrder.SEQ_CST;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.viewfront.program.MemoryOrder;
import org.viewfront.program.Model;
import org.viewfront.program.Program;
import org.viewfront.program.internal.flow.Flow;
import org.viewfront.program.internal.flow.Node;
import org.viewfront.program.internal.flow.Ordering;
import org.viewfront.program.internal.flow.Origin;
import org.viewfront.program.internal.flow.Slots;
import org.viewfront.program.internal.flow.ThreadFlow;
import org.viewfront.program.internal.litmus.LitmusTest;

/**
 * Finds the knobs of a program. Copies of a thread and calls of a proc share their text, and so
 * their knobs; a word that serves several accesses may be only what all of them allow.
 */
final class Knobs {
  private static final List<MemoryOrder> ANY = List.of(MemoryOrder.values());
  private static final List<MemoryOrder> READS = List.of(RELAXED, ACQUIRE, SEQ_CST);
  private static final List<MemoryOrder> STORES = List.of(RELAXED, RELEASE, SEQ_CST);

  private final Program program;
  private final Target target;
  private final boolean litmus;
  private final Map<Integer, Knob> found = new TreeMap<>();
  private final Map<Integer, Set<Integer>> successesOfFailure = new HashMap<>();

  private Knobs(Program program, Target target) {
    this.program = program;
    this.target = target;
    this.litmus = LitmusTest.isNamed(program.file());
  }

  static Space of(Program program, Target target) {
    Knobs knobs = new Knobs(program, target);
    for (ThreadFlow thread : Flow.of(program).threads()) {
      thread.nodes().forEach(knobs::visit);
    }
    if (target.isHardware() && !knobs.litmus) {
      knobs.slots();
    }
    return knobs.space();
  }

  private void visit(Node node) {
    Origin origin = node.site().origin();
    if (node instanceof Node.Access access && !access.plain()) {
      List<MemoryOrder> options =
          switch (access.operation()) {
            case LOAD -> READS;
            case STORE -> STORES;
            default -> ANY;
          };
      int success = order(Knob.Kind.ORDER, access.order(), origin, options);
      if (access.failureOrder().isPresent()) {
        int failure = order(Knob.Kind.FAILURE, access.failureOrder().get(), origin, READS);
        successesOfFailure.computeIfAbsent(failure, key -> new LinkedHashSet<>()).add(success);
      }
    } else if (node instanceof Node.Fence fence) {
      fence(fence.order(), origin);
    } else if (node instanceof Node.ControlFence) {
      int at = origin.offset();
      Ordering present = new Ordering(SEQ_CST, at, at);
      add(Knob.Kind.CONTROL_FENCE, present, at, origin, List.of(RELAXED, SEQ_CST));
    }
  }

  private int order(Knob.Kind kind, Ordering word, Origin origin, List<MemoryOrder> options) {
    int call = litmus && !word.isWritten() ? opening(word.start()) : -1;
    List<MemoryOrder> allowed = new ArrayList<>(options);
    if (target.isReleaseAcquire()) {
      allowed.remove(SEQ_CST);
    }
    return add(kind, word, call, origin, allowed);
  }

  private void fence(Ordering word, Origin origin) {
    String text = program.source();
    int call = litmus ? text.lastIndexOf("atomic_thread_fence", word.start()) : origin.offset();
    if (word.start() < call || word.start() > text.indexOf(')', call)) {
      // The order is an argument of a proc, whose other callers may need the fence.
      add(Knob.Kind.ORDER, word, -1, origin, ANY);
    } else {
      add(Knob.Kind.FENCE, word, call, origin, fences(word.order()));
    }
  }

  /** A processor has few kinds of fence, and is offered one word for each. */
  private List<MemoryOrder> fences(MemoryOrder given) {
    Set<MemoryOrder> options = EnumSet.of(RELAXED, given, SEQ_CST);
    if (!target.isHardware()) {
      options.addAll(List.of(ACQUIRE, RELEASE, ACQ_REL));
    } else if (target.model() == Model.ARM || target.processor().isPresent()) {
      options.add(ACQUIRE);
    }
    return List.copyOf(options);
  }

  private void slots() {
    Slots slots = Slots.of(program);
    String text = program.source();
    for (ThreadFlow thread : slots.flow().threads()) {
      for (Node node : thread.nodes()) {
        Optional<Integer> slot = slots.slotOf(node);
        if (slot.isPresent()) {
          int at = slot.get();
          String next = text.substring(at).lines().findFirst().orElse("").split("[;{]", 2)[0];
          Origin origin = new Origin(node.line(), at, next.strip());
          add(Knob.Kind.SLOT, new Ordering(RELAXED, at, at), at, origin, fences(RELAXED));
        }
      }
    }
  }

  /** Returns the knob's key, which sorts as the text does. */
  private int add(
      Knob.Kind kind, Ordering word, int call, Origin origin, List<MemoryOrder> options) {
    int rank = kind == Knob.Kind.SLOT ? 0 : kind == Knob.Kind.FAILURE && !word.isWritten() ? 2 : 1;
    int key = 3 * word.start() + rank;
    int line = Flow.of(program).source().line(word.start());
    Knob knob =
        new Knob(kind, word.start(), word.end(), call, line, origin.text(), word.order(), options);
    found.merge(key, knob, (first, again) -> first.limitedTo(again.options()));
    return key;
  }

  /** Where the name of a call ends, given its closing parenthesis. */
  private int opening(int close) {
    String text = program.source();
    int at = close;
    for (int depth = 1; depth > 0; ) {
      at--;
      if (text.startsWith("*/", at - 1)) {
        at = text.lastIndexOf("/*", at - 3);
      } else if (text.charAt(at) == ')') {
        depth++;
      } else if (text.charAt(at) == '(') {
        depth--;
      }
    }
    return text.substring(0, at).stripTrailing().length();
  }

  private Space space() {
    // A failure order that is left out follows each caller's success order, and is left to do so.
    successesOfFailure.forEach(
        (failure, successes) -> {
          if (successes.size() > 1 && failure % 3 == 2) {
            found.remove(failure);
          }
        });
    List<Integer> keys = List.copyOf(found.keySet());
    List<Space.Exchange> exchanges = new ArrayList<>();
    for (int failure = 0; failure < keys.size(); failure++) {
      for (int success : successesOfFailure.getOrDefault(keys.get(failure), Set.of())) {
        exchanges.add(new Space.Exchange(keys.indexOf(success), failure));
      }
    }
    return new Space(program, litmus, List.copyOf(found.values()), exchanges);
  }
}
