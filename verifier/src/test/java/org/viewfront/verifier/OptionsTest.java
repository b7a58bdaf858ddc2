package org.viewfront.verifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.viewfront.core.InputException;
import org.viewfront.core.PropertyResult;
import org.viewfront.core.Verdict;
import org.viewfront.program.Model;
import org.viewfront.program.Processor;
import org.viewfront.program.Program;
import org.viewfront.refinement.RodinFiles;
import org.viewfront.report.Report;
import org.viewfront.semantics.Memory;

/** An option takes effect, is refused, or is named in a note. */
class OptionsTest {
  private static final Verifier VERIFIER = Verifier.create();
  private static final Options PLAIN = Options.defaults();
  private static final Path MP = Expected.EXAMPLES.resolve("mp.vf");
  private static final String SUM =
      """
      const A = 1;
      const B = 0;
      atomic x = 0;
      thread t { x.store(A, relaxed); assert A + B < 3; }
      """;

  @AfterAll
  static void close() {
    VERIFIER.close();
  }

  @Test
  void constsAreOverriddenInAProgramThatWasAlreadyRead() {
    Program program = Program.parse("sum.vf", SUM, Map.of("B", 1));
    Options two = PLAIN.defining("A", 2);
    assertThat(VERIFIER.check(program, PLAIN).verdict()).isEqualTo(Verdict.HOLDS);
    assertThat(VERIFIER.check(program, two).verdict()).isEqualTo(Verdict.VIOLATED);
    assertThat(VERIFIER.prove(program, two).verdict()).isEqualTo(Verdict.VIOLATED);
    assertThat(VERIFIER.advise(program, two).verdict()).isEqualTo(Verdict.VIOLATED);
    assertThat(VERIFIER.check(program, two.defining("B", 0)).verdict()).isEqualTo(Verdict.HOLDS);
    Options unknown = PLAIN.defining("C", 2);
    assertThatThrownBy(() -> VERIFIER.verify(program, unknown)).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> VERIFIER.refine(program, unknown)).isInstanceOf(InputException.class);
  }

  @Test
  void aMemoryThatCannotBeHonouredIsRefused() {
    Options own = PLAIN.withMemory(Memory.sequential());
    assertThatThrownBy(() -> VERIFIER.prove(MP, own)).hasMessageContaining("cannot take a memory");
    assertThatThrownBy(() -> VERIFIER.advise(MP, own)).hasMessageContaining("cannot take a memory");
    assertThatThrownBy(() -> VERIFIER.litmus(MP, own)).hasMessageContaining("cannot take a memory");
    assertThatThrownBy(() -> VERIFIER.litmus(MP, PLAIN.withProcessor(Processor.arm())))
        .hasMessageContaining("for a processor use `check`");
  }

  @Test
  void optionsForTheOtherKindOfInputAreNamed(@TempDir Path folder) {
    assertThat(VERIFIER.check(Program.read(MP), PLAIN).notes()).isEmpty();
    assertThat(VERIFIER.check(MP, PLAIN.withMachine("m").checkingDeadlock()).get(0).notes())
        .map(note -> note.substring(0, note.indexOf(':')))
        .containsExactly("--machine was not used", "--deadlock was not used");
    Path zip = folder.resolve("mp.zip");
    VERIFIER.export(MP, PLAIN, zip);
    Options options = PLAIN.listingOnly().withModel(Model.ARM).withMemory(Memory.graph());
    assertThat(VERIFIER.refine(zip, options.defining("N", 2)).get(0).notes())
        .map(note -> note.substring(0, note.indexOf(' ')))
        .containsExactly("--model", "--memory", "-D");
  }

  @Test
  void exportWritesOnlyTheChosenMachineOfAProgram(@TempDir Path folder) {
    Path zip = folder.resolve("memory.zip");
    String memory = Memory.views().machine().name();
    VERIFIER.export(MP, PLAIN.withMachine(memory), zip);
    assertThat(RodinFiles.read(zip).machines()).map(m -> m.name()).containsExactly(memory);
    assertThatThrownBy(() -> VERIFIER.export(MP, PLAIN.withMachine("absent"), zip))
        .isInstanceOf(InputException.class);
  }

  @Test
  void aMemoryThatOverridesTheProgramsModelSaysSo() {
    Program program = Program.parse("sum.vf", "model arm;\n" + SUM);
    Report report = VERIFIER.refine(program, PLAIN.listingOnly().withMemory(Memory.views()));
    assertThat(report.notes()).singleElement().asString().contains("names arm", "states rar");
  }

  @Test
  void noHangIsNotSettledUnderAModelThatTheMachineDoesNotState() {
    Program program =
        Program.parse(
            "sb.vf",
            """
            atomic x = 0;
            atomic y = 0;
            atomic z = 0;
            thread a { x.store(1, relaxed); r = y.load(relaxed); if (r == 1) { z.store(1, relaxed); } }
            thread b {
              y.store(1, relaxed);
              r = x.load(relaxed);
              while (r == 0 && z.load(relaxed) == 0) {}
            }
            """);
    Memory misnamed = Memory.of(Model.SC, Memory.views().context(), Memory.views().machine());
    assertThat(VERIFIER.check(program, PLAIN.withModel(Model.SC)).verdict())
        .isEqualTo(Verdict.HOLDS);
    assertThat(VERIFIER.check(program, PLAIN.withModel(Model.RAR)).verdict())
        .isEqualTo(Verdict.VIOLATED);
    Report report = VERIFIER.check(program, PLAIN.withMemory(misnamed));
    assertThat(report.properties()).map(PropertyResult::name).doesNotContain("no_hang");
    assertThat(report.notes()).contains("no_hang is not checked under a memory of your own");
  }

  @Test
  void aProgramThatHangsIsNotCalledCorrectForItsWeakOutline() {
    Program program =
        Program.parse(
            "stuck.vf",
            """
            atomic x = 0;
            thread t { while (x.load(relaxed) == 0) {} assert false; }
            """);
    Report report = VERIFIER.prove(program, PLAIN);
    assertThat(report.verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(report.notes())
        .singleElement()
        .asString()
        .contains("too weak", "breaks no_hang")
        .doesNotContain("is correct");
  }
}
