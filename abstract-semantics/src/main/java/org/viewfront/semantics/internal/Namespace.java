package org.viewfront.semantics.internal;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Hands out Event-B identifiers that stay close to the user's names and clash with nothing. */
final class Namespace {
  /** Event-B's words, in Unicode and in ASCII spelling. */
  private static final List<String> RESERVED =
      List.of(
          ("BOOL FALSE TRUE bool card dom finite id inter max min mod partition pred prj1 prj2 ran succ union"
                  + " INT NAT NAT1 POW POW1 UNION INTER circ false true not oftype or INITIALISATION")
              .split(" ", -1));

  private final Set<String> taken = new HashSet<>(RESERVED);

  Namespace(Collection<String> inUse) {
    taken.addAll(inUse);
  }

  /** Makes an identifier of the name: {@code worker[0]} becomes {@code worker_0}. */
  String identifier(String wish) {
    String plain = wish.replace("]", "").replaceAll("[^\\p{L}\\p{Nd}_]|[ℕℤℙλ]", "_");
    return label(Character.isLetter(plain.codePointAt(0)) ? plain : "v" + plain);
  }

  /** Takes the first of the wishes that is free, or else the last with a number. */
  String label(String wish, String... fallbacks) {
    String last = wish;
    if (taken.add(wish)) {
      return wish;
    }
    for (String fallback : fallbacks.length == 0 ? new String[] {wish + "_"} : fallbacks) {
      if (taken.add(fallback)) {
        return fallback;
      }
      last = fallback;
    }
    int number = 2;
    while (!taken.add(last + "_" + number)) {
      number++;
    }
    return last + "_" + number;
  }
}
