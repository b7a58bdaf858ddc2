package org.viewfront.benchmarks;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;

/** One measurement. To add another, implement this and list it in {@link Main}. */
interface Benchmark {
  /** The checkout, in which the examples are. */
  Path ROOT = Path.of(System.getProperty("viewfront.root", "."));

  String name();

  /** What each argument stands for, such as {@code ARCHIVE}. */
  List<String> parameters();

  /** Measures and prints. There is one argument for each parameter. */
  void run(List<String> arguments, PrintStream out);
}
