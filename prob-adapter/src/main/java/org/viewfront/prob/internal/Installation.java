package org.viewfront.prob.internal;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import de.prob.animator.command.AbstractCommand;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.viewfront.core.BackendException;
import org.viewfront.core.internal.FileErrors;

/**
 * ProB's executable, unpacked from the kernel's jar into the user's cache folder on first use.
 *
 * <p>Unpacking takes a file lock and writes a marker last, so two runs at once do it once, and a
 * run that was killed half way is made good by the next.
 *
 * @param os the value of {@code os.name}
 * @param arch the value of {@code os.arch}
 * @param home the value of {@code user.home}
 */
record Installation(String os, String arch, String home, Map<String, String> environment) {
  private static final String VERSION = "prob-3.2.11";
  private static final String MARKER = "unpacked";

  /** File locks belong to the process, so its threads need one of their own. */
  private static final Object UNPACKING = new Object();

  static Installation forThisComputer() {
    return new Installation(
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        System.getProperty("user.home"),
        System.getenv());
  }

  /** Returns the executable, unpacking it if need be. */
  Path executable() {
    String build = build();
    Path folder = cache().resolve(VERSION + "-" + build);
    Path executable = folder.resolve(is("windows") ? "probcli.exe" : "probcli");
    try {
      synchronized (UNPACKING) {
        if (!isUnpacked(executable)) {
          unpackOnce(build, folder, executable);
        }
      }
    } catch (IOException e) {
      throw new BackendException(
          "cannot unpack ProB into %s: %s; set XDG_CACHE_HOME to a folder that you can write"
              .formatted(folder, FileErrors.cause(e)),
          e);
    }
    return executable;
  }

  Path cache() {
    try {
      return variable("XDG_CACHE_HOME").orElseGet(this::platformCache).resolve("viewfront");
    } catch (InvalidPathException e) {
      throw new BackendException(
          "cannot unpack ProB into " + e.getInput() + "; set XDG_CACHE_HOME to a plain path", e);
    }
  }

  private Path platformCache() {
    if (is("windows")) {
      return variable("LOCALAPPDATA").orElseGet(() -> Path.of(home, "AppData", "Local"));
    }
    Path base = variable("HOME").orElseGet(() -> Path.of(home).toAbsolutePath());
    return base.resolve(is("mac") ? "Library/Caches" : ".cache");
  }

  private Optional<Path> variable(String name) {
    return Optional.ofNullable(environment.get(name)).map(Path::of).filter(Path::isAbsolute);
  }

  private boolean is(String system) {
    return os.toLowerCase(Locale.ROOT).startsWith(system);
  }

  private String build() {
    boolean x64 = arch.equals("amd64") || arch.equals("x86_64");
    if (is("mac")) {
      return "leopard64"; // Rosetta runs it on Apple's own processors.
    }
    if ((is("linux") || is("windows")) && (x64 || arch.matches("x86|i[3-6]86"))) {
      return (is("linux") ? "linux" : "win") + (x64 ? "64" : "32");
    }
    throw new BackendException(
        "ProB does not run on %s (%s), only on x86 Linux, macOS and Windows; use --engine native"
            .formatted(os, arch));
  }

  private static boolean isUnpacked(Path executable) {
    return Files.exists(executable.resolveSibling(MARKER)) && Files.isExecutable(executable);
  }

  private static void unpackOnce(String build, Path folder, Path executable) throws IOException {
    Files.createDirectories(folder);
    try (FileChannel channel = FileChannel.open(folder.resolve("lock"), CREATE, WRITE)) {
      FileLock lock = channel.lock();
      if (!isUnpacked(executable)) {
        Files.deleteIfExists(folder.resolve(MARKER));
        unzip("/cli/probcli_" + build + ".zip", folder);
        if (!executable.toFile().setExecutable(true)) {
          throw new IOException("its files cannot be made executable");
        }
        Files.createFile(folder.resolve(MARKER));
      }
      lock.release();
    }
  }

  private static void unzip(String resource, Path folder) throws IOException {
    InputStream packed = AbstractCommand.class.getResourceAsStream(resource);
    if (packed == null) {
      throw new BackendException("the ProB kernel's jar has no " + resource);
    }
    try (ZipInputStream zip = new ZipInputStream(packed)) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        Path target = folder.resolve(entry.getName());
        if (entry.isDirectory()) {
          Files.createDirectories(target);
        } else {
          Files.copy(zip, target, StandardCopyOption.REPLACE_EXISTING);
        }
      }
    }
  }
}
