package org.viewfront.verifier;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.viewfront.core.CheckResult;
import org.viewfront.prob.Bounds;
import org.viewfront.program.Program;
import org.viewfront.refinement.Machine;
import org.viewfront.refinement.Project;
import org.viewfront.refinement.RefinementResult;
import org.viewfront.refinement.internal.checked.StaticChecker;
import org.viewfront.report.HerdLog;
import org.viewfront.report.ModelText;
import org.viewfront.report.Report;
import org.viewfront.report.RodinArchive;
import org.viewfront.verifier.internal.Backends;
import org.viewfront.verifier.internal.Inputs;
import org.viewfront.verifier.internal.LitmusJob;
import org.viewfront.verifier.internal.NativeJob;
import org.viewfront.verifier.internal.OutlineJob;
import org.viewfront.verifier.internal.Outputs;
import org.viewfront.verifier.internal.ProgramJob;
import org.viewfront.verifier.internal.ProjectJob;
import org.viewfront.verifier.internal.UnusedOptions;

/**
 * Checks programs and Event-B models. Each back end starts when it is first needed and ends on
 * {@link #close}. Several threads may share one verifier.
 *
 * <pre>{@code
 * try (Verifier verifier = Verifier.create()) {
 *   Report report = verifier.verify(Program.read(Path.of("mp.vf")), Options.defaults());
 *   System.out.print(report.text());
 * }
 * }</pre>
 *
 * <p>Options about programs (model, memory, processor, consts) do not change an Event-B model, and
 * those about Event-B models (machine, deadlock) do not change the verdict on a program. A report
 * names such an option in a note.
 *
 * <p>Every method throws {@link org.viewfront.core.InputException} for an input that cannot be
 * checked at all, and {@link org.viewfront.core.BackendException} when ProB or Z3 fails.
 */
public final class Verifier implements AutoCloseable {
  private final Backends backends = new Backends();

  private Verifier() {}

  /** Returns a verifier, which its user must close. */
  public static Verifier create() {
    return new Verifier();
  }

  /** Builds the program's refinement of the memory model, proves it, and searches it with ProB. */
  public Report verify(Program program, Options options) {
    return run(program, options, given -> new ProgramJob(given, options).verify(backends));
  }

  /** Verifies a program, and writes its Rodin archive and a web page into a folder. */
  public Report verify(Path program, Options options, Path folder) {
    ProgramJob job = new ProgramJob(Inputs.program(program, options), options);
    Path archive = folder.resolve(Inputs.stem(program) + ".zip");
    Path page = folder.resolve(Inputs.stem(program) + ".html");
    // The archive comes first, so that a folder that cannot be written is found before the work.
    RodinArchive.of(job.machine()).writeTo(archive);
    Report report =
        UnusedOptions.ofProgram(job.verify(backends), options).toBuilder()
            .wrote(archive)
            .wrote(page)
            .build();
    Outputs.write(page, report.html().getBytes(StandardCharsets.UTF_8));
    return report;
  }

  /** Proves that a program refines the memory model. Its own properties play no part. */
  public Report refine(Program program, Options options) {
    return run(program, options, given -> new ProgramJob(given, options).refine());
  }

  /** Proves the obligations of a program's refinement, or of each Rodin project in the input. */
  public List<Report> refine(Path input, Options options) {
    return Inputs.isProgram(input)
        ? List.of(refine(Inputs.program(input, options), options))
        : eachProject(input, options, ProjectJob::refine);
  }

  /**
   * Searches the states of a program: with the native engine, unless the options choose ProB, a
   * memory, sizes of sets or a symmetry.
   */
  public Report check(Program program, Options options) {
    Program given = program.defining(options.defines());
    Report report =
        NativeJob.isWanted(given, options)
            ? NativeJob.check(given, options)
            : new ProgramJob(given, options).check(backends);
    return UnusedOptions.ofProgram(report, options);
  }

  /** Searches the states of a program, or of each Rodin project in the input. */
  public List<Report> check(Path input, Options options) {
    return Inputs.isProgram(input)
        ? List.of(check(Inputs.program(input, options), options))
        : eachProject(input, options, (job, file) -> job.check(file, backends));
  }

  /**
   * Lists the final states of a litmus test, as herd7 does. Of a {@code .vf} program it lists all
   * registers and locations, and the condition is that the ensures hold.
   */
  public HerdLog litmus(Path test, Options options) {
    return LitmusJob.run(test, options);
  }

  /**
   * Checks that a program's asserts and invariants are a proof. It is a rely/guarantee proof if the
   * threads have such clauses or a processor is chosen, under {@code sc}, {@code tso}, {@code arm}
   * or that processor; otherwise it is an Owicki-Gries proof, under {@code rar} or {@code sc}.
   *
   * <p>"Holds" is for runs of any length, and says nothing of races or hangs. If the proof fails, a
   * short search follows: the verdict is "violated" if it finds a run that breaks a property, and
   * otherwise "unknown".
   */
  public Report prove(Program program, Options options) {
    return run(program, options, given -> new OutlineJob(given, options).prove());
  }

  /** Checks the proof outline in a file. */
  public Report prove(Path program, Options options) {
    return prove(Inputs.program(program, options), options);
  }

  /**
   * Finds the weakest orders and fewest fences that keep a correct program correct, or a least
   * repair of a wrong one. They are in {@link Report#advice}; the verdict is that of the program as
   * given, or "unknown" for a correct one if the check of a candidate was cut short.
   */
  public Report advise(Program program, Options options) {
    return run(program, options, given -> NativeJob.advise(given, options).report());
  }

  /** Advises on the program in a file. */
  public Report advise(Path program, Options options) {
    return advise(Inputs.program(program, options), options);
  }

  /**
   * Advises on the program in a file, and saves the advised program if there is one. The output may
   * be the input. It keeps every byte that the advice does not change.
   */
  public Report advise(Path program, Options options, Path output) {
    return run(
        Inputs.program(program, options),
        options,
        given -> NativeJob.advise(given, options).write(program, output));
  }

  /**
   * Writes a Rodin archive of a program's refinement, or of all the Rodin projects in the input.
   * Nothing is proved or searched, so the verdict is "unknown", or "error" for a faulty project:
   * see {@link Report#written} and {@link Report#problems}.
   */
  public Report export(Path input, Options options, Path archive) {
    if (Inputs.isProgram(input)) {
      ProgramJob job = new ProgramJob(Inputs.program(input, options), options);
      RodinArchive.of(job.project()).writeTo(archive);
      return job.report("export").wrote(archive).build();
    }
    List<Project> projects = Inputs.projects(input, options);
    RodinArchive.of(projects).writeTo(archive);
    Report.Builder report = Report.about(input.toString(), "export").wrote(archive);
    for (Project project : projects) {
      report.problems(StaticChecker.check(project).problems());
    }
    return UnusedOptions.ofProject(report.build(), options);
  }

  /**
   * Returns a report whose {@link Report#listing} is the readable text of a program's refinement or
   * of the Rodin projects in the input. A chosen machine, or one given as a file, is shown alone.
   * The model is not checked: the report's problems are those of reading it.
   */
  public Report show(Path input, Options options) {
    List<Project> projects =
        Inputs.isProgram(input)
            ? List.of(new ProgramJob(Inputs.program(input, options), options).project())
            : Inputs.projects(input, options);
    Optional<String> chosen = Inputs.component(input, options);
    Report.Builder report = Report.about(input.toString(), "show");
    List<String> texts = new ArrayList<>();
    for (Project project : projects) {
      if (projects.size() > 1) {
        texts.add("// project " + project.name().replaceAll("\\p{Cc}", " ") + "\n");
      }
      project.components().stream()
          .filter(component -> chosen.map(component.name()::equals).orElse(true))
          .forEach(component -> texts.add(ModelText.of(component)));
      report.problems(project.problems());
    }
    return report.listing(String.join("\n", texts)).build();
  }

  /** Checks and proves a machine and all that it was built on. */
  public RefinementResult checkRefinement(Machine machine) {
    return checkRefinement(Project.of(machine.name(), machine), Options.defaults());
  }

  /** Checks and proves a project, or its chosen machine and all that it builds on. */
  public RefinementResult checkRefinement(Project project, Options options) {
    return new ProjectJob(project, options).prove();
  }

  /** Searches a machine with ProB, up to the first violation. */
  public CheckResult modelCheck(Machine machine, Bounds bounds) {
    return modelCheck(machine, Options.defaults().withBounds(bounds));
  }

  /** Searches a machine with ProB. */
  public CheckResult modelCheck(Machine machine, Options options) {
    return modelCheck(Project.of(machine.name(), machine), options.withMachine(machine.name()));
  }

  /** Searches the chosen machine of a project with ProB, or else all its machines. */
  public CheckResult modelCheck(Project project, Options options) {
    return new ProjectJob(project, options).search(backends);
  }

  private static Report run(Program program, Options options, Function<Program, Report> work) {
    return UnusedOptions.ofProgram(work.apply(program.defining(options.defines())), options);
  }

  private static List<Report> eachProject(
      Path input, Options options, BiFunction<ProjectJob, String, Report> work) {
    List<Project> projects = Inputs.projects(input, options);
    return projects.stream()
        .map(
            project ->
                work.apply(
                    new ProjectJob(project, options),
                    projects.size() == 1 ? input.toString() : input + "/" + project.name()))
        .map(report -> UnusedOptions.ofProject(report, options))
        .toList();
  }

  /**
   * Ends ProB. Its searches that are still running return as cancelled, and one that has yet to
   * start throws {@link IllegalStateException}. Other work is stopped through its {@link
   * org.viewfront.core.Budget}.
   */
  @Override
  public void close() {
    backends.close();
  }
}
