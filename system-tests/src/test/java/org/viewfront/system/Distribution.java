package org.viewfront.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** The zip that {@code mvn package} makes, unpacked outside the checkout as a user would. */
record Distribution(Path home, Path cache) {
  static final Path CHECKOUT = Path.of(System.getProperty("viewfront.root"));

  /** What a command printed, on both streams, and how it ended. */
  record Run(int exit, String output) {}

  static Distribution unpackInto(Path folder) throws IOException {
    assumeFalse(
        System.getProperty("os.name").startsWith("Windows"), "the tests run the Unix launcher");
    Optional<Path> zip;
    try (Stream<Path> built = Files.list(CHECKOUT.resolve("cli/target"))) {
      zip =
          built
              .filter(file -> file.getFileName().toString().matches("viewfront-.*\\.zip"))
              .findFirst();
    }
    assumeTrue(zip.isPresent(), "the distribution is made in the package phase");
    Path home = folder.resolve("viewfront");
    try (ZipInputStream in = new ZipInputStream(Files.newInputStream(zip.get()))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        if (!entry.isDirectory()) {
          Path file =
              home.resolve(entry.getName().substring(entry.getName().indexOf('/') + 1)).normalize();
          Files.createDirectories(file.getParent());
          Files.copy(in, file);
        }
      }
    }
    assumeTrue(home.resolve("bin/viewfront").toFile().setExecutable(true));
    return new Distribution(home, folder.resolve("cache"));
  }

  /** Runs a shell command in the distribution's folder, with its launcher on the path. */
  Run shell(String command) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(List.of("bash", "-c", command))
            .directory(home.toFile())
            .redirectErrorStream(true);
    builder.environment().put("XDG_CACHE_HOME", cache.toString());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder
        .environment()
        .merge("PATH", home.resolve("bin").toString(), (old, bin) -> bin + ":" + old);
    Process process = builder.start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), output);
  }
}
