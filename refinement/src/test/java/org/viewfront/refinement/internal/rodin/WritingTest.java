package org.viewfront.refinement.internal.rodin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.viewfront.refinement.Context;
import org.viewfront.refinement.Event;
import org.viewfront.refinement.Machine;
import org.viewfront.refinement.Project;
import org.viewfront.refinement.RodinFiles;

class WritingTest {
  @TempDir Path dir;

  private Project throughFiles(String folder, Map<String, String> files) throws IOException {
    return RodinFiles.read(Samples.folder(dir.resolve(folder), files));
  }

  @Test
  void exportAfterImportLosesNothing() throws IOException {
    String description = Description.of("p").replace("<comment>", "<comment>ours");
    Project imported =
        throughFiles(
            "in",
            Map.of(
                "c.buc",
                Samples.CONTEXT,
                "m.bum",
                Samples.MACHINE,
                "m.bpr",
                "<proofs/>",
                ".project",
                description));
    Map<String, String> written = ProjectWriter.sources(imported);
    assertThat(throughFiles("out", written)).isEqualTo(imported);
    assertThat(written).containsEntry("m.bpr", "<proofs/>").containsEntry(".project", description);
  }

  @Test
  void aBuiltMachineIsWrittenInUnicodeWithUniqueNames() throws IOException {
    Machine machine =
        Machine.named("m")
            .variable("n")
            .invariant("small", "n : NAT & n < 3")
            .event(Event.initialisation().then("n := 0"))
            .build();
    Map<String, String> written = ProjectWriter.sources(Project.of("p", machine));
    assertThat(written.get("m.bum").replace(Format.CORE, ""))
        .isEqualTo(
            """
            <?xml version="1.0" encoding="UTF-8" standalone="no"?>
            <machineFile configuration="fwd" version="5">
                <variable name="element1" identifier="n"/>
                <invariant name="element2" label="small" predicate="n ∈ ℕ ∧ n &lt; 3"/>
                <event name="element3" convergence="0" extended="false" label="INITIALISATION">
                    <action name="element1" assignment="n ≔ 0" label="act1"/>
                </event>
            </machineFile>
            """);
    assertThat(ProjectWriter.sources(throughFiles("out", written))).isEqualTo(written);
  }

  @Test
  void namesCannotLeaveTheFolder() {
    assertThat(ProjectWriter.folderName(Project.of("../up"))).isEqualTo("_._up");
    Project project = Project.of("p", Context.named("a/../../c").build());
    assertThatThrownBy(() -> ProjectWriter.sources(project))
        .hasMessageContaining("cannot be a file's name");
  }
}
