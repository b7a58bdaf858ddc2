package org.viewfront.verifier.internal;

import java.io.IOException;
import java.nio.file.Path;
import org.viewfront.core.internal.FileErrors;
import org.viewfront.core.internal.WholeFiles;

/** Writes the files that a user asked for. */
public final class Outputs {
  private Outputs() {}

  public static void write(Path file, byte[] content) {
    try {
      WholeFiles.write(file, content);
    } catch (IOException e) {
      throw Inputs.error(file, "cannot be written: " + FileErrors.cause(e));
    }
  }
}
