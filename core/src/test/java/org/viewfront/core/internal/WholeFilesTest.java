package org.viewfront.core.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WholeFilesTest {
  @TempDir Path folder;

  @Test
  void replacesAFileAndLeavesNothingBesideIt() throws IOException {
    Path file = folder.resolve("new/out.txt");
    WholeFiles.write(file, new byte[] {1, 2});
    WholeFiles.write(file, new byte[] {3});
    assertThat(file).hasBinaryContent(new byte[] {3});
    assertThat(file.getParent().toFile().list()).containsExactly("out.txt");
  }

  @Test
  void refusesToReplaceAFolder() {
    assertThatIOException()
        .isThrownBy(() -> WholeFiles.write(folder, new byte[0]))
        .withMessageContaining("it is a folder");
  }
}
