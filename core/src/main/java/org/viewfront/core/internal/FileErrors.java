package org.viewfront.core.internal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Puts I/O errors into words; the JDK's own messages often give the path and nothing else. */
public final class FileErrors {
  private FileErrors() {}

  public static String cause(IOException error) {
    if (error instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (error instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (error instanceof FileAlreadyExistsException inTheWay) {
      return inTheWay.getFile() + " is a file, not a folder";
    }
    String message = error instanceof FileSystemException e ? e.getReason() : error.getMessage();
    return message == null ? error.getClass().getSimpleName() : message;
  }
}
