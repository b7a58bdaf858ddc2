package org.viewfront.program.internal.litmus;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.viewfront.program.internal.flow.Origin;

/** What a test says about one thread, gathered from all its parts. */
final class ThreadText {
  final int index;
  final Origin origin;
  final Set<String> parameters = new HashSet<>();

  /** The names that are declared, assigned or observed, and so are registers. */
  final Set<String> assigned = new LinkedHashSet<>();

  final Set<String> mentioned = new LinkedHashSet<>();
  final Map<String, Integer> initial = new LinkedHashMap<>();
  Statement body = Statement.NOTHING;

  ThreadText(int index, Origin origin) {
    this.index = index;
    this.origin = origin;
  }
}
