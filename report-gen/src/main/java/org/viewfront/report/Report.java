package org.viewfront.report;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.viewfront.core.CheckResult;
import org.viewfront.core.Cut;
import org.viewfront.core.Problem;
import org.viewfront.core.PropertyResult;
import org.viewfront.core.Verdict;
import org.viewfront.outlines.OutlineResult;
import org.viewfront.refinement.RefinementResult;

/**
 * All that one command found out about one input. Its verdict is derived from its parts and cannot
 * be set. Immutable.
 *
 * <pre>{@code
 * Report report = Report.about("mp.vf", "check").model("rar").check(result).build();
 * System.out.print(report.text());
 * }</pre>
 */
public final class Report {
  private final String file;
  private final String command;
  private final @Nullable String model;
  private final @Nullable String machine;
  private final @Nullable String source;
  private final @Nullable String listing;
  private final @Nullable RefinementResult refinement;
  private final @Nullable OutlineResult outline;
  private final @Nullable CheckResult check;
  private final @Nullable Advice advice;
  private final List<Problem> problems;
  private final List<String> notes;
  private final List<Path> written;

  private Report(Builder builder) {
    file = builder.file;
    command = builder.command;
    model = builder.model;
    machine = builder.machine;
    source = builder.source;
    listing = builder.listing;
    refinement = builder.refinement;
    outline = builder.outline;
    check = builder.check;
    advice = builder.advice;
    problems = List.copyOf(builder.problems);
    notes = List.copyOf(builder.notes);
    written = List.copyOf(builder.written);
  }

  /** Starts the report of a command, such as {@code check}, on a file. */
  public static Builder about(String file, String command) {
    return new Builder(file, command);
  }

  /** Returns the input, as the user named it. */
  public String file() {
    return file;
  }

  /** Returns the command that was run. */
  public String command() {
    return command;
  }

  /** Returns the memory model, for a program. */
  public Optional<String> model() {
    return Optional.ofNullable(model);
  }

  /** Returns the name of the machine that the report is about, for a Rodin project. */
  public Optional<String> machine() {
    return Optional.ofNullable(machine);
  }

  /** Returns the program's text. */
  public Optional<String> source() {
    return Optional.ofNullable(source);
  }

  /** Returns the readable text of the Event-B components that {@code show} was asked for. */
  public Optional<String> listing() {
    return Optional.ofNullable(listing);
  }

  /** Returns the proof obligations and what became of them. */
  public Optional<RefinementResult> refinement() {
    return Optional.ofNullable(refinement);
  }

  /** Returns the obligations of a program's proof outline and what became of them. */
  public Optional<OutlineResult> outline() {
    return Optional.ofNullable(outline);
  }

  /**
   * Returns the verdict on each property: that of the search if there is one, else the outline's.
   */
  public List<PropertyResult> properties() {
    return check()
        .map(CheckResult::properties)
        .or(() -> outline().map(OutlineResult::properties))
        .orElse(List.of());
  }

  /** Returns the outcome of the search. */
  public Optional<CheckResult> check() {
    return Optional.ofNullable(check);
  }

  /** Returns the advice on orders and fences. The search is then that of the program as given. */
  public Optional<Advice> advice() {
    return Optional.ofNullable(advice);
  }

  /** Returns every fault and warning, those of the proof and the search too, each once. */
  public List<Problem> problems() {
    Set<Problem> all = new LinkedHashSet<>(problems);
    refinement().ifPresent(result -> all.addAll(result.problems()));
    check().ifPresent(result -> all.addAll(result.problems()));
    return List.copyOf(all);
  }

  /** Returns all that cut the proof or the search short, each once. */
  public List<Cut> cuts() {
    Set<Cut> all = new LinkedHashSet<>();
    refinement().ifPresent(result -> all.addAll(result.cuts()));
    outline().ifPresent(result -> all.addAll(result.cuts()));
    check().ifPresent(result -> all.addAll(result.cuts()));
    advice().ifPresent(result -> all.addAll(result.cuts()));
    return List.copyOf(all);
  }

  /** Returns remarks for the reader, such as the bounds that were used. */
  public List<String> notes() {
    return notes;
  }

  /** Returns the files that the command wrote. */
  public List<Path> written() {
    return written;
  }

  /** Tells whether there is a proof or a search. An export or an unreadable input has neither. */
  public boolean hasResults() {
    return refinement != null || outline != null || check != null;
  }

  /**
   * Returns the worst verdict of all the parts. A report without {@linkplain #hasResults results}
   * has checked nothing, so it is "error" after a fault and otherwise "unknown", never "holds".
   */
  public Verdict verdict() {
    if (problems.stream().anyMatch(Problem::isError)) {
      return Verdict.ERROR;
    }
    if (!hasResults()) {
      return Verdict.UNKNOWN;
    }
    Verdict proved = refinement == null ? Verdict.HOLDS : refinement.verdict();
    proved = outline == null ? proved : proved.and(outline.verdict());
    proved = advice == null || advice.cuts().isEmpty() ? proved : proved.and(Verdict.UNKNOWN);
    return check == null ? proved : proved.and(check.verdict());
  }

  /** The time of the proof and the search together. */
  Duration time() {
    Duration proof = refinement == null ? Duration.ZERO : refinement.time();
    proof = outline == null ? proof : proof.plus(outline.time());
    proof = advice == null ? proof : proof.plus(advice.time());
    return check == null ? proof : proof.plus(check.time());
  }

  /** Returns the report for a terminal, in lines that each end with a line feed. */
  public String text() {
    return TextReport.of(this, Screen.PLAIN);
  }

  /**
   * Returns the same for a terminal of a known width.
   *
   * @param width a counterexample has a column for each thread if they fit in so many characters
   * @param colour whether to use ANSI colours
   */
  public String text(int width, boolean colour) {
    return TextReport.of(this, new Screen(width, colour));
  }

  /** Returns the execution graph of each counterexample, in Graphviz's DOT language. */
  public String dot() {
    return dot(List.of(this));
  }

  /** Returns the execution graphs of several reports, one {@code digraph} after another. */
  public static String dot(List<Report> reports) {
    return DotReport.of(reports);
  }

  /** Returns the report as one JSON object on one line, with no line break at its end. */
  public String json() {
    return JsonReport.of(this);
  }

  /** Returns the report as a web page that needs no other file. */
  public String html() {
    return html(List.of(this));
  }

  /** Returns one web page for several reports. */
  public static String html(List<Report> reports) {
    return HtmlReport.of(reports);
  }

  /** Returns the report as JUnit XML, to be saved as UTF-8. */
  public String junit() {
    return junit(List.of(this));
  }

  /**
   * Returns one JUnit XML document for several reports. Each obligation and property is a test
   * case, and so is each report's verdict. A violation is a failure; what is open, unknown or
   * faulty is an error.
   */
  public static String junit(List<Report> reports) {
    return JunitReport.of(reports);
  }

  /** Returns a builder that starts from this report. */
  public Builder toBuilder() {
    Builder builder = new Builder(file, command);
    builder.model = model;
    builder.machine = machine;
    builder.source = source;
    builder.listing = listing;
    builder.refinement = refinement;
    builder.outline = outline;
    builder.check = check;
    builder.advice = advice;
    builder.notes.addAll(notes);
    builder.written.addAll(written);
    return builder.problems(problems);
  }

  @Override
  public String toString() {
    return text();
  }

  /** Collects the parts of a report, so that results from the library can be printed too. */
  public static final class Builder {
    private final String file;
    private final String command;
    private final List<Problem> problems = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<Path> written = new ArrayList<>();
    private @Nullable String model;
    private @Nullable String machine;
    private @Nullable String source;
    private @Nullable String listing;
    private @Nullable RefinementResult refinement;
    private @Nullable OutlineResult outline;
    private @Nullable CheckResult check;
    private @Nullable Advice advice;

    private Builder(String file, String command) {
      this.file = file;
      this.command = command;
    }

    /** Names the memory model. */
    public Builder model(String name) {
      model = name;
      return this;
    }

    /** Names the machine of a Rodin project that the report is about. */
    public Builder machine(String name) {
      machine = name;
      return this;
    }

    /** Gives the program's text, which the web page shows. */
    public Builder source(String text) {
      source = text;
      return this;
    }

    /** Gives the readable text of Event-B components. */
    public Builder listing(String text) {
      listing = text;
      return this;
    }

    /** Gives the outcome of the proof. */
    public Builder refinement(RefinementResult result) {
      refinement = result;
      return this;
    }

    /** Gives the outcome of checking a proof outline. */
    public Builder outline(OutlineResult result) {
      outline = result;
      return this;
    }

    /** Gives the outcome of the search. */
    public Builder check(CheckResult result) {
      check = result;
      return this;
    }

    /** Gives the advice on orders and fences. */
    public Builder advice(Advice result) {
      advice = result;
      return this;
    }

    /** Adds faults or warnings. */
    public Builder problems(List<Problem> found) {
      problems.addAll(found);
      return this;
    }

    /** Adds a remark. */
    public Builder note(String remark) {
      notes.add(remark);
      return this;
    }

    /** Adds a file that the command wrote. */
    public Builder wrote(Path path) {
      written.add(path);
      return this;
    }

    /** Returns the report. */
    public Report build() {
      return new Report(this);
    }
  }
}
