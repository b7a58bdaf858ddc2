package org.viewfront.cli;

import static org.viewfront.cli.Flag.ALL;
import static org.viewfront.cli.Flag.ARCHIVE;
import static org.viewfront.cli.Flag.CARD;
import static org.viewfront.cli.Flag.DEADLOCK;
import static org.viewfront.cli.Flag.DEFINE;
import static org.viewfront.cli.Flag.ENGINE;
import static org.viewfront.cli.Flag.HTML;
import static org.viewfront.cli.Flag.JOBS;
import static org.viewfront.cli.Flag.JSON;
import static org.viewfront.cli.Flag.JUNIT;
import static org.viewfront.cli.Flag.MACHINE;
import static org.viewfront.cli.Flag.MAX_STATES;
import static org.viewfront.cli.Flag.MEMORY;
import static org.viewfront.cli.Flag.MODEL;
import static org.viewfront.cli.Flag.NO_PROVE;
import static org.viewfront.cli.Flag.OUT;
import static org.viewfront.cli.Flag.SYMMETRY;
import static org.viewfront.cli.Flag.TIMEOUT;
import static org.viewfront.cli.Flag.WRITE;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/** Every command with its flags, declared once for the parser and the help. */
enum Command {
  VERIFY(
      "PROGRAM",
      "Build the refinement, prove it, model-check it and export it",
      """
      viewfront verify examples/peterson.vf
      viewfront verify examples/mp.vf --out results
      """),
  REFINE(
      "INPUT...",
      "Check the model, generate its proof obligations and prove them",
      """
      viewfront refine examples/mp.vf
      viewfront refine project.zip --machine m2 --no-prove
      """),
  CHECK(
      "INPUT...",
      "Search the states for a violation",
      """
      viewfront check examples/mp-relaxed.vf --engine prob --all
      viewfront check project/m2.bum --card USER=3 --deadlock
      """),
  PROVE(
      "PROGRAM...",
      "Check that the asserts and invariants are a proof, for runs of any length",
      """
      viewfront prove examples/outlines/peterson.vf
      viewfront prove examples/outlines --model sc
      """),
  LITMUS(
      "TEST...",
      "List the final states of litmus tests, in the format of herd7's log",
      """
      viewfront litmus examples/litmus/sb.litmus
      viewfront litmus examples/litmus --model sc
      """),
  ADVISE(
      "PROGRAM",
      "Find the weakest orders and fewest fences that are correct, or a least repair",
      """
      viewfront advise examples/peterson.vf
      viewfront advise examples/mp-relaxed.vf --write repaired.vf
      """),
  EXPORT(
      "INPUT -o FILE.zip",
      "Write an archive that Rodin imports",
      """
      viewfront export examples/mp.vf -o mp.zip
      """),
  SHOW(
      "INPUT",
      "Print the machines and contexts as readable text",
      """
      viewfront show project.zip --machine m2
      viewfront show examples/mp.vf
      """);

  final String operands;
  final String summary;
  final String examples;

  Command(String operands, String summary, String examples) {
    this.operands = operands;
    this.summary = summary;
    this.examples = examples;
  }

  Set<Flag> flags() {
    Set<Flag> flags =
        switch (this) {
          case VERIFY -> EnumSet.of(OUT, ALL, CARD, SYMMETRY, MAX_STATES, HTML, JUNIT);
          case REFINE -> EnumSet.of(MACHINE, NO_PROVE, HTML, JUNIT);
          case CHECK ->
              EnumSet.of(MACHINE, ENGINE, ALL, DEADLOCK, CARD, SYMMETRY, MAX_STATES, HTML, JUNIT);
          case PROVE -> EnumSet.of(HTML, JUNIT);
          case LITMUS -> EnumSet.of(TIMEOUT, JOBS);
          case ADVISE -> EnumSet.of(WRITE, MAX_STATES, HTML, JUNIT);
          case EXPORT -> EnumSet.of(MACHINE, ARCHIVE);
          case SHOW -> EnumSet.of(MACHINE);
        };
    Collections.addAll(flags, MODEL, DEFINE);
    if (flags.contains(HTML) && this != REFINE) {
      flags.add(Flag.DOT);
    }
    if (this != PROVE && this != LITMUS && this != ADVISE) {
      flags.add(MEMORY);
    }
    if (this != SHOW && this != LITMUS) {
      Collections.addAll(flags, TIMEOUT, JOBS, JSON);
    }
    return flags;
  }

  boolean givesVerdict() {
    return this != EXPORT && this != SHOW;
  }

  boolean takesFolders() {
    return this == CHECK || this == PROVE;
  }

  boolean takesSeveralInputs() {
    return operands.endsWith("...");
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
