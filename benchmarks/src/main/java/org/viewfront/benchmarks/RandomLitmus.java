package org.viewfront.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A small random litmus test in the C that herd accepts. Half of the tests lean towards strong
 * orders, and threads tend to share locations in a ring, since most of a model shows only in
 * cycles.
 */
final class RandomLitmus {
  private static final List<String> LOCATIONS = List.of("x", "y", "z");

  /**
   * herd7's time grows quickly with the accesses; an update counts twice, a compare-exchange
   * thrice.
   */
  private static final int MAX_WEIGHT = 8;

  private final SplittableRandom random;
  private final int locations;
  private final boolean strong;
  private final boolean plain;
  private final List<String> observed = new ArrayList<>();
  private int thread;
  private int registers;
  private int accesses;
  private int values;
  private int weight;

  private RandomLitmus(SplittableRandom random) {
    this.random = random;
    locations = random.nextInt(4) == 0 ? 3 : 2;
    strong = random.nextBoolean();
    plain = random.nextInt(3) == 0;
  }

  static String of(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    while (true) {
      RandomLitmus test = new RandomLitmus(random);
      String body = test.body();
      if (test.weight <= MAX_WEIGHT) {
        return "C random-" + seed + "\n{}\n" + body;
      }
    }
  }

  private String body() {
    StringBuilder text = new StringBuilder();
    int threads = 2 + random.nextInt(3);
    for (thread = 0; thread < threads; thread++) {
      registers = 0;
      accesses = 0;
      text.append("P" + thread + "(int* x, int* y, int* z, int* e" + thread + ") {\n");
      for (int left = threads == 2 ? 2 + random.nextInt(2) : 1 + random.nextInt(2);
          left > 0;
          left--) {
        if (accesses > 0 && random.nextInt(4) == 0) {
          text.append("  atomic_thread_fence(" + order("acquire", "release", "acq_rel") + ");\n");
        }
        text.append("  ").append(statement()).append('\n');
      }
      text.append("}\n");
    }
    observed.addAll(LOCATIONS.subList(0, locations));
    text.append("locations [" + String.join("; ", observed) + "]\n");
    text.append(random.nextInt(10) == 0 ? "filter ~" + atom() + "\n" : "");
    return text
        + pick("exists", "~exists", "forall")
        + " ("
        + atom()
        + pick(" /\\ ", " \\/ ", " => ")
        + atom()
        + ")\n";
  }

  private String statement() {
    if (registers > 0 && random.nextInt(3) == 0) {
      String test = "if (r" + random.nextInt(registers) + pick(" == 0", " != 0", " < 2") + ")";
      return test
          + " { "
          + access()
          + " }"
          + (random.nextInt(4) == 0 ? " else { " + access() + " }" : "");
    }
    return access();
  }

  private String access() {
    int kind = random.nextInt(20);
    if (kind < 8) {
      return plain && random.nextInt(3) == 0
          ? "*" + location() + " = " + value() + ";"
          : "atomic_store_explicit("
              + location()
              + ", "
              + value()
              + ", "
              + order("relaxed", "release")
              + ");";
    }
    String read =
        kind < 14
            ? load()
            : kind < 15 ? load() + " + 8 * " + load() : kind < 18 ? update() : compareExchange();
    observed.add(thread + ":r" + registers);
    return "int r" + registers++ + " = " + read + ";";
  }

  private String load() {
    return plain && random.nextInt(3) == 0
        ? "*" + location()
        : "atomic_load_explicit(" + location() + ", " + order("relaxed", "acquire") + ")";
  }

  private String update() {
    weight++;
    String name = pick("exchange", "fetch_add", "fetch_sub", "fetch_or", "fetch_and", "fetch_xor");
    return "atomic_" + name + "_explicit(" + location() + ", " + value() + ", " + anyOrder() + ")";
  }

  private String compareExchange() {
    weight += 2;
    observed.add("e" + thread);
    return "atomic_compare_exchange_"
        + pick("strong", "weak")
        + "_explicit("
        + location()
        + ", e"
        + thread
        + ", "
        + value()
        + ", "
        + anyOrder()
        + ", "
        + order("relaxed", "acquire")
        + ")";
  }

  private String location() {
    accesses++;
    weight++;
    return LOCATIONS.get(
        random.nextInt(4) == 0 ? random.nextInt(locations) : (thread + accesses) % locations);
  }

  private String value() {
    return registers > 0 && random.nextInt(5) == 0
        ? "r" + random.nextInt(registers) + " + 1"
        : String.valueOf(++values);
  }

  private String anyOrder() {
    return order("relaxed", "acquire", "release", "acq_rel");
  }

  private String order(String... weaker) {
    return "memory_order_" + (random.nextInt(8) < (strong ? 5 : 1) ? "seq_cst" : pick(weaker));
  }

  private String atom() {
    return observed.get(random.nextInt(observed.size())) + "=" + random.nextInt(3);
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
