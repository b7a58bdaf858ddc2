package org.viewfront.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.viewfront.core.Problem;
import org.viewfront.refinement.Project;
import org.viewfront.refinement.RodinFiles;
import org.viewfront.report.Report;

/** Showing, exporting and reporting on Rodin projects. */
class ProjectsTest {
  private static final String COUNTER =
      """
      <org.eventb.core.machineFile version="5" #configuration="org.eventb.core.fwd" plug.in="a&lt;b" #comment="one&#10;two">
      <#variable name="v" #identifier="n"/>
      <#invariant name="i" #label="small" #predicate="n ∈ 0‥2" #comment="at most &lt;2&gt;"/>
      <#event name="e" #label="INITIALISATION" #convergence="0" #extended="false">
      <#action name="a" #label="a" #assignment="n ≔ 0"/></#event>
      <#event name="f" #label="up" #convergence="0" #extended="false">
      <#guard name="g" #label="g" #predicate="GUARD"/>
      <#action name="a" #label="a" #assignment="n ≔ n + 1"/></#event>
      <plug.diagram name="d" x="1"><plug.node name="n"/></plug.diagram>
      </org.eventb.core.machineFile>
      """;

  @TempDir Path dir;

  private Path project(String folder, String guard) throws IOException {
    Path project = Files.createDirectories(dir.resolve(folder));
    String xml = COUNTER.replace("&#", "&%").replace("#", "org.eventb.core.").replace("&%", "&#");
    Files.writeString(project.resolve("m.bum"), xml.replace("GUARD", guard), UTF_8);
    return project;
  }

  private String query(String path) throws Exception {
    var parser = DocumentBuilderFactory.newInstance().newDocumentBuilder();
    return XPathFactory.newInstance().newXPath().evaluate(path, parser.parse(junit().toFile()));
  }

  private Path junit() {
    return dir.resolve("junit.xml");
  }

  @Test
  void showKeepsCommentsAndFaults() throws IOException {
    Run run = Run.of("show", project("p", "n ≤ ≤&#10;\uE103 2&#155;"));
    assertThat(run.out())
        .isEqualTo(
            """
            // one
            // two
            machine m
            variables n
            invariants
              @small n ∈ 0‥2  // at most <2>
            events
              event INITIALISATION
                then
                  @a n ≔ 0
              end

              event up
                where
                  @g n ≤ ≤
                     <+ 2\uFFFD
                then
                  @a n ≔ n + 1
              end
            end
            """);
    assertThat(run.exit()).isZero();
  }

  @Test
  void showReportsWhatItCannotRead() throws IOException {
    Path project = project("p", "n ≤ 1");
    Files.writeString(project.resolve("broken.buc"), "<", UTF_8);
    Run run = Run.of("show", project);
    assertThat(run.out()).contains("machine m");
    assertThat(run.err()).contains("broken.buc");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(Run.of("show", project, "--machine", "x").err()).contains("no machine named x");
  }

  @Test
  void showGivesAProgramsRefinement() {
    Path program = Path.of(System.getProperty("viewfront.root"), "examples", "mp.vf");
    assertThat(Run.of("show", program).out()).contains("context ", "machine mp");
    assertThat(Run.of("show", program, "--machine", "mp").out())
        .contains("machine mp", "\nrefines ")
        .doesNotContain("\naxioms\n");
  }

  @Test
  void exportKeepsEveryProjectAndAllThatIsInIt() throws IOException {
    project("in/a/p", "n ≤ 1");
    project("in/b/p", "n ≤ 0");
    Path zip = dir.resolve("out.zip");
    assertThat(Run.of("export", dir.resolve("in"), "-o", zip).exit()).isZero();
    List<Project> before = RodinFiles.readAll(dir.resolve("in"));
    List<Project> after = RodinFiles.readAll(zip);
    assertThat(after).extracting(Project::name).doesNotHaveDuplicates();
    assertThat(after.stream().map(Project::components).toList())
        .hasSize(2)
        .containsExactlyInAnyOrderElementsOf(before.stream().map(Project::components).toList());
    assertThat(after.get(0).machines().get(0).notes().attributes()).containsEntry("plug.in", "a<b");
    assertThat(after.get(0).machines().get(0).notes().children()).hasSize(1);
  }

  @Test
  void junitPassesOnlyWhatHolds() throws Exception {
    Path right = project("right", "n ≤ 1");
    Run.of("refine", right, "--junit", junit());
    assertThat(query("concat(/*/@tests, /*/@failures, /*/@errors)")).isEqualTo("300");
    Run.of("refine", right, "--no-prove", "--junit", junit());
    assertThat(query("count(//testcase[error])")).isEqualTo("3");
    Run.of("refine", right, dir.resolve("missing.zip"), "--junit", junit());
    assertThat(query("//testsuite[2]//error/@message")).contains("missing.zip");
    Path wrong = project("wrong", "n ≤ 2");
    Run.of("refine", wrong, "--junit", junit());
    assertThat(query("//testcase[@name='up/small/INV']/failure")).contains("n = 2");
    Run.of("check", wrong, "--junit", junit());
    assertThat(query("//testcase[contains(@name, 'small')]/failure")).contains("up", "n = 3");
    assertThat(Run.of("refine", right, "--junit", right.resolve("m.bum")).err())
        .contains("overwrite");
  }

  @Test
  void junitKeepsTextAsTextAndIsNeverEmpty() throws Exception {
    String text = "]]></a>&\"'\n\t\r😀";
    Problem fault = Problem.error("f", text + (char) 0 + (char) 0xD800 + (char) 0xFFFF);
    Report report = Report.about(text, "check").problems(List.of(fault)).build();
    Files.writeString(junit(), report.junit(), UTF_8);
    assertThat(query("//testsuite/@name")).isEqualTo(text);
    assertThat(query("//error")).isEqualTo("f: " + text + "<U+0000><U+D800><U+FFFF>");
    Files.writeString(junit(), Report.junit(List.of()), UTF_8);
    assertThat(query("/*/@errors")).isEqualTo("1");
  }
}
