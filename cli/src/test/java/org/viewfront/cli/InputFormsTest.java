package org.viewfront.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files as people save, paste and pack them, given to the commands. */
class InputFormsTest {
  private static final String PROGRAM =
      """
      // Counts down.
      atomic zähler = 1;
      thread Iš { größe = zähler.load(acquire) - 3; }
      ensure gefällt: Iš.größe == -2;
      """;

  private static final String LITMUS =
      """
      C zähler
      "A quoted { line"
      { zähler = 1; }
      P0(atomic_int* zähler) { // Counts down.
        int größe = atomic_load(zähler) - 3;
      }
      forall (0:größe = -2)
      """;

  private static final String CONTEXT =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <org.eventb.core.contextFile version="3">
      <org.eventb.core.constant name="a" org.eventb.core.identifier="größe"/>
      <org.eventb.core.axiom name="b" org.eventb.core.label="a" org.eventb.core.predicate="größe\u00A0= 1"/>
      </org.eventb.core.contextFile>
      """;

  @TempDir Path dir;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(dir.resolve(name), text, UTF_8);
  }

  private static String succeeding(Object... words) {
    Run run = Run.of(words);
    assertThat(run.exit()).as(run.out() + run.err()).isZero();
    return run.out();
  }

  private static void assertAllAreRead(Path program, Path litmus, Path context) {
    assertThat(succeeding("check", program)).contains("holds  gefällt");
    assertThat(succeeding("litmus", litmus)).contains("0:größe=-2;");
    assertThat(succeeding("show", context)).contains("größe");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true, CRLF",
    "UTF-8, false, CR",
    "UTF-16LE, true, CRLF",
    "UTF-16LE, false, CRLF",
    "UTF-16BE, true, CR",
    "UTF-16BE, false, LF",
    "windows-1252, false, CRLF"
  })
  void readsEveryEncoding(String charset, boolean marked, String ending) throws IOException {
    List<Path> files =
        List.of(write("a.vf", PROGRAM), write("a.litmus", LITMUS), write("a.buc", CONTEXT));
    for (Path file : files) {
      String text =
          Files.readString(file, UTF_8)
              .replace("\n", ending.replace("CR", "\r").replace("LF", "\n"));
      Files.writeString(file, (marked ? "\uFEFF" : "") + text, Charset.forName(charset));
    }
    assertAllAreRead(files.get(0), files.get(1), files.get(2));
  }

  @ParameterizedTest
  @CsvSource({"00A0, 2212", "202F, 2013", "2009, 2011"})
  void readsPastedTypography(String space, String minus) throws IOException {
    assertAllAreRead(
        write("a.vf", typeset(PROGRAM, space, minus)),
        write("a.litmus", typeset(LITMUS, space, minus)),
        write("a.buc", CONTEXT));
  }

  private static String typeset(String text, String space, String minus) {
    return text.replace(' ', (char) Integer.parseInt(space, 16))
        .replace('-', (char) Integer.parseInt(minus, 16))
        .replaceAll("\"(.*)\"", "“$1”")
        .replaceFirst("ö", "o\u0308");
  }

  @Test
  void readsUpperCaseExtensionsInTurkish() throws IOException {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      assertAllAreRead(write("A.VF", PROGRAM), write("A.LITMUS", LITMUS), write("C.BUC", CONTEXT));
      assertThat(succeeding("show", zip("P.ZIP", "p/C.BUC"))).contains("größe");
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void namesBeyondAsciiReachEveryBackend() throws IOException {
    Path program = write("a.vf", PROGRAM.replace("größe", "値"));
    Path archive = dir.resolve("a.zip");
    for (String memory : List.of("views", "graph")) {
      assertThat(succeeding("check", program, "--memory", memory)).contains("holds  gefällt");
    }
    succeeding("export", program, "-o", archive);
    assertThat(succeeding("show", archive)).contains("Iš_値");
  }

  @ParameterizedTest
  @CsvSource({
    "queue.c, int main() {}, write the threads as a .vf program",
    "queue.CPP, int main() {}, write the threads as a .vf program",
    "notes.txt, text, give a .vf or .litmus program",
    "project.zip, text, not a readable zip archive",
    "binary.vf, ELF#### code, not a text file"
  })
  void saysWhatToGiveInstead(String name, String content, String advice) throws IOException {
    Run run = Run.of("check", write(name, content.replace('#', '\0')));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out() + run.err()).contains(name, advice);
  }

  @Test
  void saysThatAFolderIsEmpty() {
    Run run = Run.of("check", dir);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out() + run.err()).contains("the folder is empty; give a .vf");
  }

  @Test
  void anExportedArchiveStaysInItsFolder() throws IOException {
    Path archive = dir.resolve("out.zip");
    succeeding("export", zip("in.zip", "..\\../c.buc"), "-o", archive);
    try (ZipFile exported = new ZipFile(archive.toFile(), UTF_8)) {
      assertThat(Collections.list(exported.entries()))
          .isNotEmpty()
          .allMatch(entry -> dir.resolve(entry.getName()).normalize().startsWith(dir));
    }
    assertThat(dir.toFile().list()).containsExactlyInAnyOrder("in.zip", "out.zip");
  }

  private Path zip(String name, String entry) throws IOException {
    try (ZipOutputStream out =
        new ZipOutputStream(Files.newOutputStream(dir.resolve(name)), UTF_8)) {
      out.putNextEntry(new ZipEntry(entry));
      out.write(CONTEXT.getBytes(UTF_8));
    }
    return dir.resolve(name);
  }
}
