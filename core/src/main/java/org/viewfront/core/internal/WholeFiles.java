package org.viewfront.core.internal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;

/** Writes a file whole or not at all: the content goes to a neighbour, which is then renamed. */
public final class WholeFiles {
  private WholeFiles() {}

  /** Finds, without writing anything, the usual reasons why {@link #write} would fail. */
  public static void requireWritable(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new FileSystemException(file.toString(), null, "it is a folder");
    }
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      return;
    }
    Path above = target(file).getParent();
    while (above != null && !Files.exists(above)) {
      above = above.getParent();
    }
    if (above != null && !Files.isDirectory(above)) {
      throw new FileAlreadyExistsException(above.toString());
    }
    if (above != null && !Files.isWritable(above)) {
      throw new AccessDeniedException(above.toString());
    }
  }

  /** Creates or replaces the file, and any folders above it. A link is written through. */
  public static void write(Path file, byte[] content) throws IOException {
    requireWritable(file);
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      // A pipe or a device cannot be replaced, and keeps nothing that could be lost.
      Files.write(file, content);
      return;
    }
    ExitDelay delay = ExitDelay.begin();
    try (delay) {
      replace(target(file), content);
    }
  }

  private static Path target(Path file) throws IOException {
    return Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
  }

  private static void replace(Path target, byte[] content) throws IOException {
    Path draft = target.resolveSibling(".viewfront-" + UUID.randomUUID());
    Path folder = draft.getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    try {
      Files.write(draft, content, StandardOpenOption.CREATE_NEW);
      PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
      if (old != null && Files.exists(target)) {
        Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
