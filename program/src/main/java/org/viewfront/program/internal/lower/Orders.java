package org.viewfront.program.internal.lower;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.viewfront.program.MemoryOrder;
import org.viewfront.program.internal.flow.Ordering;
import org.viewfront.program.internal.syntax.Spelling;
import org.viewfront.program.internal.syntax.Term;

/** Resolves memory orders, and holds them to C's rules. */
final class Orders {
  private static final String C_PREFIX = "memory_order_";

  private final Context context;

  Orders(Context context) {
    this.context = context;
  }

  static @Nullable Ordering written(Term.Name name) {
    for (MemoryOrder order : MemoryOrder.values()) {
      if (order.toString().equals(name.text())) {
        return new Ordering(order, name.at(), name.at() + name.text().length());
      }
    }
    return null;
  }

  /** Returns advice if the word is an order as C spells it. */
  static Optional<String> hintForC(String word) {
    return word.startsWith(C_PREFIX) ? Optional.of(hint(word)) : Optional.empty();
  }

  private static String hint(String word) {
    String bare = word.startsWith(C_PREFIX) ? word.substring(C_PREFIX.length()) : word;
    if (bare.equals("consume")) {
      return "; compilers treat consume as 'acquire', so write that";
    }
    return words().contains(bare) ? "; write '" + bare + "'" : Spelling.hint(bare, words());
  }

  private static List<String> words() {
    return Stream.of(MemoryOrder.values()).map(MemoryOrder::toString).toList();
  }

  /** Resolves an order; one that is left out is {@code seq_cst}, at the closing parenthesis. */
  Ordering any(@Nullable Term term, Map<String, Meaning> scope, int close) {
    if (term == null) {
      return new Ordering(MemoryOrder.SEQ_CST, close, close);
    }
    String word = "";
    if (term instanceof Term.Name name) {
      Ordering found =
          scope.get(name.text()) instanceof Meaning.Order passed
              ? passed.ordering()
              : written(name);
      if (found != null) {
        return found;
      }
      word = name.text().toLowerCase(Locale.ROOT);
    }
    throw context.error(
        term.at(), "expected a memory order (" + String.join(", ", words()) + ")" + hint(word));
  }

  Ordering forRead(Ordering ordering, String what) {
    return allow(ordering, MemoryOrder.RELEASE, what, "relaxed, acquire or seq_cst");
  }

  Ordering forStore(Ordering ordering) {
    return allow(ordering, MemoryOrder.ACQUIRE, "a store", "relaxed, release or seq_cst");
  }

  /** Derives a compare-exchange's failure order from that of its success, as C++ does. */
  static Ordering failureOf(Ordering success, int close) {
    MemoryOrder order =
        switch (success.order()) {
          case ACQ_REL -> MemoryOrder.ACQUIRE;
          case RELEASE -> MemoryOrder.RELAXED;
          default -> success.order();
        };
    return new Ordering(order, close, close);
  }

  private Ordering allow(Ordering ordering, MemoryOrder forbidden, String what, String allowed) {
    if (ordering.order() == forbidden || ordering.order() == MemoryOrder.ACQ_REL) {
      throw context.error(
          ordering.start(), what + " cannot be " + ordering.order() + "; use " + allowed);
    }
    return ordering;
  }
}
