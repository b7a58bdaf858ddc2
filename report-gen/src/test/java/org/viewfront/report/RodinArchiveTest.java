package org.viewfront.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.TimeZone;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.viewfront.refinement.Context;
import org.viewfront.refinement.Event;
import org.viewfront.refinement.Machine;
import org.viewfront.refinement.RodinFiles;

class RodinArchiveTest {
  private static final Machine MACHINE =
      Machine.named("m")
          .sees(Context.named("c").set("S").build())
          .variable("s")
          .invariant("type", "s <: S")
          .event(Event.initialisation().then("s := {}"))
          .build();

  @TempDir Path dir;

  @Test
  void holdsAProjectFolderThatReadsBack() throws IOException {
    Path file = dir.resolve("new/m.zip");
    RodinArchive.of(MACHINE).writeTo(file);
    try (ZipFile zip = new ZipFile(file.toFile())) {
      assertThat(zip.stream().map(ZipEntry::getName))
          .containsExactly("m/.project", "m/c.bcc", "m/c.buc", "m/m.bcm", "m/m.bum");
      assertThat(zip.getInputStream(zip.getEntry("m/m.bcm")).readAllBytes())
          .asString(UTF_8)
          .contains("assignment=\"s ≔ ∅ ⦂ ℙ(S)\"", "#m|org.eventb.core.invariant#element3\"");
    }
    assertThat(file).hasBinaryContent(RodinArchive.of(RodinFiles.read(file)).bytes());
  }

  @Test
  void theBytesAreTheSameInAnyZoneAndLocale() {
    byte[] here = RodinArchive.of(MACHINE).bytes();
    TimeZone zone = TimeZone.getDefault();
    Locale locale = Locale.getDefault();
    try {
      TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Chatham"));
      Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
      assertThat(RodinArchive.of(MACHINE).bytes()).isEqualTo(here);
    } finally {
      TimeZone.setDefault(zone);
      Locale.setDefault(locale);
    }
  }

  @Test
  void anUnwritableFileIsNamedWithTheCause() {
    assertThatThrownBy(() -> RodinArchive.of(MACHINE).writeTo(dir))
        .hasMessage(dir + ": cannot be written: it is a folder");
  }
}
