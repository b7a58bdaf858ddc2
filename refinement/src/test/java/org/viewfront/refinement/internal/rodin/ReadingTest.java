package org.viewfront.refinement.internal.rodin;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.viewfront.refinement.internal.rodin.Samples.CONTEXT;
import static org.viewfront.refinement.internal.rodin.Samples.MACHINE;
import static org.viewfront.refinement.internal.rodin.Samples.xml;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.viewfront.core.InputException;
import org.viewfront.core.Problem;
import org.viewfront.refinement.Component;
import org.viewfront.refinement.Event;
import org.viewfront.refinement.Machine;
import org.viewfront.refinement.Project;
import org.viewfront.refinement.RodinFiles;

class ReadingTest {
  @TempDir Path dir;

  private Project withMachine(byte[] machine) throws IOException {
    Files.write(Samples.folder(dir, Map.of("c.buc", CONTEXT)).resolve("m.bum"), machine);
    return RodinFiles.read(dir);
  }

  private Project withMachine(String machine) throws IOException {
    return withMachine(machine.getBytes(UTF_8));
  }

  private static Problem onlyError(Project project) {
    assertThat(project.problems()).hasSize(1).allMatch(Problem::isError);
    assertThat(project.context("c")).isPresent();
    return project.problems().get(0);
  }

  @Test
  void keepsCommentsAndWhatPlugInsAdded() throws IOException {
    Project project = withMachine(MACHINE);
    Machine machine = project.machine("m").orElseThrow();
    assertThat(project.problems()).isEmpty();
    assertThat(machine.invariants()).map(Object::toString).containsExactly("@inv1 n ∈ 0‥größe");
    assertThat(machine.notes().comment()).isEqualTo("two\nlines & <markup>\t\"");
    assertThat(machine.notes().attributes()).containsEntry("plug.in.flag", "on");
    assertThat(machine.notes().children().get(0).children()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aByteOrderMarkOutranksTheDeclaration(String charset) throws IOException {
    Project plain = withMachine(MACHINE);
    String windows = "\uFEFF" + MACHINE.replace("\n", "\r\n");
    assertThat(withMachine(windows.getBytes(charset))).isEqualTo(plain);
  }

  @Test
  void readsALegacyCodePageButNotDamagedUtf8() throws IOException {
    String text = xml("<~machineFile version=\"5\" ~comment=\"café\"/>");
    for (String declared : List.of(text, text.replace("UTF-8", "Cp1252"))) {
      Project project = withMachine(declared.getBytes(ISO_8859_1));
      assertThat(project.machines().get(0).notes().comment()).isEqualTo("café");
      assertThat(project.problems())
          .hasSize(declared.equals(text) ? 1 : 0)
          .noneMatch(Problem::isError);
    }
    assertThat(onlyError(withMachine(text.replace("fé", "Ã©é").getBytes(ISO_8859_1))).toString())
        .endsWith("m.bum:2:70: these bytes are not UTF-8; save the file as UTF-8");
  }

  @Test
  void aBrokenFileHasItsPlaceAndTheRestIsRead() throws IOException {
    Problem problem = onlyError(withMachine(MACHINE.replace("n ≔ 0", "n < 0")));
    assertThat(problem.position().orElseThrow().line()).isEqualTo(9);
    assertThat(problem.position().orElseThrow().excerpt()).contains("n < 0");
    assertThatThrownBy(() -> RodinFiles.read(dir.resolve("m.bum")))
        .hasMessageContaining("m.bum:9:");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          core.invariant  | core.invarient  | the element org.eventb.core.invarient has no meaning
          core.predicate  | core.formula    | invariant inv1: the attribute org.eventb.core.predicate
          extended="false"| extended="yes"  | extended is "yes", but must be false or true
          version="5"     | version="6"     | unknown version 6
          machineFile     | contextFile     | expected the root element
          """)
  void nothingFaultyPassesInSilence(String right, String wrong, String message) throws IOException {
    assertThat(onlyError(withMachine(MACHINE.replace(right, wrong))).message()).contains(message);
  }

  @Test
  void entitiesAreNotResolved() throws IOException {
    String doctype = "<!DOCTYPE m [<!ENTITY e SYSTEM \"" + dir.resolve("c.buc").toUri() + "\">]>";
    Project project = withMachine(xml(doctype + "<~machineFile version=\"5\">&e;</~machineFile>"));
    assertThat(onlyError(project).message()).contains("entities are not resolved");
  }

  @Test
  void refusesWhatIsPastTheLimits() throws IOException {
    assertThat(onlyError(withMachine(xml("<a>".repeat(100_000)))).message()).endsWith("of 200");
    try (RandomAccessFile file = new RandomAccessFile(dir.resolve("m.bum").toFile(), "rw")) {
      file.setLength(Limits.SOURCE_BYTES + 1);
    }
    assertThat(onlyError(RodinFiles.read(dir)).message()).endsWith("limit of 16 MiB");
    String wide = xml("<a>" + "<a.b/>".repeat(Limits.ELEMENTS) + "</a>");
    assertThat(onlyError(withMachine(wide)).message()).endsWith("limit of 100000");
    String deep = MACHINE.replace("n ≔ 0", "(".repeat(1001));
    assertThat(onlyError(withMachine(deep)).message()).endsWith("limit of 1000");
    String lengthy = MACHINE.replace("n ≔ 0", "1+".repeat(Limits.FORMULA_CHARS));
    assertThat(onlyError(withMachine(lengthy)).message()).endsWith("250000 characters");
  }

  @Test
  void refusesALargeInputBeforeReadingIt() throws IOException {
    withMachine(MACHINE);
    for (int i = 0; i < 8; i++) {
      try (RandomAccessFile file = new RandomAccessFile(dir.resolve(i + ".bpr").toFile(), "rw")) {
        file.setLength(Limits.FILE_BYTES);
      }
    }
    assertThatThrownBy(() -> RodinFiles.read(dir)).hasMessageEndingWith("limit of 512 MiB");
  }

  @Test
  void aMutatedFormulaIsCheckedAndSurvivesExport() throws IOException {
    List<String> pieces =
        List.of("n ∈ 0 ‥ größe ( ) { } ∀ · ↦ λ ∣ ℕ ≔ − , x' id &lt; &#10;".split(" ", -1));
    Random random = new Random(3);
    for (int i = 0; i < 150; i++) {
      StringBuilder formula = new StringBuilder("n ∈ 0‥größe");
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        formula.insert(
            random.nextBoolean() ? 0 : formula.length(), pieces.get(random.nextInt(pieces.size())));
      }
      Project project = withMachine(MACHINE.replace("n ∈ 0‥größe", formula));
      assertThat(withMachine(ProjectWriter.files(project).get("m.bum"))).isEqualTo(project);
    }
  }

  @Test
  void upgradesOlderVersions() throws IOException {
    String old =
        """
        <~machineFile>
        <~theorem name="t" ~label="thm1" ~predicate="f = prj1(S × S)"/>
        <~invariant name="i" ~label="inv1" ~predicate="f ⊆ id(S)"/>
        <~event name="e" ~label="put" ~inherited="false">
        <~variable name="v" ~identifier="p"/>
        </~event>
        <~event name="f" ~label="get" ~inherited="true"/>
        </~machineFile>
        """;
    Project project = withMachine(xml(old));
    Machine machine = project.machines().get(0);
    assertThat(project.problems()).isEmpty();
    assertThat(machine.invariants())
        .map(Object::toString)
        .containsExactly("@inv1 f⊆S ◁ id", "theorem @thm1 f=(S × S) ◁ prj1");
    assertThat(machine.events().get(0).parameters()).map(Object::toString).containsExactly("p");
    Event inherited = machine.events().get(1);
    assertThat(inherited.isExtended()).isTrue();
    assertThat(inherited.refined()).map(Object::toString).containsExactly("get");
  }

  @Test
  void oneMachineBringsOnlyWhatItNeeds() throws IOException {
    Samples.folder(dir, Map.of("c.buc", CONTEXT, "m.1 x.bum", MACHINE, "other.bum", MACHINE));
    assertThat(RodinFiles.read(dir.resolve("m.1 x.bum")).components())
        .map(Component::name)
        .containsExactly("c", "m.1 x");
  }

  @Test
  void findsSeveralProjectsAtAnyDepth() throws IOException {
    Map<String, String> files =
        Map.of(
            "a/b/first/c.buc",
            CONTEXT,
            "second/c.buc",
            CONTEXT,
            "second/.project",
            Description.of("R&D"),
            "second/._c.buc",
            "resource fork",
            "__MACOSX/second/c.buc",
            "resource fork");
    Path zip = Samples.zip(dir.resolve("all.zip"), UTF_8, files);
    for (Path input : List.of(zip, Samples.folder(dir.resolve("all"), files))) {
      assertThat(RodinFiles.readAll(input))
          .allMatch(project -> project.problems().isEmpty())
          .map(Project::name)
          .containsExactly("first", "R&D");
      assertThatThrownBy(() -> RodinFiles.read(input)).hasMessageEndingWith("found first, R&D");
    }
  }

  @ParameterizedTest
  @CsvSource({"IBM437, p\\café.buc, p", "UTF-8, p/cafe\u0301.buc, p", "UTF-8, ./café.buc, flat"})
  void readsZipsOfWindowsAndMacOs(String names, String entry, String name) throws IOException {
    Path zip = Samples.zip(dir.resolve("flat.zip"), Charset.forName(names), Map.of(entry, CONTEXT));
    assertThat(RodinFiles.read(zip).name()).isEqualTo(name);
    assertThat(RodinFiles.read(zip).context("café")).isPresent();
  }

  @Test
  void aStrayFileDoesNotHideTheProjectsBelowIt() throws IOException {
    Samples.folder(dir, Map.of("stray.buc", CONTEXT, "p/c.buc", CONTEXT));
    assertThat(RodinFiles.readAll(dir)).hasSize(2);
    Samples.folder(dir, Map.of(".project", Description.of("marked")));
    assertThat(RodinFiles.readAll(dir)).map(Project::name).containsExactly("marked");
  }

  @Test
  void saysWhyThereIsNoProject() throws IOException {
    assertThatThrownBy(() -> RodinFiles.read(dir)).hasMessageContaining("no .bum or .buc");
    assertThatThrownBy(() -> RodinFiles.read(dir.resolve("x"))).hasMessageContaining("no such");
    Path text = Files.writeString(dir.resolve("a.zip"), "text");
    assertThatThrownBy(() -> RodinFiles.read(text)).hasMessageContaining("not a readable zip");
  }

  @Test
  void aDamagedZipNeverYieldsAnotherComponent() throws IOException {
    Path zip = Samples.zip(dir.resolve("p.zip"), UTF_8, Map.of("p/m.bum", MACHINE));
    Machine original = RodinFiles.read(zip).machines().get(0);
    byte[] sound = Files.readAllBytes(zip);
    Random random = new Random(1);
    for (int i = 0; i < 400; i++) {
      byte[] damaged = sound.clone();
      damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
      Files.write(zip, damaged);
      try {
        assertThat(RodinFiles.read(zip).machine("m").orElse(original)).isEqualTo(original);
      } catch (InputException refused) {
        assertThat(refused).hasMessageContaining("p.zip");
      }
    }
  }

  @Test
  void aDamagedFileIsReadOrReported() throws IOException {
    Random random = new Random(2);
    for (int i = 0; i < 400; i++) {
      byte[] damaged = MACHINE.getBytes(UTF_8);
      damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
      Project project = withMachine(damaged);
      assertThat(project.machine("m").isPresent() || !project.problems().isEmpty()).isTrue();
    }
  }
}
