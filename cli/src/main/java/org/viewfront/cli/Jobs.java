package org.viewfront.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.viewfront.core.Budget;
import org.viewfront.prob.Bounds;
import org.viewfront.prob.Symmetry;
import org.viewfront.program.Model;
import org.viewfront.report.Report;
import org.viewfront.semantics.Memory;
import org.viewfront.verifier.Engine;
import org.viewfront.verifier.Options;
import org.viewfront.verifier.Verifier;

/** Turns a command line into calls of the {@link Verifier}. */
final class Jobs {
  private Jobs() {}

  static Exit run(Arguments arguments, Terminal terminal) {
    Options options = options(arguments, terminal);
    checkOutputs(arguments);
    Interruption interruption = Interruption.watch(terminal);
    try (interruption;
        Verifier verifier = Verifier.create()) {
      if (arguments.command() == Command.LITMUS) {
        return new LitmusBatch(verifier, options, terminal).run(arguments.inputs());
      }
      return new Batch(arguments, terminal).run(input -> job(verifier, arguments, options, input));
    }
  }

  private static List<Report> job(
      Verifier verifier, Arguments arguments, Options options, Path input) {
    return switch (arguments.command()) {
      case VERIFY ->
          List.of(verifier.verify(input, options, arguments.path(Flag.OUT).orElse(Path.of(""))));
      case REFINE -> verifier.refine(input, options);
      case CHECK -> verifier.check(input, options);
      case PROVE -> List.of(verifier.prove(input, options));
      case LITMUS -> throw new IllegalStateException("litmus gives logs, not reports");
      case ADVISE ->
          List.of(
              arguments
                  .path(Flag.WRITE)
                  .map(output -> verifier.advise(input, options, output))
                  .orElseGet(() -> verifier.advise(input, options)));
      case EXPORT -> List.of(verifier.export(input, options, archive(arguments)));
      case SHOW -> List.of(verifier.show(input, options));
    };
  }

  private static Path archive(Arguments arguments) {
    return arguments
        .path(Flag.ARCHIVE)
        .orElseThrow(() -> new UsageException("export needs " + Flag.ARCHIVE.synopsis()));
  }

  static Options options(Arguments arguments, Terminal terminal) {
    Options options = Options.defaults();
    for (Flag flag : arguments.values().keySet()) {
      options = with(options, flag, arguments);
    }
    Budget budget = Budget.unlimited().reportingTo(terminal::progress);
    return options.withBudget(arguments.count(Flag.JOBS).map(budget::withJobs).orElse(budget));
  }

  private static Options with(Options options, Flag flag, Arguments arguments) {
    String value = arguments.text(flag).orElseThrow();
    return switch (flag) {
      case MODEL -> options.withModel(Model.named(value).orElseThrow());
      case MEMORY -> options.withMemory(value.equals("graph") ? Memory.graph() : Memory.views());
      case DEFINE -> defining(options, arguments.bindings(flag, Integer.MIN_VALUE));
      case MACHINE -> options.withMachine(value);
      case ENGINE -> options.withEngine(Engine.valueOf(value.toUpperCase(Locale.ROOT)));
      case ALL -> options.settlingAll();
      case DEADLOCK -> options.checkingDeadlock();
      case CARD, SYMMETRY, MAX_STATES -> options.withBounds(bounds(arguments));
      case NO_PROVE -> options.listingOnly();
      case TIMEOUT -> options.withTimeout(arguments.duration(flag).orElseThrow());
      case OUT, ARCHIVE, WRITE, JOBS, JSON, HTML, DOT, JUNIT -> options;
    };
  }

  private static Options defining(Options options, Map<String, Integer> constants) {
    Options all = options;
    for (Map.Entry<String, Integer> constant : constants.entrySet()) {
      all = all.defining(constant.getKey(), constant.getValue());
    }
    return all;
  }

  private static Bounds bounds(Arguments arguments) {
    Bounds bounds =
        arguments
            .count(Flag.MAX_STATES)
            .map(Bounds.defaults()::maxStates)
            .orElse(Bounds.defaults());
    for (Map.Entry<String, Integer> card : arguments.bindings(Flag.CARD, 0).entrySet()) {
      bounds = bounds.andCard(card.getKey(), card.getValue());
    }
    Optional<String> symmetry = arguments.text(Flag.SYMMETRY);
    return symmetry.isEmpty()
        ? bounds
        : bounds.symmetry(Symmetry.valueOf(symmetry.get().toUpperCase(Locale.ROOT)));
  }

  private static void checkOutputs(Arguments arguments) {
    Map<Path, Flag> outputs = new HashMap<>();
    for (Flag flag : List.of(Flag.WRITE, Flag.ARCHIVE, Flag.HTML, Flag.DOT, Flag.JUNIT)) {
      if (flag != Flag.WRITE) {
        protectInputs(arguments, flag);
      }
      Optional<Path> file = arguments.path(flag);
      Flag other = file.isPresent() ? outputs.put(canonical(file.get()), flag) : null;
      if (other != null) {
        throw new UsageException(other.spelling + " and " + flag.spelling + " name the same file");
      }
    }
  }

  /** Refuses an output that would replace an input, as in {@code check --html *.vf}. */
  private static void protectInputs(Arguments arguments, Flag flag) {
    Path output = arguments.path(flag).filter(Files::isRegularFile).orElse(null);
    if (output != null
        && (ProgramFolders.isSource(output)
            || arguments.inputs().stream().anyMatch(input -> isSame(input, output)))) {
      throw new UsageException(flag.spelling + " would overwrite the input " + output);
    }
  }

  private static Path canonical(Path file) {
    return file.toAbsolutePath().normalize();
  }

  private static boolean isSame(Path input, Path output) {
    try {
      return Files.isSameFile(input, output);
    } catch (IOException missingInput) {
      return false;
    }
  }
}
