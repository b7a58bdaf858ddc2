package org.viewfront.refinement.internal.rodin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.viewfront.core.InputException;
import org.viewfront.core.Problem;
import org.viewfront.core.internal.FileErrors;
import org.viewfront.refinement.internal.rodin.ProjectFolder.Content;

/**
 * Finds the project folders in a folder or a zip: those with a machine or a context in them. A zip
 * is read in memory, so the names in it never reach the file system.
 */
final class Folders {
  private final Path input;
  private long totalBytes;

  private interface Opener {
    InputStream open() throws IOException;
  }

  private Folders(Path input) {
    this.input = input;
  }

  /**
   * Applies the reader to each project folder, in the order of their paths. Unless it is deep, the
   * search stays out of subfolders on disk.
   */
  static <T> List<T> read(Path input, boolean deep, Function<ProjectFolder, T> reader) {
    Folders folders = new Folders(input);
    try {
      if (Files.isDirectory(input)) {
        return folders.onDisk(deep).stream().map(reader).toList();
      }
      try (ZipFile zip = open(input)) {
        return folders.inZip(zip).stream().map(reader).toList();
      }
    } catch (ZipException e) {
      throw folders.refusal(
          "this is not a readable zip archive ("
              + e.getMessage()
              + "); make it again, or give the project's folder");
    } catch (IOException e) {
      throw folders.refusal(FileErrors.cause(e));
    }
  }

  /** Returns a name in the composed form in which it is typed; macOS stores it decomposed. */
  static String composed(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC);
  }

  private static ZipFile open(Path file) throws IOException {
    try {
      return new ZipFile(file.toFile(), UTF_8);
    } catch (ZipException e) {
      // Windows writes names in the format's original code page; macOS in UTF-8, unmarked.
      return new ZipFile(file.toFile(), Charset.forName("IBM437"));
    } catch (FileNotFoundException e) {
      throw new AccessDeniedException(file.toString(), null, e.getMessage());
    }
  }

  private List<ProjectFolder> onDisk(boolean deep) throws IOException {
    List<ProjectFolder> found = new ArrayList<>();
    Deque<Path> pending = new ArrayDeque<>(List.of(input));
    int seen = 0;
    while (!pending.isEmpty()) {
      Path folder = pending.pop();
      SortedMap<String, Content> files = new TreeMap<>();
      List<Path> below = new ArrayList<>();
      try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
        for (Path entry : entries) {
          checkCount(++seen);
          String name = composed(String.valueOf(entry.getFileName()));
          if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS) && !isHidden(name)) {
            below.add(entry);
          } else if (isWanted(name) && !Files.isDirectory(entry)) {
            long size = Files.isRegularFile(entry) ? Files.size(entry) : 0;
            if (files.put(name, content(entry.toString(), size, () -> openRegular(entry)))
                != null) {
              throw refusal(
                  "two files are named " + entry + ", with accents stored in different ways");
            }
          }
        }
      }
      if (isProject(files)) {
        Path name = folder.toAbsolutePath().normalize().getFileName();
        String place = folder.toString().isEmpty() ? "" : folder + "/";
        found.add(new ProjectFolder(name == null ? "project" : name.toString(), place, files));
      }
      // What lies below a marked project is not Rodin's; below a stray file there may be more.
      if (deep && !(isProject(files) && files.containsKey(Description.FILE))) {
        pending.addAll(below);
      }
    }
    found.sort(Comparator.comparing(ProjectFolder::place));
    return found;
  }

  private static InputStream openRegular(Path file) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new IOException("it is not an ordinary file");
    }
    return Files.newInputStream(file);
  }

  private List<ProjectFolder> inZip(ZipFile zip) {
    checkCount(zip.size());
    Map<String, SortedMap<String, Content>> folders = new TreeMap<>();
    for (ZipEntry entry : Collections.list(zip.entries())) {
      String path = composed(entry.getName().replace('\\', '/')).replaceFirst("^(\\.?/)+", "");
      int nameStart = path.lastIndexOf('/') + 1;
      String folder = path.substring(0, nameStart);
      String name = path.substring(nameStart);
      if (isWanted(name) && List.of(folder.split("/")).stream().noneMatch(Folders::isHidden)) {
        String place = input + "/" + path;
        Content unpacked = content(place, entry.getSize(), () -> zip.getInputStream(entry));
        Content content = () -> intact(unpacked.read(), entry, place);
        if (folders.computeIfAbsent(folder, f -> new TreeMap<>()).put(name, content) != null) {
          throw refusal("the archive holds " + path + " twice");
        }
      }
    }
    List<ProjectFolder> found = new ArrayList<>();
    folders.forEach(
        (folder, files) -> {
          if (isProject(files)) {
            found.add(new ProjectFolder(nameInZip(folder), input + "/" + folder, files));
          }
        });
    return found;
  }

  private String nameInZip(String folder) {
    return folder.isEmpty()
        ? String.valueOf(input.getFileName()).replaceFirst("(?i)\\.zip$", "")
        : folder.substring(folder.lastIndexOf('/', folder.length() - 2) + 1, folder.length() - 1);
  }

  private static byte[] intact(byte[] bytes, ZipEntry entry, String place) {
    // ZipFile does not compare checksums, and a damaged formula may still be a formula.
    CRC32 checksum = new CRC32();
    checksum.update(bytes);
    if (checksum.getValue() != entry.getCrc()) {
      throw new InputException(Problem.error(place, "the file is damaged: its checksum is wrong"));
    }
    return bytes;
  }

  /** Limits are held against the stated sizes, so that a refusal comes before any reading. */
  private Content content(String place, long size, Opener opener) {
    int limit = Limits.bytesOf(place);
    if (size < 0 || size > limit) {
      String cause = "the file is larger than the limit of " + Limits.mebibytes(limit);
      return () -> {
        throw new InputException(Problem.error(place, cause));
      };
    }
    totalBytes += size;
    if (totalBytes > Limits.TOTAL_BYTES) {
      throw refusal(
          "the input is larger than the limit of " + Limits.mebibytes(Limits.TOTAL_BYTES));
    }
    return () -> bytes(place, (int) size, opener);
  }

  private static byte[] bytes(String place, int size, Opener opener) {
    try (InputStream in = opener.open()) {
      byte[] bytes = in.readNBytes(size);
      if (in.read() >= 0) {
        throw new IOException(
            "the file is damaged or being written: it is longer than its stated size");
      }
      return bytes;
    } catch (IOException e) {
      throw new InputException(Problem.error(place, FileErrors.cause(e)));
    }
  }

  private void checkCount(int files) {
    if (files > Limits.FILES) {
      throw refusal("it holds more than the limit of " + Limits.FILES + " files");
    }
  }

  private InputException refusal(String cause) {
    return new InputException(Problem.error(input.toString(), cause));
  }

  private static boolean isProject(Map<String, Content> files) {
    return files.keySet().stream().anyMatch(n -> Format.ofFile(n).isPresent());
  }

  private static boolean isHidden(String folder) {
    return folder.equals("__MACOSX") || (folder.startsWith(".") && !folder.equals(".."));
  }

  /** Leaves out folders, editors' lock files and the resource forks of macOS. */
  private static boolean isWanted(String file) {
    return file.equals(Description.FILE) || (!file.startsWith(".") && ProjectReader.reads(file));
  }
}
