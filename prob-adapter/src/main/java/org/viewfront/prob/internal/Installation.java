package org.viewfront.prob.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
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
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.viewfront.core.BackendException;
import org.viewfront.core.internal.FileErrors;
import org.viewfront.core.internal.WholeFiles;

/**
 * ProB's executable, unpacked from the kernel's jar into the user's cache folder on first use.
 *
 * <p>Unpacking takes a file lock and ends by writing a list of checksums. So two runs at once do it
 * once, and a copy that is half unpacked or damaged is made good by the next run.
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
    // An interrupt would close the lock's channel. It is for the search to answer.
    boolean interrupted = Thread.interrupted();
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
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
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
    Path base = variable("HOME").orElseGet(() -> Path.of(home));
    if (!base.isAbsolute()) {
      // Java's home for a user without an account is "?".
      throw new BackendException(
          "cannot unpack ProB: there is no home folder; set XDG_CACHE_HOME to a folder that you can write");
    }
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
    try {
      List<String> lines = Files.readAllLines(executable.resolveSibling(MARKER), UTF_8);
      for (String line : lines) {
        String name = line.substring(line.indexOf(' ') + 1);
        if (!line.equals(checksum(executable.resolveSibling(name)) + " " + name)) {
          return false;
        }
      }
      return !lines.isEmpty() && Files.isExecutable(executable);
    } catch (IOException | InvalidPathException damaged) {
      return false;
    }
  }

  private static long checksum(Path file) throws IOException {
    CRC32 sum = new CRC32();
    byte[] buffer = new byte[1 << 16];
    try (InputStream in = Files.newInputStream(file)) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        sum.update(buffer, 0, count);
      }
    }
    return sum.getValue();
  }

  private static void unpackOnce(String build, Path folder, Path executable) throws IOException {
    Files.createDirectories(folder);
    try (FileChannel channel = FileChannel.open(folder.resolve("lock"), CREATE, WRITE)) {
      FileLock lock = channel.lock();
      if (!isUnpacked(executable)) {
        Files.deleteIfExists(folder.resolve(MARKER));
        String checksums = unzip("/cli/probcli_" + build + ".zip", folder);
        if (!executable.toFile().setExecutable(true) || !Files.isExecutable(executable)) {
          throw new IOException("its files cannot be made executable");
        }
        WholeFiles.write(folder.resolve(MARKER), checksums.getBytes(UTF_8));
      }
      lock.release();
    }
  }

  /** Returns a line for each file, with its checksum and name. */
  private static String unzip(String resource, Path folder) throws IOException {
    InputStream packed = AbstractCommand.class.getResourceAsStream(resource);
    if (packed == null) {
      throw new BackendException("the ProB kernel's jar has no " + resource);
    }
    StringBuilder checksums = new StringBuilder();
    try (ZipInputStream zip = new ZipInputStream(packed)) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        Path target = folder.resolve(entry.getName());
        if (entry.isDirectory()) {
          Files.createDirectories(target);
        } else {
          Files.copy(zip, target, StandardCopyOption.REPLACE_EXISTING);
          checksums.append(entry.getCrc()).append(' ').append(entry.getName()).append('\n');
        }
      }
    }
    return checksums.toString();
  }
}
