package org.viewfront.program.internal.litmus;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.viewfront.program.internal.flow.Operation;

/** The functions that a test may call. */
enum Builtin {
  LOAD("atomic_load", Operation.LOAD, 1, 1),
  STORE("atomic_store", Operation.STORE, 2, 1),
  INIT("atomic_init", Operation.STORE, 2, 0),
  EXCHANGE("atomic_exchange", Operation.EXCHANGE, 2, 1),
  FETCH_ADD("atomic_fetch_add", Operation.FETCH_ADD, 2, 1),
  FETCH_SUB("atomic_fetch_sub", Operation.FETCH_SUB, 2, 1),
  FETCH_AND("atomic_fetch_and", Operation.FETCH_AND, 2, 1),
  FETCH_OR("atomic_fetch_or", Operation.FETCH_OR, 2, 1),
  FETCH_XOR("atomic_fetch_xor", Operation.FETCH_XOR, 2, 1),
  STRONG("atomic_compare_exchange_strong", Operation.COMPARE_EXCHANGE, 3, 2),
  WEAK("atomic_compare_exchange_weak", Operation.COMPARE_EXCHANGE, 3, 2),
  TEST_AND_SET("atomic_flag_test_and_set", Operation.EXCHANGE, 1, 1),
  CLEAR("atomic_flag_clear", Operation.STORE, 1, 1),
  FENCE("atomic_thread_fence", null, 0, 1),
  SIGNAL_FENCE("atomic_signal_fence", null, 0, 1),
  KILL_DEPENDENCY("kill_dependency", null, 1, 0),
  ASSERT("assert", null, 1, 0);

  private static final Map<String, Builtin> BY_NAME = new HashMap<>();

  static {
    for (Builtin builtin : values()) {
      BY_NAME.put(builtin.word, builtin);
      if (builtin.operation != null && builtin.orders > 0) {
        BY_NAME.put(builtin.word.concat("_explicit"), builtin);
      }
    }
  }

  final @Nullable Operation operation;
  final int operands;
  final int orders;
  private final String word;

  Builtin(String word, @Nullable Operation operation, int operands, int orders) {
    this.word = word;
    this.operation = operation;
    this.operands = operands;
    this.orders = orders;
  }

  static @Nullable Builtin named(String name) {
    return BY_NAME.get(name);
  }
}
