package org.viewfront.core.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextsTest {
  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,false",
    "UTF-16LE,true",
    "UTF-16BE,false",
    "UTF-16BE,true",
    "UTF-32LE,true",
    "UTF-32BE,true",
    "windows-1252,false"
  })
  void decodesWhatEditorsSave(String charset, boolean marked) {
    byte[] bytes =
        ((marked ? "\uFEFF" : "") + "zähler\r\n€\rend\n").getBytes(Charset.forName(charset));
    assertThat(Texts.decode("f", bytes)).isEqualTo("zähler\n€\nend\n");
  }

  @Test
  void saysWhyAFileCannotBeRead(@TempDir Path folder) throws IOException {
    Path large = Files.write(folder.resolve("large"), new byte[Texts.MAX_BYTES + 1]);
    Path binary = Files.write(folder.resolve("binary"), new byte[] {'P', 'K', 3, 4, 0, 0});
    assertThatThrownBy(() -> Texts.read(large)).hasMessageContaining("limit of 4 MiB");
    assertThatThrownBy(() -> Texts.read(binary)).hasMessageContaining("not a text file");
    assertThatThrownBy(() -> Texts.read(folder)).hasMessageContaining("folder");
    assertThatThrownBy(() -> Texts.read(folder.resolve("none")))
        .hasMessageContaining("no such file");
  }
}
