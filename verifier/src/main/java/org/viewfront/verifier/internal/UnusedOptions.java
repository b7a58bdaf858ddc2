package org.viewfront.verifier.internal;

import org.viewfront.report.Report;
import org.viewfront.verifier.Options;

/**
 * No option that bears on a verdict is dropped in silence. One that is meant for the other kind of
 * input gets a note, since one run may have both kinds. One that asks for a memory which the work
 * cannot honour is refused.
 */
public final class UnusedOptions {
  private UnusedOptions() {}

  /** Notes what only a Rodin project has a use for. */
  public static Report ofProgram(Report report, Options options) {
    Report.Builder noted = report.toBuilder();
    if (options.machine().isPresent()) {
      noted.note("--machine was not used: it chooses a machine of a Rodin project");
    }
    if (options.checksDeadlock()) {
      noted.note(
          "--deadlock was not used: it is for Rodin projects, and a program that can wait for ever breaks no_hang");
    }
    return noted.build();
  }

  /** Notes what only a program has a use for. */
  public static Report ofProject(Report report, Options options) {
    Report.Builder noted = report.toBuilder();
    String why = " was not used: a Rodin project is taken as it stands";
    if (options.model().isPresent()) {
      noted.note("--model" + why);
    }
    if (options.memory().isPresent()) {
      noted.note("--memory" + why);
    }
    if (options.processor().isPresent()) {
      noted.note("the processor" + why);
    }
    if (!options.defines().isEmpty()) {
      noted.note("-D" + why);
    }
    return noted.build();
  }

  static void refuseMemory(String file, Options options, String command) {
    if (options.memory().isPresent()) {
      throw Inputs.error(
          file, command + " uses no Event-B machine, so it cannot take a memory; choose a model");
    }
  }
}
