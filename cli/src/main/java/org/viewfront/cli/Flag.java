package org.viewfront.cli;

import java.util.List;

/** Every flag, declared once for the parser and the help. */
enum Flag {
  MODEL("--model", "rar|rc11|sc|tso|arm", "The memory model; overrides the file's"),
  MEMORY(
      "--memory",
      "graph|views",
      "The abstract machine that a program refines under rar; by default views"),
  DEFINE("-D", "NAME=N", "Set a constant of the program; may be repeated"),
  MACHINE("--machine", "NAME", "Which machine of a Rodin project"),
  ENGINE("--engine", "native|prob", "What searches the states; by default native for programs"),
  ALL("--all", "", "Settle every property instead of stopping at the first violation"),
  DEADLOCK("--deadlock", "", "Also look for a state in which no event can happen"),
  CARD("--card", "SET=N", "The size that ProB gives a carrier set; may be repeated"),
  SYMMETRY("--symmetry", "off|exact|markers", "ProB's symmetry reduction"),
  MAX_STATES("--max-states", "N", "Stop a search after this many states"),
  NO_PROVE("--no-prove", "", "Only list the proof obligations"),
  OUT("--out", "DIR", "Where NAME.zip and NAME.html go; by default the current folder"),
  ARCHIVE("-o", "FILE.zip", "The archive to write"),
  WRITE("--write", "FILE", "Save the advised program; FILE may be the input"),
  TIMEOUT("--timeout", "SECONDS", "Stop work on an input after this long"),
  JOBS("--jobs", "N", "Use at most this many threads; by default one per core"),
  JSON("--json", "", "Print one JSON object per input, one per line"),
  HTML("--html", "FILE", "Also write the report as a web page"),
  DOT("--dot", "FILE", "Also write the execution graph of each counterexample, for Graphviz"),
  JUNIT("--junit", "FILE", "Also write the results as JUnit XML, for CI");

  final String spelling;

  /**
   * What the value looks like: empty for a switch, capitals for any value, {@code a|b} for a
   * choice.
   */
  final String value;

  final String help;

  Flag(String spelling, String value, String help) {
    this.spelling = spelling;
    this.value = value;
    this.help = help;
  }

  boolean takesValue() {
    return !value.isEmpty();
  }

  /** The words that the value must be one of, if it is a choice. */
  List<String> choices() {
    return takesValue() && Character.isLowerCase(value.charAt(0))
        ? List.of(value.split("\\|"))
        : List.of();
  }

  String synopsis() {
    return takesValue() ? spelling + " " + value : spelling;
  }
}
