package org.viewfront.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * One run of a whole process, which must succeed. GNU time gives its peak memory.
 *
 * @param output what it printed
 */
record Timed(double seconds, long megabytes, String output) {
  /**
   * Runs it up to so many times, stopping once ten seconds are spent, and returns the median run.
   */
  static Timed median(int runs, List<String> command) {
    List<Timed> all = new ArrayList<>();
    while (all.size() < runs && all.stream().mapToDouble(Timed::seconds).sum() < 10) {
      all.add(of(command));
    }
    all.sort(Comparator.comparingDouble(Timed::seconds));
    return all.get((all.size() - 1) / 2);
  }

  static Timed of(List<String> command) {
    try {
      Path peak = Files.createTempFile("viewfront", ".peak");
      try {
        List<String> measured =
            new ArrayList<>(List.of("/usr/bin/time", "-f", "%M", "-o", peak.toString()));
        measured.addAll(command);
        long start = System.nanoTime();
        Process process = new ProcessBuilder(measured).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        int exit = process.waitFor();
        double seconds = (System.nanoTime() - start) / 1e9;
        if (exit != 0) {
          throw new IllegalStateException(command + " exited with " + exit + ":\n" + output);
        }
        return new Timed(seconds, Long.parseLong(Files.readString(peak).strip()) / 1024, output);
      } finally {
        Files.delete(peak);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }
}
